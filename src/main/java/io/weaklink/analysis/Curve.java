package io.weaklink.analysis;

import java.util.List;

/**
 * A direction's reliability at each of several values of a parameter, from {@link Variant#curve}.
 *
 * @param results one for each value
 */
public record Curve(Parameter parameter, List<Double> values, List<Reliability> results) {}
