package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.failure.Measure;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A result says what was assumed, for how many elements, and nothing that was not. */
class StatedAssumptionsTest {
    private static final String RATES = "mtbf=99, mttr=1";

    private static Network chain(Map<String, String> attributes) {
        return Networks.with(Networks.grid(1, 4), attributes);
    }

    private static Assumptions assumed(Network network, Scenario.Builder scenario) {
        return Analyzer.of(network, scenario.build()).assumptions();
    }

    private static void assertEachContains(List<String> sentences, String... parts) {
        assertThat(sentences).hasSameSizeAs(parts);
        for (int i = 0; i < parts.length; i++) {
            assertThat(sentences.get(i)).contains(parts[i]);
        }
    }

    @Test
    void aNetworkWithAllItsFiguresRestsOnTheModelAlone() {
        Network network = Networks.with(
                Networks.of(2, 0, 1), Map.of("node:0", "p=1", "node:1", "p=0", "link:0--1", "mtbf=4, mttr=4"));
        Assumptions assumed = assumed(network, Scenario.builder());
        assertEachContains(assumed.statements(), "Measure steady", "Elements fail independently; any path");
        assertThat(assumed.warnings()).isEmpty();
    }

    @Test
    void guessesAndPerfectNodesAreCounted() {
        Network network = chain(Map.of("link:0--1", "p=0.9, copies=2", "node:0", "p=0.9"));
        Assumptions assumed = assumed(network, Scenario.builder().perfectTerminals());
        assertEachContains(
                assumed.statements(),
                "guess for 2 of the 3 links",
                "never fail: 3 of the 4 nodes",
                "The ends of a direction never fail.",
                "Measure steady",
                "independently; copies take over at once");
        assertThat(network.links().stream().map(assumed::isAssumed)).containsExactly(false, true, true);
        assertThat(assumed(Networks.of(2, 0, 1), Scenario.builder())
                        .statements()
                        .get(0))
                .contains("guess for the one link");
    }

    @Test
    void defaultsAreCountedWhereTheyStandInAndWhereTheyFillAGap() {
        Assumptions assumed = assumed(
                chain(Map.of("link:0--1", "mtbf=9", "link:1--2", RATES)),
                Scenario.builder().linkFigures(figures("mtbf=50, mttr=2")).nodeFigures(figures("unavailability=0.1")));
        assertEachContains(
                assumed.statements(),
                "mtbf 50, mttr 2, is used for 1 of the 3 links",
                "The default, mttr 2, fills a gap in the figures of 1 of the 3 links",
                "availability 0.9, is used for all 4 nodes",
                "Measure steady",
                "4 of them lack an MTBF",
                "independently");
        assertThat(assumed.warnings()).isEmpty();
    }

    @Test
    void lengthsAreCountedByWhereTheyCameFrom() {
        Network network = Networks.with(
                Networks.grid(1, 9),
                Map.of(
                        "node:0", "latitude=0, longitude=0",
                        "node:1", "latitude=0, longitude=1",
                        "link:1--2", "length_km=10",
                        "link:2--3", "length_km=20",
                        "link:3--4", "length_km=30, p=0.9",
                        "link:4--5", "gamma=0.1"));
        Assumptions assumed = assumed(
                network, Scenario.builder().cutsPer1000Km(2).routeFactor(1.5).linkFigures(figures("mttr=24")));
        assertThat(String.join("\n", assumed.statements()))
                .contains(
                        "cut 2 times per 1,000 km a year. Lengths: 2 stated, 1 from the great circle times 1.5",
                        "No length is known for 3 of the 8 links",
                        "5 of them lack an MTBF");
        assertThat(assumed.warnings()).isEmpty();
    }

    @Test
    void asManyStatedLengthsAsMeasuredOnesAreStillUsed() {
        Network network = Networks.with(
                Networks.grid(1, 3),
                Map.of(
                        "node:0", "latitude=0, longitude=0",
                        "node:1", "latitude=0, longitude=1",
                        "link:1--2", "length_km=10"));
        Assumptions assumed =
                assumed(network, Scenario.builder().cutsPer1000Km(2).linkFigures(figures("mttr=24")));
        assertThat(assumed.statements().get(0)).contains("1 stated, 1 from the great circle");
        assertThat(assumed.warnings()).isEmpty();
    }

    @Test
    void theTimeIsNamedOnlyWhereItCounts() {
        Network mixed = chain(Map.of("link:0--1", RATES, "link:1--2", "gamma=0.1, beta=0.1", "node:0", "p=0.9"));
        Assumptions timed = assumed(mixed, Scenario.builder().time(5));
        assertThat(timed.time()).hasValue(5);
        assertThat(String.join("\n", timed.statements())).contains("after 5 h", "bare availability (2 in all)");
        assertEachContains(timed.warnings(), "a beta and no failure rate (1 in all)");

        Assumptions steady = assumed(mixed, Scenario.builder().time(5).measure(Measure.STEADY));
        assertThat(steady.time()).isEmpty();
        assertEachContains(steady.warnings(), "uses neither a time nor beta");

        Assumptions bare = assumed(chain(Map.of()), Scenario.builder().time(5));
        assertThat(bare.time()).hasValue(5);
        assertThat(bare.warnings()).isEmpty();
        assertThat(assumed(chain(Map.of()), Scenario.builder().measure(Measure.MISSION))
                        .statements())
                .anyMatch(sentence -> sentence.contains("stays up for any time"));
        Network ratios = chain(Map.of("link:0--1", RATES + ", beta=0.1", "link:1--2", "gamma=0.1, beta=0.1"));
        assertThat(assumed(ratios, Scenario.builder()).statements())
                .anyMatch(sentence -> sentence.contains("the time that beta stands for"));
    }

    @Test
    void aDefaultThatNoElementTakesIsPointedOut() {
        Network described =
                Networks.with(Networks.of(2, 0, 1), Map.of("node:0", "p=0.9", "node:1", "p=0.9", "link:0--1", "p=0.9"));
        assertEachContains(
                assumed(
                                described,
                                Scenario.builder()
                                        .nodeFigures(figures("p=0.5"))
                                        .gamma(0.1)
                                        .beta(0.1))
                        .warnings(),
                "node availability changes nothing",
                "gamma changes nothing",
                "beta changes nothing");
        assertThat(assumed(chain(Map.of()), Scenario.builder().gamma(0.1).beta(0.1))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aDefaultBetaGivesWayToRatesAndATime() {
        Scenario.Builder scenario = Scenario.builder().beta(0.5).measure(Measure.NO_REPAIR);
        Network network = chain(Map.of("link:0--1", "mtbf=100", "link:1--2", "mttr=10, gamma=0.1"));
        Analyzer untimed = Analyzer.of(network, scenario.build());
        Analyzer timed = Analyzer.of(network, scenario.time(10).build());
        for (int link = 0; link < 3; link++) {
            assertClose(untimed.availability(network.links().get(link)).complement(), -Math.expm1(-0.5));
            assertClose(
                    timed.availability(network.links().get(link)).complement(), -Math.expm1(link < 2 ? -0.1 : -0.5));
        }
    }

    @Test
    void swappedRatesAndAnEmptyGroupArePointedOut() {
        String swapped = "mtbf=1, mttr=99";
        Network network = chain(Map.of("node:0", swapped, "node:1", swapped, "node:2", swapped)).toBuilder()
                .group("duct", Networks.attributes("p=0.9"))
                .build();
        assertEachContains(
                assumed(network, Scenario.builder()).warnings(), "node 0 and 2 more", "No element is in group duct");
    }

    @Test
    void aWhatIfNamesTheParallelLinkThatStaysUp() {
        Network network = Networks.of(3, 0, 1, 1, 0, 1, 2);
        Assumptions assumed =
                assumed(network, Scenario.builder().down(network.links().get(0)));
        assertThat(assumed.down()).containsExactly(network.links().get(0));
        assertThat(assumed.statements().get(0))
                .endsWith("is down. The parallel link " + network.links().get(1).id() + " stays up.");
    }
}
