package io.weaklink.analysis;

import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Importance;
import io.weaklink.failure.internal.Quantities;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * How often a direction fails in the long run, and for how long.
 *
 * @param meanHours empty if it never fails, or never works
 */
public record Outages(double perYear, OptionalDouble meanHours) {
    /** Whether every element that is sometimes up and sometimes down has rates, and at least one does. */
    static boolean areKnown(Model model, ElementProbabilities probabilities) {
        boolean any = false;
        for (int element = 0; element < model.numbering.topology().elementCount(); element++) {
            if (varies(probabilities, element) && Double.isNaN(model.outagesPerHour(element))) {
                return false;
            }
            any |= !Double.isNaN(model.outagesPerHour(element));
        }
        return any;
    }

    /** The direction fails when an element does while it is critical, which is the Birnbaum measure. */
    static Outages of(Model model, ElementProbabilities probabilities, Importance importance) {
        double perHour = 0;
        for (int element = 0; element < model.numbering.topology().elementCount(); element++) {
            if (varies(probabilities, element)) {
                perHour += importance.birnbaum(element) * model.outagesPerHour(element);
            }
        }
        return of(perHour, importance.result().down());
    }

    static Outages of(double perHour, double unreliability) {
        return new Outages(perHour * Quantities.HOURS_PER_YEAR, Results.ratio(unreliability, perHour));
    }

    /** Each element's outages an hour, if they {@link #areKnown}. */
    static double[] ofElements(Model model, ElementProbabilities probabilities) {
        double[] perHour = new double[model.numbering.topology().elementCount()];
        Arrays.setAll(perHour, element -> varies(probabilities, element) ? model.outagesPerHour(element) : 0);
        return perHour;
    }

    private static boolean varies(ElementProbabilities probabilities, int element) {
        return probabilities.up(element) > 0 && probabilities.down(element) > 0;
    }
}
