/** Makes a problem smaller without changing its answer. Start from {@link Reduction}. */
@NullMarked
package io.weaklink.engine.reduce;

import org.jspecify.annotations.NullMarked;
