package io.weaklink.engine.approx;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.budget.Budget;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Problem;
import io.weaklink.engine.ProgressGauge;
import io.weaklink.engine.Solution;
import io.weaklink.engine.Solver;
import io.weaklink.engine.Topology;
import io.weaklink.engine.frontier.FrontierSolver;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Bounds of 0 and 1 always hold, so these ask that they also say something. No result here depends on the clock. */
class ApproximationTest {
    private final Meter meter = Meter.start(Budget.standard().withThreads(1)).untimed();

    @Test
    void theFirstLowerBoundCountsNoLinkTwice() {
        Problem grid = grid(4, 0.1);
        assertClose(someTerminalIsCutOff(grid, 0, 15), 1 - 0.99 * 0.99);
        assertClose(someTerminalIsCutOff(grid, 0, 1, 5), 1 - 0.99 * 0.9999);
    }

    private static double someTerminalIsCutOff(Problem grid, int... terminals) {
        return new Contraction(Problem.ofAll(grid.topology(), grid.probabilities(), terminals)).someTerminalIsCutOff();
    }

    @Test
    void aFewRoundsCloseInOnAGridThatNoSweepCouldHold() {
        BoundRefiner refiner = new BoundRefiner(grid(30, 0.02), new SplittableRandom(1), meter);
        for (int round = 0; round < 9; round++) {
            refiner.round(meter);
        }
        assertThat(refiner.upper() / refiner.lower()).isLessThan(1.01);
    }

    @Test
    void aRefinerThatWasStoppedSaysSo() {
        BoundRefiner refiner = new BoundRefiner(grid(12, 0.2), new SplittableRandom(1), meter);
        assertThat(refiner.tighten(() -> true, Meter.start(Budget.standard(), () -> true)))
                .isFalse();
    }

    @Test
    void theSamplesThatPayMakeTheIntervalTenTimesTheToleranceEachWay() {
        Problem grid = grid(9, 0.3);
        double exact = new FrontierSolver(grid, null, new Solver.Attempt(meter, new ProgressGauge(), false))
                .solve(Solver.Task.RELIABILITY)
                .best()
                .down();
        Approximation.Request request = new Approximation.Request(false, true, 0, 1, 5e-4, Double.NaN);
        Solution result = Approximation.of(grid, request, meter, new ProgressGauge());
        Solution.Interval sampled = Objects.requireNonNull(result.sampled());
        assertThat(exact).isBetween(sampled.lower(), sampled.upper());
        assertThat((sampled.upper() - sampled.lower()) / 2 / exact).isBetween(2.5e-3, 5.5e-3);
        assertThat(result.upper() - result.lower()).isGreaterThan(2 * (sampled.upper() - sampled.lower()));
    }

    /** From corner to corner; only links fail. */
    private static Problem grid(int side, double down) {
        int nodes = side * side;
        int[] ends = IntStream.range(0, side * (side - 1))
                .flatMap(i -> IntStream.of(i, i + side, i + i / (side - 1), i + i / (side - 1) + 1))
                .toArray();
        int[][] groupsOf = new int[nodes + ends.length / 2][];
        Arrays.fill(groupsOf, Topology.NO_GROUPS);
        ElementProbabilities probabilities = new ElementProbabilities(groupsOf.length);
        IntStream.range(nodes, groupsOf.length).forEach(link -> probabilities.set(link, 1 - down, down));
        return Problem.ofAll(new Topology(nodes, ends, 0, groupsOf), probabilities, new int[] {0, nodes - 1});
    }
}
