/**
 * The exact frontier-based method, which builds a binary decision diagram one link at a time. Start from {@link
 * FrontierSolver}, then read {@link Sweep}.
 */
@NullMarked
package io.weaklink.engine.frontier;

import org.jspecify.annotations.NullMarked;
