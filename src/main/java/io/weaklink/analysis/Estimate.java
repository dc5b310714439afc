package io.weaklink.analysis;

/**
 * An interval from sampling that holds the unreliability Q with some confidence. It lies within the {@link Bounds}.
 *
 * @param confidence such as 0.95
 */
public record Estimate(double lower, double upper, double confidence, long samples, long seed) {}
