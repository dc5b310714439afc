package io.weaklink.analysis;

/** An interval that is guaranteed to hold the unreliability Q. Both ends are Q when it is exact. */
public record Bounds(double lower, double upper) {}
