package io.weaklink.engine.approx;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Importance;
import io.weaklink.engine.Problem;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.cuts.SinglePointsOfFailure;
import io.weaklink.engine.reduce.Reduced;
import io.weaklink.engine.reduce.SeriesParallelTree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Estimates the importance of every element from samples in which the network fails: an element's criticality is the
 * share of them in which its repair alone would help.
 *
 * <p>An element that is perfect, or nearly, is never seen down in them, yet its loss may matter. For such elements a
 * second set of samples is drawn, in which they fail a little more often.
 *
 * @param rough whether so few samples failed that it says little
 */
public record SampledImportance(Importance importance, boolean rough) {
    private static final double ROUNDING = 1e-12;
    private static final int FEW_FAILURES = 100;

    /** An element is worth the second set if that makes it fail this many times more often. */
    private static final double LEAST_RISE = 20;

    /**
     * Scaled to agree with the unreliability of the whole. The Birnbaum measure of a single point of failure is left
     * for the caller, who knows it better.
     *
     * @param coversCertainElements whether elements that are perfect, or never up, are wanted too
     */
    static SampledImportance of(
            Problem problem, UpDown whole, boolean coversCertainElements, Approximation.Request request, Meter meter) {
        Reduced reduced = new Reduced(problem, coversCertainElements);
        if (reduced.isSolved()) {
            Importance none = new Importance(reduced.core.parts.length, UpDown.SURE);
            return new SampledImportance(reduced.importance(none).scaledTo(whole), false);
        }
        double least = leastDown(reduced, whole.down());
        int[] rare = coversCertainElements ? rareElements(reduced, least, meter.untimed()) : new int[0];
        PivotCount plain = new PivotCount(
                reduced.probabilities, reduced.coreProblem(), request, meter.share(rare.length > 0 ? 0.6 : 1));
        UpDown required = reduced.required;
        double ofCore = required.down() < 0.5
                ? (whole.down() - required.down()) / required.up()
                : 1 - whole.up() / required.up();
        // The estimate for the whole gives the core's Q better than these samples do, unless rounding hides it.
        Importance inCore = ofCore > ROUNDING * whole.down()
                ? plain.importance().scaledTo(new UpDown(Math.max(0, 1 - ofCore), Math.min(1, ofCore)))
                : plain.importance();
        if (rare.length > 0) {
            ElementProbabilities raised = reduced.probabilities.copy();
            Arrays.stream(rare).forEach(element -> raised.set(element, 1 - least, least));
            PivotCount second =
                    new PivotCount(reduced.probabilities, reduced.coreProblem().with(raised), request, meter);
            Importance better = second.importance();
            for (int element : rare) {
                double left = inCore.result().down() - better.birnbaum(element) * reduced.probabilities.down(element);
                if (second.hits(element) > plain.hits(element)
                        && left >= inCore.result().down() / 2) {
                    inCore.set(element, left, better.birnbaum(element));
                }
            }
        }
        boolean rough = plain.failures() < FEW_FAILURES && ofCore > whole.down() / FEW_FAILURES;
        return new SampledImportance(reduced.importance(inCore).scaledTo(whole), rough);
    }

    /** Low enough that most samples have no raised element down, and that pairs of them do not outweigh real cuts. */
    private static double leastDown(Reduced reduced, double unreliability) {
        int count = reduced.core.parts.length;
        double[] doubtful = IntStream.range(0, count)
                .mapToDouble(reduced.probabilities::down)
                .filter(down -> down > 0)
                .sorted()
                .toArray();
        double median = doubtful.length == 0 ? 0 : doubtful[doubtful.length / 2];
        return Math.min(Math.min(median, 0.5 / count), unreliability > 0 ? Math.sqrt(unreliability) / 4 : 1);
    }

    /**
     * The elements to make fail more often. A single point of failure is left out: it would cause every failure, and
     * its importance is known without samples.
     */
    private static int[] rareElements(Reduced reduced, double least, Meter meter) {
        BitSet singlePoints = SinglePointsOfFailure.of(reduced.core, meter);
        return IntStream.range(0, reduced.core.parts.length)
                .filter(element -> reduced.core.parts[element] != SeriesParallelTree.SURE && !singlePoints.get(element))
                .filter(element -> reduced.probabilities.down(element) * LEAST_RISE < least)
                .toArray();
    }
}
