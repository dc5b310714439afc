/** Internal: numbers and names as people type them. It may change in any release. */
@NullMarked
package io.weaklink.failure.internal;

import org.jspecify.annotations.NullMarked;
