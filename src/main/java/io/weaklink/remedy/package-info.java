/** Internal: what a user can do about an error or a guess. Start from {@link Remedy}. */
@NullMarked
package io.weaklink.remedy;

import org.jspecify.annotations.NullMarked;
