/**
 * Guaranteed bounds and Monte Carlo estimates, for networks too wide to sweep. Start from {@link ApproximateSolver}.
 */
@NullMarked
package io.weaklink.engine.approx;

import org.jspecify.annotations.NullMarked;
