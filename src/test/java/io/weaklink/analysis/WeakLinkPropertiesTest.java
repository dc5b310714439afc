package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weaklink.failure.Figures;
import io.weaklink.network.Attributes;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.testing.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.Combinations;

class WeakLinkPropertiesTest implements Seeds {
    @Property(seed = "1", tries = 400)
    void importanceEqualsBruteForce(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.small(seed);
        BruteForce expected = new BruteForce(random.analyzer(), random.direction());
        double unreliability = expected.unreliability();
        Ranking ranking = random.analyzer().rank(random.direction());
        assertClose(ranking.reliability().unreliability(), unreliability);
        assertThat(ranking.elements().stream().map(Ranking.Entry::element))
                .containsExactlyInAnyOrderElementsOf(random.network().elements());
        for (Ranking.Entry entry : ranking.elements()) {
            double ifDown = expected.unreliabilityIfDown(entry.element());
            double ifPerfect = expected.unreliabilityIfPerfect(entry.element());
            double birnbaum = expected.birnbaum(entry.element());
            assertClose(entry.unreliabilityIfDown(), ifDown);
            assertClose(entry.unreliabilityIfPerfect(), ifPerfect);
            assertThat(entry.birnbaum()).isNotNegative().isCloseTo(birnbaum, within(1e-9 * birnbaum + 1e-13 * ifDown));
            assertRatio(
                    entry.criticality(), entry.birnbaum() * entry.availability().complement(), unreliability);
            assertRatio(entry.raw(), ifDown, unreliability);
            assertRatio(entry.rrw(), unreliability, ifPerfect);
            assertThat(entry.singlePointOfFailure()).isEqualTo(expected.isSinglePointOfFailure(entry.element()));
        }
    }

    @Property(seed = "2", tries = 150)
    void importanceEqualsOneAnalysisForEachElementOnLargerNetworks(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.medium(seed);
        for (Ranking.Entry entry : random.analyzer().rank(random.direction()).elements()) {
            assertClose(entry.unreliabilityIfDown(), unreliabilityWith(random, entry.element(), 0));
            assertClose(entry.unreliabilityIfPerfect(), unreliabilityWith(random, entry.element(), 1));
        }
    }

    @Property(seed = "3", tries = 600)
    void cutsEqualBruteForce(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.small(seed);
        Analyzer analyzer = random.analyzer();
        int maxSize = 1 + Math.floorMod(seed, 5);
        CutList list = analyzer.cuts(random.direction(), maxSize);
        assertThat(list.cuts().stream().map(cut -> Set.copyOf(cut.elements())))
                .containsExactlyInAnyOrderElementsOf(new BruteForce(analyzer, random.direction()).minimalCuts(maxSize));
        assertThat(list.cuts())
                .isSortedAccordingTo(
                        Comparator.comparingDouble(cut -> -cut.probability().value()));
        for (CutList.Cut cut : list.cuts()) {
            double allDown = 1;
            for (Element element : cut.elements()) {
                allDown *= analyzer.availability(element).complement();
            }
            assertClose(cut.probability().value(), allDown);
        }
    }

    /** For networks too large for brute force: a set cuts if it meets every path. */
    @Property(seed = "5", tries = 100)
    void cutsEqualATrialOfEverySmallSet(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.medium(seed);
        Analyzer analyzer = random.analyzer();
        List<Set<Element>> paths = analyzer.paths(random.direction()).paths().stream()
                .map(random::neededBy)
                .toList();
        List<Element> fallible = random.network().elements().stream()
                .filter(element -> analyzer.availability(element).complement() > 0)
                .toList();
        List<Set<Element>> expected = new ArrayList<>();
        for (int size = 1; size <= 3 && !paths.isEmpty(); size++) {
            for (int[] chosen : new Combinations(fallible.size(), size)) {
                Set<Element> set = Arrays.stream(chosen).mapToObj(fallible::get).collect(Collectors.toSet());
                if (paths.stream().noneMatch(path -> Collections.disjoint(path, set))
                        && expected.stream().noneMatch(set::containsAll)) {
                    expected.add(set);
                }
            }
        }
        assertThat(analyzer.cuts(random.direction(), 3).cuts().stream().map(cut -> Set.copyOf(cut.elements())))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    /** Counts the repairs that end an outage, where the analysis counts the failures that begin one. */
    @Property(seed = "4", tries = 200)
    void outagesEqualBruteForce(@ForAll("seeds") long seed) {
        RandomCase random = RandomCase.small(seed, RandomCase.Style.RATES);
        Analyzer analyzer = random.analyzer();
        BruteForce expected = new BruteForce(analyzer, random.direction());
        double perHour = 0;
        for (Element element : random.network().elements()) {
            double repairs =
                    element.figures().copies() * element.figures().repairRate().orElse(0);
            perHour +=
                    expected.birnbaum(element) * analyzer.availability(element).complement() * repairs;
        }
        for (Reliability result : new Reliability[] {
            analyzer.reliability(random.direction()),
            analyzer.rank(random.direction()).reliability()
        }) {
            assertClose(result.outages().orElseThrow().perYear(), perHour * 8760);
            assertRatio(result.outages().orElseThrow().meanHours(), expected.unreliability(), perHour);
        }
    }

    private static double unreliabilityWith(RandomCase random, Element changed, double availability) {
        Attributes fixed = changed.attributes().withFigures(Figures.ofAvailability(availability));
        Network network = random.network().withAttributes(element -> element == changed ? fixed : element.attributes());
        return Analyzer.of(network).reliability(random.direction()).unreliability();
    }

    private static void assertRatio(OptionalDouble actual, double numerator, double denominator) {
        assertThat(actual.isPresent()).isEqualTo(denominator > 0);
        actual.ifPresent(ratio -> assertClose(ratio, numerator / denominator));
    }
}
