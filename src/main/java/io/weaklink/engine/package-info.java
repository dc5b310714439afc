/**
 * Internal: the algorithms, on plain arrays, with no names and no files. This package holds what they all share. Start
 * from {@link Problem}, which is what every algorithm is asked.
 */
@NullMarked
package io.weaklink.engine;

import org.jspecify.annotations.NullMarked;
