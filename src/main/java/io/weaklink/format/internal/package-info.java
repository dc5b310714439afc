/** Internal: the list of file formats, which the front ends show too. Start from {@link Format}. */
@NullMarked
package io.weaklink.format.internal;

import org.jspecify.annotations.NullMarked;
