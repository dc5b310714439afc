package io.weaklink.cli.output;

import io.weaklink.analysis.Bounds;
import io.weaklink.render.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Intervals for people, rounded outward so that they still hold what they held. */
public final class Intervals {
    private static final int DIGITS = 6;

    private Intervals() {}

    public static String of(Bounds bounds) {
        return of(bounds.lower(), bounds.upper());
    }

    public static String of(double lower, double upper) {
        return rounded(lower, RoundingMode.FLOOR) + " to " + rounded(upper, RoundingMode.CEILING);
    }

    private static String rounded(double value, RoundingMode way) {
        return Words.number(
                BigDecimal.valueOf(value).round(new MathContext(DIGITS, way)).doubleValue(), DIGITS);
    }
}
