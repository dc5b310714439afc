package io.weaklink.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.weaklink.budget.Budget;
import io.weaklink.budget.LimitException;
import io.weaklink.failure.Probability;
import io.weaklink.format.NetworkFiles;
import io.weaklink.network.Attributes;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import io.weaklink.testing.Seeds;
import io.weaklink.testing.Shared;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds, estimates and estimated rankings, as the library gives them. */
class InexactTest implements Seeds {
    private static final Budget STARVED = Budget.standard().withTimeLimit(Duration.ofNanos(1));
    private static final Network WIDE = Networks.grid(25, 25);
    private static final Direction ACROSS = WIDE.direction("0", "624");

    @Property(seed = "1", tries = 300)
    void theBoundsHoldTheAnswerOnAnyBudget(@ForAll("seeds") long seed) {
        RandomCase test = seed % 2 == 0
                ? RandomCase.medium(seed)
                : RandomCase.medium(seed).withManyTerminals(seed);
        Analyzer analyzer = test.analyzer();
        double exact = analyzer.reliability(test.direction()).unreliability();
        for (Analyzer inexact : List.of(
                analyzer.withBudget(STARVED).withSamples(10),
                analyzer.withMethod(Method.BOUNDS),
                analyzer.withMethod(Method.SAMPLING).withSamples(50))) {
            assertHolds(inexact.withSeed(seed).reliability(test.direction()), exact);
        }
    }

    private static void assertHolds(Reliability result, double exact) {
        Bounds bounds = result.bounds();
        double slack = result.isExact() ? 1e-12 * exact : 0;
        assertThat(exact).isBetween(bounds.lower() - slack, bounds.upper() + slack);
        assertThat(result.unreliability()).isBetween(bounds.lower(), bounds.upper());
        result.estimate().ifPresent(estimate -> {
            assertThat(List.of(bounds.lower(), estimate.lower(), estimate.upper(), bounds.upper()))
                    .isSorted();
            assertThat(result.unreliability()).isBetween(estimate.lower(), estimate.upper());
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0.999, 0.99999, 0.999999999})
    void theSamplerIsAsGoodForRareFailuresOfNodesLinksAndGroups(double availability) {
        Network network = withGroups(Networks.grid(7, 7), 6, availability);
        Analyzer analyzer = Analyzer.of(network, perfectEnds(availability, availability));
        Direction direction = network.direction("8", "40");
        double exact = analyzer.reliability(direction).unreliability();
        Reliability sampled =
                analyzer.withMethod(Method.SAMPLING).withSamples(20_000).reliability(direction);
        Estimate estimate = sampled.estimate().orElseThrow();
        assertHolds(sampled, exact);
        assertThat(sampled.isExact()).isFalse();
        assertThat(estimate.samples()).isEqualTo(20_000);
        assertThat(estimate.upper() / estimate.lower()).isLessThan(1.02);
        assertThat(sampled.unreliability()).isCloseTo(exact, withinPercentage(1.5));
    }

    @Test
    void aSeedAndACountGiveTheSameFiguresOnAnyThreads() {
        Analyzer analyzer = Analyzer.of(WIDE, perfectEnds(0.97, 0.99))
                .withMethod(Method.SAMPLING)
                .withSamples(5000);
        List<List<Object>> figures = new ArrayList<>();
        for (int threads : new int[] {1, 2, 5}) {
            Ranking ranking =
                    analyzer.withBudget(Budget.standard().withThreads(threads)).rank(ACROSS);
            Reliability result = ranking.reliability();
            figures.add(List.of(result.probability(), result.bounds(), result.estimate(), ranking.elements()));
        }
        assertThat(figures).containsOnly(figures.get(0));
        assertThat(analyzer.withSeed(2).reliability(ACROSS).probability())
                .isNotEqualTo(figures.get(0).get(0));
    }

    @Test
    void onlyTheBoundsGiveAVerdict() {
        Analyzer analyzer = Analyzer.of(WIDE).withBudget(STARVED);
        Bounds bounds = analyzer.reliability(ACROSS).bounds();
        Map<Double, Verdict> verdicts = Map.of(
                bounds.lower() * 0.999, Verdict.NOT_MET,
                bounds.lower() * 1.001, Verdict.UNDECIDED,
                bounds.upper() * 0.999, Verdict.UNDECIDED,
                bounds.upper() * 1.001, Verdict.MET);
        verdicts.forEach((allowed, verdict) -> assertThat(
                        analyzer.reliability(ACROSS.requiring(Probability.of(1 - allowed, allowed)))
                                .verdict())
                .contains(verdict));
    }

    /** Perfect elements and those that are never up are in it, whose importance no plain sample would show. */
    @Property(seed = "2", tries = 60)
    void anEstimatedRankingIsCloseToTheExactOne(@ForAll("seeds") long seed) {
        RandomCase test = seed % 2 == 0
                ? RandomCase.medium(seed)
                : RandomCase.medium(seed).withManyTerminals(seed);
        Ranking exact = test.analyzer().rank(test.direction());
        Ranking estimated =
                test.analyzer().withMethod(Method.SAMPLING).withSamples(30_000).rank(test.direction());
        Map<Element, Ranking.Entry> entries = new HashMap<>();
        estimated.elements().forEach(entry -> entries.put(entry.element(), entry));
        assertThat(estimated.reliability().isExact()).isFalse();
        for (Ranking.Entry expected : exact.elements()) {
            Ranking.Entry entry = entries.get(expected.element());
            assertThat(entry.singlePointOfFailure()).isEqualTo(expected.singlePointOfFailure());
            assertThat(entry.criticality().orElse(0))
                    .isCloseTo(expected.criticality().orElse(0), within(0.03));
            assertThat(entry.birnbaum()).isCloseTo(expected.birnbaum(), within(0.05));
            assertThat(entry.unreliabilityIfPerfect())
                    .isCloseTo(
                            expected.unreliabilityIfPerfect(),
                            within(0.03 * exact.reliability().unreliability()));
        }
    }

    @Test
    void aPerfectNodeAndTheOutagesAreEstimatedToo() {
        Network grid = Networks.grid(7, 7);
        Analyzer analyzer = Analyzer.of(
                grid,
                Scenario.builder()
                        .linkFigures(Networks.figures("mtbf=100000, mttr=1"))
                        .build());
        Direction direction = grid.direction("0", "48");
        Ranking exact = analyzer.rank(direction);
        Ranking estimated =
                analyzer.withMethod(Method.SAMPLING).withSamples(50_000).rank(direction);
        assertThat(estimated.reliability().warnings()).noneMatch(warning -> warning.startsWith("Very few samples"));
        assertThat(ifDown(estimated, grid.node("1"))).isCloseTo(ifDown(exact, grid.node("1")), withinPercentage(10));
        assertThat(estimated.reliability().outages().orElseThrow().perYear())
                .isCloseTo(exact.reliability().outages().orElseThrow().perYear(), withinPercentage(3));
    }

    /** Two of the start's links lead to one perfect node, whose loss would matter far more than any link's. */
    @Test
    void aPerfectNodeDoesNotCrowdOutTheRealFailures() {
        Network network = Networks.grid(7, 7).toBuilder()
                .link(null, "0", "1", Attributes.NONE)
                .link(null, "0", "8", Attributes.NONE)
                .build();
        Analyzer analyzer = Analyzer.of(network, Networks.uniform(0.999999999, 1));
        Direction direction = network.direction("0", "24");
        Ranking exact = analyzer.rank(direction);
        Ranking estimated =
                analyzer.withMethod(Method.SAMPLING).withSamples(20_000).rank(direction);
        assertThat(estimated.elements().get(0).criticality().orElseThrow())
                .isCloseTo(exact.elements().get(0).criticality().orElseThrow(), within(0.02));
        assertThat(ifDown(estimated, network.node("1")))
                .isCloseTo(ifDown(exact, network.node("1")), withinPercentage(5));
    }

    @Test
    void aRankingFromTooFewFailuresSaysSoAndBlamesNoOneForTheRest() {
        Ranking ranking = Analyzer.of(WIDE, Networks.uniform(0.99, 0.99999))
                .withBudget(STARVED)
                .rank(ACROSS);
        assertThat(ranking.reliability().warnings()).anyMatch(warning -> warning.startsWith("Very few samples"));
        assertThat(ranking.elements())
                .filteredOn(Ranking.Entry::singlePointOfFailure)
                .hasSize(2)
                .allMatch(end -> end.criticality().orElseThrow() < 0.06);
    }

    private static double ifDown(Ranking ranking, Element element) {
        return ranking.elements().stream()
                .filter(entry -> entry.element().equals(element))
                .findFirst()
                .orElseThrow()
                .unreliabilityIfDown();
    }

    /** Each is stopped as soon as its progress shows the target met, which a slow machine only delays. */
    @Test
    void theWideNetworksOfTheCorpus() throws IOException {
        Map<String, Network> networks = new HashMap<>();
        for (String[] row : Shared.rows("expected/wide.tsv")) {
            double links = Double.parseDouble(row[5]);
            double target = links == 0.999 ? 1.01 : links == 0.99 ? 1.25 : 5;
            Network network =
                    networks.computeIfAbsent(row[0], name -> NetworkFiles.read(Shared.file("corpus/" + name)));
            AtomicBoolean met = new AtomicBoolean();
            Bounds bounds = Analyzer.of(network, perfectEnds(links, Double.parseDouble(row[6])))
                    .withMethod(Method.BOUNDS)
                    .withProgress(now ->
                            met.set(now.bounds().upper() < target * now.bounds().lower()))
                    .withStop(met::get)
                    .reliability(network.direction(row[3], row[4]))
                    .bounds();
            assertThat(bounds.upper()).as(row[0]).isBetween(Double.parseDouble(row[7]), target * bounds.lower());
            assertThat(bounds.lower()).as(row[0]).isLessThan(Double.parseDouble(row[8]));
        }
    }

    @Test
    void progressClosesInAndAStopKeepsTheBest() {
        List<Progress> heard = new CopyOnWriteArrayList<>();
        Reliability result = Analyzer.of(WIDE, Networks.uniform(0.7, 1))
                .withProgress(heard::add)
                .withStop(() -> heard.size() > 3)
                .reliability(ACROSS);
        assertThat(heard.stream().map(Progress::fraction)).isSorted();
        assertThat(heard.stream().map(now -> now.bounds().lower())).isSorted();
        assertThat(heard.stream().map(now -> -now.bounds().upper())).isSorted();
        assertThat(result.bounds().upper())
                .isLessThanOrEqualTo(heard.get(3).bounds().upper());
        assertThat(result.estimate()).isPresent();
    }

    @Test
    void aStopLeavesOutTheDirectionsThatWereNotBegun() {
        assertThat(Analyzer.of(WIDE).withStop(() -> true).reliabilities(List.of(ACROSS, ACROSS, ACROSS)))
                .singleElement()
                .matches(result -> result.bounds().lower() > 0);
    }

    @Test
    void anInterruptEndsEveryThread() {
        Thread asker = Thread.currentThread();
        Analyzer analyzer = Analyzer.of(WIDE, Networks.uniform(0.7, 1))
                .withBudget(Budget.standard().withThreads(4))
                .withProgress(now -> asker.interrupt());
        for (Runnable question :
                List.<Runnable>of(() -> analyzer.rank(ACROSS), () -> analyzer.reliabilities(List.of(ACROSS, ACROSS)))) {
            assertThatThrownBy(question::run)
                    .isInstanceOfSatisfying(
                            LimitException.class, e -> assertThat(e.limit()).isEqualTo(LimitException.Limit.CANCELLED));
            assertThat(Thread.interrupted()).isTrue();
            assertThat(Thread.getAllStackTraces().keySet())
                    .noneMatch(thread -> thread.getName().startsWith("weaklink-worker"));
        }
    }

    /** No state could hold this frontier, nor all these groups. */
    @Test
    void autoAnswersWhereNoSweepOfTheWholeCanBegin() {
        Budget brief = Budget.standard().withTimeLimit(Duration.ofMillis(300));
        Network complete = Networks.complete(300);
        assertHolds(
                Analyzer.of(complete, Networks.uniform(0.1, 1))
                        .withBudget(brief)
                        .reliability(complete.direction("0", "1")),
                2 * Math.pow(0.9, 299) * (1 + 1e-9));
        Network grouped = withGroups(WIDE, 300, 0.99);
        Reliability result = Analyzer.of(grouped).withBudget(brief).reliability(grouped.direction("0", "624"));
        assertThat(result.bounds().lower()).isGreaterThan(1e-4);
        assertThat(result.bounds().upper()).isLessThan(1);
    }

    private static Scenario perfectEnds(double links, double nodes) {
        return Scenario.builder()
                .linkFigures(Networks.figures("p=" + links))
                .nodeFigures(Networks.figures("p=" + nodes))
                .perfectTerminals()
                .build();
    }

    /** Each group has up to three links, anywhere. */
    private static Network withGroups(Network network, int count, double availability) {
        Random random = new Random(count);
        Map<String, String> members = new HashMap<>();
        Map<String, String> figures = new HashMap<>();
        for (int i = 0; i < 3 * count; i++) {
            Link link = network.links().get(random.nextInt(network.links().size()));
            members.put("link:" + link.id(), "groups=g" + i / 3);
            figures.put("group:g" + i / 3, "p=" + availability);
        }
        return Networks.with(Networks.with(network, members), figures);
    }
}
