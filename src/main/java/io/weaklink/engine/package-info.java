/**
 * Internal: the algorithms, on plain arrays, with no names and no files. This package holds what they all share. Start
 * from {@link Problem} and {@link Solver}.
 */
@NullMarked
package io.weaklink.engine;

import org.jspecify.annotations.NullMarked;
