package io.weaklink.failure;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds figures that contradict each other. Spreadsheets often hold a derived, rounded column beside its sources, so
 * two ways of saying the same may differ by rounding; the more basic one is then used.
 */
final class Consistency {
    private static final double TOLERANCE = 0.005;

    /** An availability's rounding may excuse a difference of at most this share of its unavailability. */
    private static final double MOST_ROUNDING = 0.1;

    private Consistency() {}

    static @Nullable Given availability(Map<Figure, Given> given) {
        return given.getOrDefault(Figure.UNAVAILABILITY, given.get(Figure.AVAILABILITY));
    }

    static @Nullable Given failures(Map<Figure, Given> given) {
        return given.getOrDefault(Figure.MTBF, given.get(Figure.FAILURE_RATE));
    }

    static @Nullable Given repairs(Map<Figure, Given> given) {
        return given.getOrDefault(Figure.MTTR, given.get(Figure.REPAIR_RATE));
    }

    static void check(Map<Figure, Given> given) {
        checkPair(given.get(Figure.MTBF), given.get(Figure.FAILURE_RATE));
        checkPair(given.get(Figure.MTTR), given.get(Figure.REPAIR_RATE));
        Given up = given.get(Figure.AVAILABILITY);
        Given down = given.get(Figure.UNAVAILABILITY);
        if (up != null && down != null && !fits(up, down.value())) {
            throw contradiction(up, down);
        }
        checkRatio(availability(given), given.get(Figure.GAMMA), failures(given), repairs(given));
    }

    private static void checkPair(@Nullable Given duration, @Nullable Given rate) {
        if (duration != null && rate != null && !close(duration.value(), rate.value())) {
            throw contradiction(duration, rate);
        }
    }

    private static void checkRatio(
            @Nullable Given stated, @Nullable Given gamma, @Nullable Given failures, @Nullable Given repairs) {
        if (failures != null && repairs != null) {
            double ratio = failures.value() / repairs.value();
            if (gamma != null && !close(gamma.value(), ratio)) {
                throw contradiction(gamma, failures, repairs);
            }
            if (stated != null && !fits(stated, ratio / (1 + ratio))) {
                throw contradiction(stated, failures, repairs);
            }
        } else if (stated != null && gamma != null && !fits(stated, gamma.value() / (1 + gamma.value()))) {
            throw contradiction(stated, gamma);
        }
    }

    static boolean close(double one, double other) {
        return one == other || Math.abs(one - other) <= TOLERANCE * Math.min(one, other);
    }

    private static boolean fits(Given stated, double unavailability) {
        double difference = Math.abs(stated.availability().complement() - unavailability);
        return close(stated.availability().complement(), unavailability)
                || difference <= Math.min(stated.rounding(), MOST_ROUNDING * unavailability)
                // A program that wrote the availability from a double had no more digits than this.
                || (stated.figure() == Figure.AVAILABILITY && difference < 1e-15);
    }

    static FigureException contradiction(Given one, Given... others) {
        StringBuilder text = new StringBuilder(one.name() + " " + one.text() + ", which contradicts its ");
        for (int i = 0; i < others.length; i++) {
            text.append(i == 0 ? "" : " and ")
                    .append(others[i].name())
                    .append(' ')
                    .append(others[i].text());
        }
        return new FigureException(text + ". Correct or remove one of them.");
    }
}
