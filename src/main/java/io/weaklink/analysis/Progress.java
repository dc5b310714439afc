package io.weaklink.analysis;

import java.util.OptionalDouble;

/**
 * How far a question has got.
 *
 * @param fraction of the work or of the time, whichever is further, from 0 to 1
 * @param bounds the best so far; 0 to 1 while nothing is known, and for several directions at once
 * @param estimate of the unreliability, within the bounds
 */
public record Progress(double fraction, Bounds bounds, OptionalDouble estimate) {}
