package io.weaklink.failure;

import io.weaklink.failure.internal.Quantities;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One figure as typed and as read.
 *
 * @param value the number; for an MTBF or MTTR, the rate that it stands for
 * @param probability for an availability or unavailability, the availability
 */
record Given(
        Figure figure,
        String name,
        String text,
        double value,
        @Nullable Probability probability) {
    /** Keeps every product and quotient of two figures finite. */
    private static final double LARGEST = 1e100;

    static Given parse(Figure figure, String name, String text) {
        if (figure == Figure.AVAILABILITY || figure == Figure.UNAVAILABILITY) {
            Probability typed = Probability.parse(name, text);
            return new Given(figure, name, text, typed.value(), figure == Figure.AVAILABILITY ? typed : typed.not());
        }
        boolean duration = figure == Figure.MTBF || figure == Figure.MTTR;
        double typed = typedNumber(figure, name, text);
        if (typed == 0 && figure == Figure.MTBF) {
            throw new FigureException(name + " " + text + ". For an element that never works, write availability 0.");
        }
        if (typed == 0 && figure == Figure.REPAIR_RATE) {
            throw new FigureException(name + " " + text + ". Leave it out, and use the measure no-repair.");
        }
        if (typed != 0 && (typed > LARGEST || typed < 1 / LARGEST)) {
            throw new FigureException(name + " " + text + ", which is outside the range 1e-100 to 1e100.");
        }
        return new Given(figure, name, text, duration ? 1 / typed : typed, null);
    }

    private static double typedNumber(Figure figure, String name, String text) {
        return switch (figure) {
            case MTBF, MTTR -> Quantities.hours(name, text);
            case COPIES -> Quantities.count(name, text);
            default -> Quantities.amount(name, text);
        };
    }

    Probability availability() {
        return Objects.requireNonNull(probability);
    }

    boolean sameAs(Given other) {
        return value == other.value && Objects.equals(probability, other.probability);
    }

    /** Half a unit of the last digit typed: how far the figure may be from the value that it was rounded from. */
    double rounding() {
        String typed = Quantities.plain(text);
        boolean percent = typed.endsWith("%");
        BigDecimal number = Quantities.decimal(name, text, percent ? typed.substring(0, typed.length() - 1) : typed);
        return number.ulp().doubleValue() / (percent ? 200 : 2);
    }
}
