package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.budget.Budget;
import io.weaklink.failure.Figure;
import io.weaklink.failure.Figures;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import io.weaklink.testing.Seeds;
import io.weaklink.testing.Shuffled;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReliabilityPropertiesTest implements Seeds {
    @Property(seed = "1", tries = 600)
    void bothMethodsEqualBruteForce(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.small(seed);
        BruteForce expected = new BruteForce(random.analyzer(), random.direction());
        for (Method method : List.of(Method.PATHS, Method.FRONTIER)) {
            Reliability result = random.analyzer().withMethod(method).reliability(random.direction());
            assertThat(result.method()).isEqualTo(method);
            assertClose(result.unreliability(), expected.unreliability());
            assertClose(result.reliability(), expected.reliability());
            assertThat(result.whyUnreachable().isPresent()).isEqualTo(expected.reliability() == 0);
        }
    }

    @Property(seed = "2", tries = 1000)
    void theMethodsAgreeOnLargerNetworks(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.medium(seed);
        assertClose(
                unreliability(random.analyzer().withMethod(Method.PATHS), random.direction()),
                unreliability(random.analyzer().withMethod(Method.FRONTIER), random.direction()));
    }

    @Property(seed = "3", tries = 300)
    void theOrderOfTheFileChangesNoDigit(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.medium(seed);
        Reliability expected = random.analyzer().reliability(random.direction());
        Shuffled shuffled = Shuffled.of(random.network(), seed, false);
        Reliability result = Analyzer.of(shuffled.network()).reliability(shuffled.same(random.direction()));
        assertThat(result.probability()).isEqualTo(expected.probability());
        assertThat(result.connectivity()).isEqualTo(expected.connectivity());
        assertThat(result.independentPathsBound()).isEqualTo(expected.independentPathsBound());
    }

    @Property(seed = "4", tries = 300)
    void theNamesChangeNothing(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.medium(seed);
        Shuffled renamed = Shuffled.of(random.network(), seed, true);
        assertClose(
                unreliability(
                        Analyzer.of(renamed.network()).withMethod(Method.FRONTIER), renamed.same(random.direction())),
                unreliability(random.analyzer(), random.direction()));
    }

    @Property(seed = "5", tries = 500)
    void improvingAnElementNeverLowersTheReliability(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.medium(seed);
        List<Element> elements = random.network().elements();
        Element chosen = elements.get(new Random(seed).nextInt(elements.size()));
        double halved = random.analyzer().availability(chosen).complement() / 2;
        Figures better = Figures.NONE.with(Figure.UNAVAILABILITY, Double.toString(halved));
        Network improved = random.network()
                .withAttributes(
                        element -> element == chosen ? element.attributes().withFigures(better) : element.attributes());
        assertThat(unreliability(Analyzer.of(improved), random.direction()))
                .isLessThanOrEqualTo(unreliability(random.analyzer(), random.direction()) * (1 + 1e-13));
    }

    @Property(seed = "6", tries = 500)
    void theIndependentPathsFigureIsNeverBelowTheExactValue(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.medium(seed);
        Reliability result = random.analyzer().reliability(random.direction());
        assertThat(result.independentPathsBound().orElseThrow().complement())
                .isLessThanOrEqualTo(result.unreliability() * (1 + 1e-13));
    }

    @Property(seed = "7", tries = 40)
    void manyDirectionsAtOnceEqualOneAtATime(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.medium(seed);
        List<Direction> directions = new ArrayList<>();
        for (Node from : random.network().nodes()) {
            directions.add(Direction.toAny(from, random.network().nodes().subList(0, 2)));
            random.network().nodes().forEach(to -> directions.add(Direction.of(from, to)));
        }
        Analyzer analyzer = random.analyzer().withBudget(Budget.standard().withThreads(3));
        List<Reliability> results = analyzer.reliabilities(directions);
        assertThat(results.stream().map(Reliability::direction)).containsExactlyInAnyOrderElementsOf(directions);
        assertThat(results)
                .isSortedAccordingTo(
                        Comparator.comparingDouble(Reliability::unreliability).reversed());
        for (Reliability result : results) {
            Reliability alone = analyzer.reliability(result.direction());
            assertClose(result.unreliability(), alone.unreliability());
            assertThat(result.connectivity()).isEqualTo(alone.connectivity());
        }
    }

    private static double unreliability(Analyzer analyzer, Direction direction) {
        return analyzer.reliability(direction).unreliability();
    }
}
