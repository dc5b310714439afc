package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Networks.attributes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weaklink.budget.Budget;
import io.weaklink.network.Centres;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import io.weaklink.network.Work;
import io.weaklink.testing.Seeds;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The pass for all sites against brute force, and against the sweep for one direction at a time. */
class SitesPropertiesTest implements Seeds {
    /** A random network with users, one to three centres, and sometimes a what-if. */
    record Case(Analyzer analyzer, Centres centres) {
        static Case of(RandomCase plain, long seed) {
            Random random = new Random(seed ^ 0x5eed);
            Network network = plain.network()
                    .withAttributes(element -> element instanceof Node
                            ? attributes("users=" + (1 + random.nextInt(1000))).orElse(element.attributes())
                            : element.attributes());
            List<Node> nodes = new ArrayList<>(network.nodes());
            Collections.shuffle(nodes, random);
            List<Element> down = new ArrayList<>(network.elements());
            Collections.shuffle(down, random);
            Centres centres = Centres.of(nodes.subList(0, Math.min(nodes.size(), 1 + random.nextInt(3))));
            return new Case(
                    Analyzer.of(network), centres.whileDown(down.subList(0, Math.max(0, random.nextInt(5) - 2))));
        }

        /** The same network, in which the what-if is part of the scenario. */
        Analyzer underTheWhatIf() {
            Scenario.Builder scenario = Scenario.builder();
            centres.down().forEach(scenario::down);
            return Analyzer.of(analyzer.network(), scenario.build());
        }
    }

    @Property(tries = 60)
    void equalsBruteForce(@ForAll("seeds") long seed) {
        Case asked = Case.of(seed % 2 == 0 ? RandomCase.small(seed) : RandomCase.sparse(seed, 6), seed);
        Sites sites = asked.analyzer().sites(asked.centres());
        assertThat(sites.isExact()).isTrue();
        Map<Element, double[]> expected = new HashMap<>();
        double cutOff = 0;
        for (Sites.Site site : sites.sites()) {
            BruteForce plain =
                    new BruteForce(asked.underTheWhatIf(), site.reliability().direction());
            assertClose(site.reliability().unreliability(), plain.unreliability());
            assertClose(site.reliability().reliability(), plain.reliability());
            assertThat(site.failuresToCut())
                    .isEqualTo(
                            plain.failuresToCut(site.reliability().direction().ends()));
            assertLikeliest(site, plain, asked.underTheWhatIf());
            cutOff += site.users() * plain.unreliability();
            for (Element element : asked.analyzer().network().elements()) {
                double[] sums = expected.computeIfAbsent(element, key -> new double[3]);
                sums[0] += site.users() * plain.birnbaum(element);
                sums[1] += site.users() * plain.unreliabilityIfDown(element);
                sums[2] += plain.isSinglePointOfFailure(element) ? site.users() : 0;
            }
        }
        assertClose(sites.usersCutOff(), cutOff);
        for (Sites.WeakLink entry : sites.elements()) {
            double[] sums = expected.get(entry.element());
            // The measure is a difference of two sums of the size of the second figure.
            assertThat(entry.birnbaum())
                    .as("%s", entry.element())
                    .isCloseTo(sums[0], within(1e-9 * sums[0] + 1e-13 * sums[1]));
            assertClose(entry.usersCutOffIfDown(), sums[1]);
            assertClose(entry.usersLost(), sums[2]);
        }
    }

    private static void assertLikeliest(Sites.Site site, BruteForce plain, Analyzer analyzer) {
        Set<Set<Element>> cuts = plain.minimalCuts(Integer.MAX_VALUE);
        double likeliest = cuts.stream()
                .mapToDouble(cut -> cut.stream()
                        .mapToDouble(element -> analyzer.availability(element).complement())
                        .reduce(1, (one, other) -> one * other))
                .max()
                .orElse(0);
        assertThat(site.likeliestCut().map(cut -> cut.probability().value()).orElse(0.0))
                .isCloseTo(likeliest, within(1e-8 * likeliest));
        site.likeliestCut().ifPresent(cut -> assertThat(cuts).contains(Set.copyOf(cut.elements())));
    }

    @Property(tries = 150)
    void equalsEachDirectionAlone(@ForAll("seeds") long seed) {
        Case asked = Case.of(seed % 2 == 0 ? RandomCase.medium(seed) : RandomCase.sparse(seed, 25), seed);
        Sites sites = asked.analyzer().sites(asked.centres());
        Map<Element, Double> birnbaum = new HashMap<>();
        for (Sites.Site site : sites.sites()) {
            Ranking alone = asked.analyzer().rank(site.reliability().direction());
            assertSame(site.reliability(), alone.reliability());
            alone.elements()
                    .forEach(entry -> birnbaum.merge(entry.element(), site.users() * entry.birnbaum(), Double::sum));
        }
        for (Sites.WeakLink entry : sites.elements()) {
            double expected = birnbaum.get(entry.element());
            assertThat(entry.birnbaum())
                    .isCloseTo(expected, within(1e-9 * expected + 1e-13 * entry.usersCutOffIfDown()));
        }
    }

    @Property(tries = 60)
    void aMatrixEqualsEachPairAlone(@ForAll("seeds") long seed) {
        Case asked = Case.of(seed % 2 == 0 ? RandomCase.medium(seed) : RandomCase.sparse(seed, 14), seed);
        Analyzer analyzer = asked.analyzer().withMaxPaths(1 + Math.floorMod(seed / 2, 12));
        List<Direction> pairs = new ArrayList<>();
        for (Node from : analyzer.network().nodes().subList(0, 4)) {
            analyzer.network()
                    .nodes()
                    .forEach(to -> pairs.add(
                            Direction.of(from, to).whileDown(asked.centres().down())));
        }
        List<Reliability> results = analyzer.reliabilities(pairs);
        assertThat(results).extracting(Reliability::direction).containsExactlyInAnyOrderElementsOf(pairs);
        results.forEach(result -> assertSame(result, analyzer.reliability(result.direction())));
    }

    private static void assertSame(Reliability shared, Reliability alone) {
        assertClose(shared.unreliability(), alone.unreliability());
        assertClose(shared.reliability(), alone.reliability());
        assertThat(shared.connectivity()).isEqualTo(alone.connectivity());
        assertThat(shared.whyUnreachable()).isEqualTo(alone.whyUnreachable());
        assertThat(shared.independentPathsBound()).isEqualTo(alone.independentPathsBound());
        assertThat(shared.outages().isPresent()).isEqualTo(alone.outages().isPresent());
        alone.outages()
                .ifPresent(outages -> assertClose(shared.outages().orElseThrow().perYear(), outages.perYear()));
    }

    @Property(tries = 60)
    void boundsHoldTheExactAnswer(@ForAll("seeds") long seed) {
        Case asked = Case.of(seed % 2 == 0 ? RandomCase.medium(seed) : RandomCase.sparse(seed, 20), seed);
        Sites exact = asked.analyzer().sites(asked.centres());
        Analyzer sampler = asked.analyzer().withMethod(Method.SAMPLING);
        Sites wide = (seed % 3 == 0
                        ? sampler.withBudget(Budget.standard().withTimeLimit(Duration.ofMillis(60)))
                        : sampler.withSamples(200))
                .sites(asked.centres());
        assertThat(wide.isExact()).isFalse();
        Map<Node, Double> truth = exact.sites().stream()
                .collect(Collectors.toMap(
                        Sites.Site::node, site -> site.reliability().unreliability()));
        for (Sites.Site site : wide.sites()) {
            assertThat(truth.get(site.node()))
                    .isBetween(
                            site.reliability().bounds().lower(),
                            site.reliability().bounds().upper());
        }
        assertThat(exact.usersCutOff())
                .isBetween(wide.bounds().lower() * (1 - 1e-15), wide.bounds().upper() * (1 + 1e-15));
    }

    @Property(tries = 100)
    void aDisruptionFollowsTheFailuresToCut(@ForAll("seeds") long seed) {
        Case asked = Case.of(RandomCase.sparse(seed, 14), seed);
        Impact impact = asked.analyzer().impact(asked.centres());
        Map<Node, Integer> before =
                impact.before().sites().stream().collect(Collectors.toMap(Sites.Site::node, Sites.Site::failuresToCut));
        for (int left = 0; left < 2; left++) {
            int failures = left;
            assertThat(
                            left == 0
                                    ? impact.disruption().cutOff()
                                    : impact.disruption().unprotected())
                    .containsExactlyInAnyOrderElementsOf(impact.after().sites().stream()
                            .filter(site -> site.failuresToCut() == failures && before.get(site.node()) > failures)
                            .map(Sites.Site::node)
                            .toList());
        }
        Centres whole = asked.centres().whileDown(List.of());
        for (SingleFailure failure : asked.analyzer().singleFailures(whole)) {
            Disruption alone = asked.analyzer().disruption(whole.whileDown(List.of(failure.element())));
            assertThat(failure.cutOff()).isEqualTo(alone.cutOff());
            assertThat(failure.usersLost()).isEqualTo(alone.usersLost());
        }
    }

    @Property(tries = 100)
    void clashesExplainEverySiteAtEveryHour(@ForAll("seeds") long seed) {
        Case asked = Case.of(RandomCase.sparse(seed, 12), seed);
        Centres centres = asked.centres().whileDown(List.of());
        List<Element> elements = asked.analyzer().network().elements();
        LocalDateTime midnight = LocalDateTime.of(2030, 1, 1, 0, 0);
        Random random = new Random(seed);
        List<Work> works = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            LocalDateTime start = midnight.plusHours(random.nextInt(10));
            works.add(new Work(
                    "w" + i,
                    List.of(elements.get(random.nextInt(elements.size()))),
                    start,
                    start.plusHours(1 + random.nextInt(5))));
        }
        List<Clash> clashes = asked.analyzer().clashes(centres, works);
        for (int hour = 0; hour < 15; hour++) {
            LocalDateTime now = midnight.plusHours(hour);
            List<Element> down = works.stream()
                    .filter(work -> !work.start().isAfter(now) && work.end().isAfter(now))
                    .flatMap(work -> work.elements().stream())
                    .toList();
            assertThat(clashes.stream()
                            .filter(clash ->
                                    !clash.start().isAfter(now) && clash.end().isAfter(now))
                            .flatMap(clash -> clash.cutOff().stream())
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(
                            asked.analyzer().disruption(centres.whileDown(down)).cutOff());
        }
    }
}
