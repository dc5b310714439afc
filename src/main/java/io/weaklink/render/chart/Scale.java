package io.weaklink.render.chart;

import io.weaklink.failure.Probability;
import io.weaklink.render.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How an axis spaces and labels its values. */
enum Scale {
    LINEAR,
    LOGARITHMIC,

    /** Takes unreliabilities, and labels them as reliabilities: 0.9, 0.99 and 0.999 are equally far apart. */
    NINES;

    /** A labelled line across the chart. */
    record Tick(double position, String label) {}

    private static final int MOST_TICKS = 8;

    /** The position on the axis; not finite for a value that it cannot show, such as 0 on a logarithmic one. */
    double position(double value) {
        return this == LINEAR ? value : this == LOGARITHMIC ? Math.log10(value) : -Math.log10(value);
    }

    /** Ticks at round values, in ascending order, that cover the range of positions. */
    List<Tick> ticks(double least, double greatest) {
        return this == LINEAR ? evenTicks(least, greatest) : decadeTicks(least, greatest);
    }

    private static List<Tick> evenTicks(double least, double greatest) {
        double span = greatest > least
                ? Math.max(greatest - least, 1e-12 * Math.abs(greatest))
                : Math.max(Math.abs(least), 1e-3) / 100;
        int exponent = (int) Math.floor(Math.log10(span / (MOST_TICKS - 2)));
        BigDecimal step = BigDecimal.ONE;
        for (int multiple : new int[] {10, 5, 2, 1}) {
            BigDecimal candidate = BigDecimal.valueOf(multiple).scaleByPowerOfTen(exponent);
            step = multiple == 10 || span / candidate.doubleValue() <= MOST_TICKS - 1 ? candidate : step;
        }
        List<Tick> ticks = new ArrayList<>();
        BigDecimal at =
                BigDecimal.valueOf(least).divide(step, 0, RoundingMode.FLOOR).multiply(step);
        while (ticks.size() < 2 || ticks.get(ticks.size() - 1).position() < greatest) {
            ticks.add(new Tick(at.doubleValue(), at.stripTrailingZeros().toPlainString()));
            at = at.add(step);
        }
        return ticks;
    }

    private List<Tick> decadeTicks(double least, double greatest) {
        int stride = 1 + (int) ((greatest - least) / MOST_TICKS);
        int[] multiples = greatest - least < 2.5 ? new int[] {1, 2, 5} : new int[] {1};
        int sign = this == NINES ? -1 : 1;
        List<Tick> ticks = new ArrayList<>();
        for (int decade = (int) Math.floor(least) - 1; decade <= greatest + stride + 1; decade += stride) {
            for (int multiple : multiples) {
                double value = BigDecimal.valueOf(multiple)
                        .scaleByPowerOfTen(sign * decade)
                        .doubleValue();
                if (this == LOGARITHMIC || value <= 1) {
                    ticks.add(new Tick(
                            position(value),
                            this == NINES ? Words.brief(Probability.of(value).not()) : Words.number(value, 3)));
                }
            }
        }
        ticks.sort(Comparator.comparingDouble(Tick::position));
        while (ticks.size() > 2 && ticks.get(1).position() <= least) {
            ticks.remove(0);
        }
        while (ticks.size() > 2 && ticks.get(ticks.size() - 2).position() >= greatest) {
            ticks.remove(ticks.size() - 1);
        }
        return ticks;
    }
}
