package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.budget.Budget;
import io.weaklink.budget.LimitException;
import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A result names the method that gave it, and one that was asked to be exact is exact or absent. */
class InexactLabelsTest {
    private static final Budget STARVED = Budget.standard().withTimeLimit(Duration.ofNanos(1));
    private static final Network GRID = Networks.grid(6, 6);
    private static final Direction ACROSS = GRID.direction("0", "35");
    private static final Analyzer ANALYZER = Analyzer.of(GRID, Networks.uniform(0.9, 1));
    private static final double EXACT = 0.0243550047148;

    @Test
    void boundsHaveNoEstimateAndSamplingHasOne() {
        Reliability bounded =
                ANALYZER.withBudget(STARVED).withMethod(Method.BOUNDS).reliability(ACROSS);
        assertThat(bounded.method()).isEqualTo(Method.BOUNDS);
        assertThat(bounded.isExact()).isFalse();
        assertThat(bounded.estimate()).isEmpty();

        Reliability sampled = ANALYZER.withBudget(STARVED).reliability(ACROSS);
        assertThat(sampled.method()).isEqualTo(Method.SAMPLING);
        assertThat(sampled.isExact()).isFalse();
        assertThat(sampled.estimate()).isPresent();
    }

    @Test
    void boundsThatMeetAreExact() {
        Network bridge = Networks.bridge();
        Reliability result = Analyzer.of(bridge).withMethod(Method.BOUNDS).reliability(bridge.direction("1", "4"));
        assertThat(result.isExact()).isTrue();
        assertThat(result.method()).isEqualTo(Method.BOUNDS);
        assertClose(result.unreliability(), 0.0350655);
    }

    @Test
    void boundsCloseInUntilTheyGiveAVerdict() {
        Analyzer analyzer = ANALYZER.withMethod(Method.BOUNDS);
        for (double allowed : new double[] {EXACT * (1 - 1e-6), EXACT * (1 + 1e-6)}) {
            assertThat(analyzer.reliability(ACROSS.requiring(Probability.of(1 - allowed, allowed)))
                            .verdict())
                    .contains(allowed > EXACT ? Verdict.MET : Verdict.NOT_MET);
        }
    }

    @Test
    void aCountOfSamplesIsDrawnOrSaidNotToBe() {
        Analyzer analyzer = ANALYZER.withMethod(Method.SAMPLING).withSamples(20_000);
        Reliability whole = analyzer.reliability(ACROSS);
        assertThat(whole.estimate().orElseThrow().samples()).isEqualTo(20_000);
        assertThat(whole.warnings()).isEmpty();

        Reliability cut = analyzer.withBudget(STARVED).reliability(ACROSS);
        assertThat(cut.estimate().orElseThrow().samples()).isBetween(1L, 19_999L);
        assertThat(cut.warnings()).anyMatch(warning -> warning.startsWith("Time ran out before the sampling"));
    }

    @Test
    void anExactRankingThatDoesNotFitIsNotEstimatedInstead() {
        assertThatThrownBy(() ->
                        ANALYZER.withBudget(STARVED).withMethod(Method.FRONTIER).rank(ACROSS))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.limit()).isEqualTo(LimitException.Limit.TIME));
    }

    @Test
    void aStopEndsAnExactTryWithBounds() {
        Reliability result = ANALYZER.withStop(() -> true).reliability(ACROSS);
        assertThat(result.isExact()).isFalse();
        assertThat(EXACT).isBetween(result.bounds().lower(), result.bounds().upper());
    }

    @Test
    void manySampledDirectionsHoldTheirAnswersAndAreTheSameOnAnyThreads() {
        List<Direction> directions = IntStream.of(35, 21, 5, 14)
                .mapToObj(to -> GRID.direction("0", Integer.toString(to)))
                .toList();
        Analyzer sampled = ANALYZER.withMethod(Method.SAMPLING).withSamples(500);
        List<Reliability> alone =
                sampled.withBudget(Budget.standard().withThreads(1)).reliabilities(directions);
        List<Reliability> together =
                sampled.withBudget(Budget.standard().withThreads(3)).reliabilities(directions);
        assertThat(together.stream().map(Reliability::estimate))
                .containsExactlyElementsOf(
                        alone.stream().map(Reliability::estimate).toList());
        assertThat(alone).hasSize(4).allSatisfy(result -> {
            assertThat(result.estimate().orElseThrow().samples()).isEqualTo(500);
            assertThat(ANALYZER.reliability(result.direction()).unreliability())
                    .isBetween(result.bounds().lower(), result.bounds().upper());
        });
    }
}
