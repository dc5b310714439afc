package io.weaklink.analysis.internal;

import io.weaklink.failure.Probability;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** The values at which a curve is worked out. */
public final class Spacing {
    private static final MathContext NEAT = new MathContext(6);

    private Spacing() {}

    /** So many values at equal steps, both ends included. */
    public static List<Double> evenly(double first, double last, int count) {
        List<Double> values = new ArrayList<>(List.of(first));
        for (int i = 1; i < count - 1; i++) {
            double step = BigDecimal.valueOf((last - first) * i / (count - 1))
                    .round(NEAT)
                    .doubleValue();
            values.add(BigDecimal.valueOf(first).add(BigDecimal.valueOf(step)).doubleValue());
        }
        values.add(last);
        return values;
    }

    /** As {@link #evenly}, for availabilities below 1, with equal steps in their nines. */
    public static List<Double> evenlyInNines(double first, double last, int count) {
        double from = Probability.of(first).complement();
        double to = Probability.of(last).complement();
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double down = from * Math.pow(to / from, (double) i / (count - 1));
            values.add(BigDecimal.ONE
                    .subtract(BigDecimal.valueOf(down).round(NEAT))
                    .doubleValue());
        }
        return values;
    }
}
