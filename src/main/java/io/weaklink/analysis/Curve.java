package io.weaklink.analysis;

import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A direction's reliability at each of several values of a parameter. Every point is a whole analysis. */
public record Curve(Parameter parameter, List<Double> values, List<Reliability> results) {
    private static final double SHARE_OF_A_POINT = 0.1;
    private static final MathContext NEAT = new MathContext(6);

    /**
     * Each point may take a tenth of the time limit, and is an estimate if it cannot be exact within that.
     *
     * @param tuning sets the method and the budget of each point's analyzer
     */
    public static Curve of(
            Variant variant,
            Direction direction,
            Parameter parameter,
            List<Double> values,
            UnaryOperator<Analyzer> tuning) {
        List<Reliability> results = new ArrayList<>();
        for (double value : values) {
            Variant point = variant.with(parameter, value);
            Analyzer analyzer = tuning.apply(Analyzer.of(point.network(), point.scenario()));
            analyzer.settings.requireNoStop();
            results.add(
                    analyzer.withShareOfTime(SHARE_OF_A_POINT).withMaxPaths(1).reliability(direction));
        }
        return new Curve(parameter, List.copyOf(values), List.copyOf(results));
    }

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

    /** Whether the parameter made no difference. */
    public boolean isFlat() {
        return results.stream().map(Reliability::probability).distinct().count() == 1;
    }
}
