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
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Degenerate directions, certain elements, very long networks and limits. */
class ExtremesTest {
    private static final int LONG = 100_000;

    @ParameterizedTest
    @EnumSource(Method.class)
    void equalTerminalsHaveTheNodesAvailability(Method method) {
        assertClose(ask(Networks.complete(4), 0.5, 0.999, method, 2, 2).unreliability(), 0.001);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void adjacentTerminals(Method method) {
        assertClose(
                ask(Networks.of(2, 0, 1, 1, 0, 0, 0), 0.9, 0.99, method, 0, 1).reliability(), 0.99 * 0.99 * 0.99);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void terminalsInDifferentComponents(Method method) {
        Reliability result = ask(Networks.of(4, 0, 1, 2, 3), 0.9, 0.99, method, 0, 3);
        assertThat(result.probability()).isEqualTo(Probability.ZERO);
        assertThat(result.whyUnreachable().orElseThrow()).contains("different components");
        assertThat(result.connectivity().integral()).isZero();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void availabilitiesOfExactlyZeroAndOne(Method method) {
        Network grid = Networks.grid(3, 3);
        assertThat(ask(grid, 1, 1, method, 0, 8).probability()).isEqualTo(Probability.ONE);
        assertThat(ask(grid, 0, 1, method, 0, 8).probability()).isEqualTo(Probability.ZERO);
        assertThat(ask(grid, 0, 1, method, 0, 8).whyUnreachable().orElseThrow()).contains("crosses an element");
        assertThat(ask(grid, 1, 0, method, 0, 8).whyUnreachable()).contains("0 is never up.");
    }

    @Test
    void certaintyMakesAnyWidthEasy() {
        assertThat(ask(Networks.complete(300), 1, 1, Method.AUTO, 0, 1).probability())
                .isEqualTo(Probability.ONE);
        assertThat(ask(Networks.complete(300), 0, 1, Method.AUTO, 0, 1).probability())
                .isEqualTo(Probability.ZERO);
    }

    /** Two sides of 15 nodes, all joined by perfect links, between the terminals: too wide for one word a state. */
    @Test
    void aFrontierOfMoreThanFourteenNodes() {
        int[] ends = IntStream.range(0, 15)
                .flatMap(i -> IntStream.concat(
                        IntStream.of(30, i, 31, 15 + i), IntStream.range(15, 30).flatMap(j -> IntStream.of(i, j))))
                .toArray();
        double oneSideFails = Math.pow(0.5, 15);
        assertClose(
                ask(Networks.of(32, ends), 1, 0.5, Method.FRONTIER, 30, 31).reliability(),
                0.25 * (1 - oneSideFails) * (1 - oneSideFails));
    }

    @ParameterizedTest
    @EnumSource(names = {"PATHS", "FRONTIER"})
    void aLongChainAndRing(Method method) {
        double logarithm = Math.log1p(-1e-6);
        assertClose(
                ask(Networks.grid(1, LONG), 0.999999, 1, method, 0, LONG - 1).unreliability(),
                -Math.expm1((LONG - 1) * logarithm));
        assertClose(
                ask(Networks.ring(LONG), 0.999999, 1, method, 0, LONG / 2).unreliability(),
                Math.pow(Math.expm1(LONG / 2.0 * logarithm), 2));
    }

    @Test
    void aLongChainIsRankedCutAndListed() {
        Network chain = Networks.grid(1, LONG);
        Analyzer analyzer = Analyzer.of(chain, Networks.uniform(0.999999, 1));
        Direction direction = chain.direction("0", Integer.toString(LONG - 1));
        assertThat(analyzer.rank(direction).elements())
                .hasSize(2 * LONG - 1)
                .allMatch(Ranking.Entry::singlePointOfFailure);
        assertThat(analyzer.cuts(direction, 3).cuts()).hasSize(LONG - 1);
        assertThat(analyzer.paths(direction).paths().get(0).links()).hasSize(LONG - 1);
    }

    /** To the second order, a ladder fails where both rails of a cell do, or a corner loses both its links. */
    @Test
    void aLongLadderNeedsNoRecursion() {
        int cells = LONG / 2 - 1;
        assertClose(
                ask(Networks.grid(2, LONG / 2), 0.99999999999, 1, Method.AUTO, 0, LONG - 1)
                        .unreliability(),
                (cells + 2) * 1e-22);
    }

    /** Plain backtracking would try all 10^17 paths of the clique before it gave up. */
    @Test
    void pathsAreNotLostInADeadEnd() {
        Network network = Networks.complete(20).toBuilder()
                .node("s")
                .node("t")
                .link("s", "0", 0.9)
                .link("0", "t", 0.9)
                .build();
        assertThat(Analyzer.of(network).paths(network.direction("s", "t")).paths())
                .hasSize(1);
    }

    @Test
    void roundingDoesNotFailARequirementThatIsJustMet() {
        Network pair = Networks.of(2, 0, 1, 0, 1);
        Analyzer analyzer = Analyzer.of(pair, Networks.uniform(0.9, 1));
        Direction direction = pair.direction("0", "1");
        assertThat(analyzer.reliability(direction.requiring(Probability.of(0.99)))
                        .verdict())
                .contains(Verdict.MET);
        assertThat(analyzer.reliability(direction.requiring(Probability.of(0.990000001)))
                        .verdict())
                .contains(Verdict.NOT_MET);
    }

    @Test
    void aWhatIfAndABackupCentre() {
        Network network = Networks.of(3, 0, 1, 0, 2);
        Direction either = Direction.toAny(network.node("0"), List.of(network.node("1"), network.node("2")));
        assertClose(Analyzer.of(network).reliability(either).unreliability(), 1e-4);
        Scenario oneDown =
                Scenario.builder().down(network.node("1")).perfectTerminals().build();
        assertClose(Analyzer.of(network, oneDown).reliability(either).unreliability(), 0.01);
    }

    @Test
    void perfectTerminalsLeaveTheirGroups() {
        Network members = Networks.with(Networks.of(2, 0, 1), Map.of("node:0", "p=0.5, groups=site"));
        Network network = Networks.with(members, Map.of("group:site", "p=0.5"));
        Analyzer analyzer =
                Analyzer.of(network, Scenario.builder().perfectTerminals().build());
        assertClose(analyzer.reliability(network.direction("0", "1")).unreliability(), 0.01);
    }

    @Test
    void theExactMethodStopsAtTheTimeLimitOnAWideNetworkButCutsDoNot() {
        Network grid = Networks.grid(30, 30);
        Analyzer analyzer = Analyzer.of(grid);
        Direction direction = grid.direction("0", "899");
        assertThatThrownBy(() -> analyzer.withBudget(Budget.standard().withTimeLimit(Duration.ofMillis(100)))
                        .withMethod(Method.FRONTIER)
                        .reliabilities(List.of(direction, direction)))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.limit()).isEqualTo(LimitException.Limit.TIME));
        assertThat(analyzer.cuts(direction, 3).cuts()).hasSize(6);
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> ask(Networks.grid(8, 8), 0.9, 1, Method.AUTO, 0, 63))
                    .hasMessageContaining("cancelled");
        } finally {
            Thread.interrupted();
        }
    }

    private static Reliability ask(Network network, double links, double nodes, Method method, int from, int to) {
        return Analyzer.of(network, Networks.uniform(links, nodes))
                .withMethod(method)
                .reliability(network.direction(Integer.toString(from), Integer.toString(to)));
    }
}
