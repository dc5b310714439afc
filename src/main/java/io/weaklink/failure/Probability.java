package io.weaklink.failure;

import io.weaklink.failure.internal.Quantities;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A probability kept together with its complement, so that neither loses digits when the other is close to 1. */
public final class Probability {
    public static final Probability ZERO = new Probability(0, 1);
    public static final Probability ONE = new Probability(1, 0);

    private final double value;
    private final double complement;

    private Probability(double value, double complement) {
        this.value = value;
        this.complement = complement;
    }

    /** Takes the number as the decimal it prints as: {@code 0.999999999999} has the complement 1e-12. */
    public static Probability of(double value) {
        return parse("probability", Double.toString(value));
    }

    /** From two figures that were computed apart. The smaller one has the better digits, and decides the other. */
    public static Probability of(double value, double complement) {
        if (!(value >= 0 && complement >= 0 && Math.abs(value + complement - 1) < 1e-6)) {
            throw new IllegalArgumentException(value + " and " + complement + " are not complementary probabilities");
        }
        return value < complement ? new Probability(value, 1 - value) : new Probability(1 - complement, complement);
    }

    /** Reads {@code 0.995}, {@code 0,995}, {@code 1E-5} or {@code 99.5%}; the name is for the error message. */
    public static Probability parse(String name, String text) {
        String typed = Quantities.plain(text);
        boolean percent = typed.endsWith("%");
        BigDecimal number = Quantities.decimal(name, text, percent ? typed.substring(0, typed.length() - 1) : typed);
        BigDecimal whole = percent ? BigDecimal.valueOf(100) : BigDecimal.ONE;
        if (number.signum() < 0) {
            throw new FigureException(name + " " + typed + ", which is below 0. Write a number from 0 to 1.");
        }
        if (number.compareTo(whole) > 0) {
            boolean couldBePercent = !percent && number.compareTo(BigDecimal.valueOf(100)) <= 0;
            throw new FigureException(name + " " + typed + ", which is above " + (percent ? "100%. " : "1. ")
                    + (couldBePercent ? "For a percentage, write " + typed + "%." : "Write a number from 0 to 1."));
        }
        if (number.doubleValue() == 0) {
            return ZERO;
        }
        BigDecimal value = percent ? number.movePointLeft(2) : number;
        BigDecimal complement = BigDecimal.ONE.subtract(value, MathContext.DECIMAL128);
        return new Probability(value.doubleValue(), complement.doubleValue());
    }

    public double value() {
        return value;
    }

    /** One minus the value, to full precision. */
    public double complement() {
        return complement;
    }

    /** The probability of the opposite event. */
    public Probability not() {
        return new Probability(complement, value);
    }

    /** The probability that at least one of that many independent copies works. */
    public Probability anyOf(int copies) {
        return copies == 1 ? this : not().power(copies).not();
    }

    /** The value raised to a positive power: with a whole exponent, the probability that so many all work. */
    public Probability power(double exponent) {
        double logarithm = exponent * log();
        return of(Math.exp(logarithm), 0 - Math.expm1(logarithm));
    }

    /** The natural logarithm of the value, to full precision near 1 too. */
    public double log() {
        return complement < 0.5 ? Math.log1p(-complement) : Math.log(value);
    }

    /**
     * Whether this is at least the requirement. A shortfall within rounding error does not count, so that two links of
     * 0.9 in parallel meet 0.99.
     */
    public boolean meets(Probability requirement) {
        double rounding = 1e-12;
        return requirement.complement < 0.5
                ? complement <= requirement.complement * (1 + rounding)
                : value >= requirement.value * (1 - rounding);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Probability that && value == that.value && complement == that.complement;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(value + 0.0) ^ Double.hashCode(complement + 0.0);
    }

    /** The value as a plain decimal, with every nine that the complement holds. */
    @Override
    public String toString() {
        BigDecimal exact = complement < value
                ? BigDecimal.ONE.subtract(BigDecimal.valueOf(complement))
                : BigDecimal.valueOf(value);
        return exact.stripTrailingZeros().toPlainString();
    }
}
