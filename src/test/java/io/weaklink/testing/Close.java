package io.weaklink.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;

/** Comparisons that keep their meaning for tiny probabilities. */
public final class Close {
    private Close() {}

    /** Within 1e-9 of the expected value, relatively; so zero must be exact. */
    public static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
    }

    /** Equal to a published figure in every digit that it has. */
    public static void assertDigits(double actual, String expected) {
        BigDecimal figure = new BigDecimal(expected);
        assertThat(actual).isCloseTo(figure.doubleValue(), within(figure.ulp().doubleValue() * 0.500001));
    }
}
