package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Close.assertDigits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.weaklink.budget.Budget;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import io.weaklink.testing.Networks;
import io.weaklink.testing.Seeds;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

/** Directions that need all their terminals at once. */
class ManyTerminalsTest implements Seeds {
    private final Network bridge = Networks.bridge();

    @Test
    void referenceValues() {
        Analyzer analyzer = Analyzer.of(bridge);
        assertDigits(analyzer.reliability(Direction.all(bridge.nodes())).unreliability(), "0.035256");
        assertDigits(analyzer.reliability(Direction.all(bridge.nodes("1,2,4"))).unreliability(), "0.035142");
        assertDigits(allOf(Networks.grid(5, 5), 0.9), "0.93981");
        assertDigits(allOf(Networks.grid(2, 100), 0.9), "0.25107");
        assertClose(allOf(Networks.grid(2, 3), 0.5), 0.1796875);
    }

    @Test
    void completeGraphsFollowGilbertsRecursion() {
        for (int size : new int[] {8, 18}) {
            Network complete = Networks.complete(size);
            Bounds bounds = Analyzer.of(complete, Networks.uniform(0.9, 1))
                    .withBudget(Budget.standard().withTimeLimit(Duration.ofMillis(size == 8 ? 30_000 : 500)))
                    .reliability(Direction.all(complete.nodes()))
                    .bounds();
            double apart = apartInCompleteGraph(size, 0.1);
            assertThat(apart).isBetween(bounds.lower() * (1 - 1e-12), bounds.upper() * (1 + 1e-12));
            assertThat(bounds.lower() == bounds.upper()).isEqualTo(size == 8);
        }
    }

    /** A sum over the size of the piece that holds the first node. */
    private static double apartInCompleteGraph(int nodes, double down) {
        double[] apart = new double[nodes + 1];
        for (int size = 2; size <= nodes; size++) {
            for (int piece = 1; piece < size; piece++) {
                apart[size] += CombinatoricsUtils.binomialCoefficientDouble(size - 1, piece - 1)
                        * (1 - apart[piece])
                        * Math.pow(down, piece * (size - piece));
            }
        }
        return apart[nodes];
    }

    private static double allOf(Network network, double links) {
        return Analyzer.of(network, Networks.uniform(links, 1))
                .reliability(Direction.all(network.nodes()))
                .reliability();
    }

    @Property(seed = "1", tries = 120)
    void reliabilityRankingAndCutsEqualBruteForce(@ForAll("seeds") long seed) {
        RandomCase test = RandomCase.small(seed).withManyTerminals(seed);
        Analyzer analyzer = test.analyzer();
        BruteForce plain = new BruteForce(analyzer, test.direction());
        Reliability result = analyzer.reliability(test.direction());
        assertClose(result.unreliability(), plain.unreliability());
        assertThat(result.whyUnreachable().isPresent()).isEqualTo(plain.reliability() == 0);
        for (Ranking.Entry entry : analyzer.rank(test.direction()).elements()) {
            double ifDown = plain.unreliabilityIfDown(entry.element());
            assertClose(entry.unreliabilityIfDown(), ifDown);
            assertClose(entry.unreliabilityIfPerfect(), plain.unreliabilityIfPerfect(entry.element()));
            assertThat(entry.birnbaum()).isCloseTo(plain.birnbaum(entry.element()), within(1e-9 * ifDown));
            assertThat(entry.singlePointOfFailure()).isEqualTo(plain.isSinglePointOfFailure(entry.element()));
        }
        assertThat(analyzer.cuts(test.direction(), 4).cuts().stream().map(cut -> Set.copyOf(cut.elements())))
                .containsExactlyInAnyOrderElementsOf(plain.minimalCuts(4));
    }

    @Test
    void pathsDoNotApply() {
        Direction all = Direction.all(bridge.nodes());
        Analyzer analyzer = Analyzer.of(bridge);
        assertThat(all).hasToString("1 to 2 and 3 and 4");
        assertThat(analyzer.reliability(all).independentPathsBound()).isEmpty();
        for (Runnable question : List.<Runnable>of(
                () -> analyzer.paths(all),
                () -> analyzer.disjointProducts(all),
                () -> analyzer.withMethod(Method.PATHS).reliability(all))) {
            assertThatThrownBy(question::run)
                    .isInstanceOf(NetworkException.class)
                    .hasMessageContaining("do not apply");
        }
    }

    @Test
    void twoDistinctTerminalsAreAnOrdinaryDirection() {
        Direction two = Direction.all(bridge.nodes("1,4,1"));
        assertThat(two.needsAll()).isFalse();
        assertThat(Analyzer.of(bridge).paths(two).paths()).hasSize(4);
    }

    @Test
    void aWideNetworkWithANodeApartNeverWorks() {
        Network network = Networks.grid(30, 30).toBuilder().node("island").build();
        Reliability result = Analyzer.of(network).reliability(Direction.all(network.nodes()));
        assertThat(result.isExact()).isTrue();
        assertThat(result.reliability()).isZero();
        assertThat(result.whyUnreachable().orElseThrow()).contains("island");
    }
}
