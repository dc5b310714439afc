package io.weaklink.render;

import io.weaklink.analysis.Connectivity;
import io.weaklink.failure.Probability;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** Numbers for people, the same in every locale. */
public final class Words {
    private static final int DIGITS = 6;

    /** With more nines than this, a probability is written as 1 minus its complement. */
    private static final double MOST_NINES = 1e-12;

    private Words() {}

    /** Rounds the smaller of the value and its complement, so that nothing but 1 is ever written as 1. */
    public static String probability(Probability probability) {
        if (probability.value() <= probability.complement()) {
            return number(probability.value(), DIGITS);
        } else if (probability.complement() > 0 && probability.complement() < MOST_NINES) {
            return "1 - " + number(probability.complement(), DIGITS);
        }
        return BigDecimal.ONE
                .subtract(rounded(probability.complement(), DIGITS))
                .toPlainString();
    }

    /** A short form of {@link #probability(Probability)}, for a figure whose complement is not known apart. */
    public static String probability(double value) {
        String text = number(value, 4);
        return text.equals("1") && value < 1 ? "0.9999" : text;
    }

    /** So many significant digits, but every digit before the point; small numbers get an exponent. */
    public static String number(double value, int digits) {
        if (value >= Math.pow(10, digits - 1) && value < 1e15) {
            return grouped(Math.round(value));
        }
        BigDecimal rounded = rounded(value, digits);
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 15
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    public static String number(OptionalDouble value, int digits) {
        return value.isPresent() ? number(value.getAsDouble(), digits) : "";
    }

    private static BigDecimal rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    }

    public static String grouped(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    public static String count(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Rounded down, so that 2.99 nines is never shown as three. */
    public static String nines(Probability reliability) {
        double nines = -Math.log10(reliability.complement()) + 1e-9;
        return BigDecimal.valueOf(nines).setScale(1, RoundingMode.FLOOR) + " nines";
    }

    public static String percent(double share) {
        String text = number(100 * share, 3);
        return (text.equals("100") && share < 1 ? "99.9" : text) + "%";
    }

    /** Minutes, and in brackets the unit that is easier to picture. */
    public static String minutesAYear(double minutes) {
        String text = number(minutes, 3) + " minutes a year";
        if (minutes >= 2 * 24 * 60) {
            return text + " (" + number(minutes / (24 * 60), 3) + " days)";
        } else if (minutes >= 2 * 60) {
            return text + " (" + number(minutes / 60, 3) + " hours)";
        }
        return minutes < 1 && minutes >= 1e-4 ? text + " (" + number(minutes * 60, 2) + " seconds)" : text;
    }

    /** k*, or the interval that holds it, rounded outward. */
    public static String coefficient(Connectivity connectivity) {
        if (connectivity.complete()) {
            return thousandths(connectivity.integral(), RoundingMode.HALF_UP);
        }
        return thousandths(connectivity.integral(), RoundingMode.FLOOR) + " to "
                + thousandths(connectivity.integralAtMost(), RoundingMode.CEILING);
    }

    private static String thousandths(double value, RoundingMode rounding) {
        return BigDecimal.valueOf(value)
                .setScale(3, rounding)
                .stripTrailingZeros()
                .toPlainString();
    }
}
