package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Networks.attributes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.weaklink.budget.Budget;
import io.weaklink.budget.LimitException;
import io.weaklink.format.NetworkFiles;
import io.weaklink.network.Attributes;
import io.weaklink.network.Centres;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import io.weaklink.testing.Networks;
import io.weaklink.testing.Shared;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** All sites at once, against reference values and on the edges of the definitions. */
class SitesValuesTest {
    private static final Network BRIDGE = Networks.with(
            Networks.bridge(), Map.of("node:2", "users=100", "node:3", "users=200", "node:4", "users=700"));

    private static Sites sites(Network network, String centres) {
        return Analyzer.of(network).sites(Centres.of(network.nodes(centres)));
    }

    private static Sites.Site site(Sites sites, String id) {
        return sites.sites().stream()
                .filter(site -> site.node().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theBridgeWithUsers() {
        Sites sites = sites(BRIDGE, "1");
        assertThat(sites.sites()).extracting(site -> site.node().id()).containsExactly("4", "3", "2");
        assertClose(site(sites, "2").reliability().unreliability(), 0.005144);
        assertClose(site(sites, "3").reliability().unreliability(), 0.005304);
        assertClose(sites.usersCutOff(), 26.12105);
        assertClose(sites.userMinutesPerYear().orElseThrow(), 13_729_223.88);
        assertThat(site(sites, "4").failuresToCut()).isEqualTo(2);
        assertThat(site(sites, "4").likeliestCut().orElseThrow().elements())
                .containsExactly(BRIDGE.link("4"), BRIDGE.link("5"));
        double[] ifDown = {119.944, 71.6885, 48.5, 110.27525, 144.787};
        double[] birnbaum = {98.761, 50.6305, 22.605, 105.19275, 139.607};
        for (Sites.WeakLink entry : sites.elements()) {
            int link = BRIDGE.links().indexOf(entry.element());
            if (link >= 0) {
                assertClose(entry.usersCutOffIfDown(), ifDown[link]);
                assertClose(entry.birnbaum(), birnbaum[link]);
            }
        }
    }

    @Test
    void everySiteOfThreeRealMaps() throws IOException {
        Map<String, Sites> results = new HashMap<>();
        List<String[]> rows = Shared.rows("expected/sites.tsv");
        for (String[] row : rows) {
            Sites sites = results.computeIfAbsent(row[0], file -> {
                Network network = NetworkFiles.read(Shared.file("corpus/" + file));
                return Analyzer.of(network, Networks.uniform(Double.parseDouble(row[2]), Double.parseDouble(row[3])))
                        .sites(Centres.of(network.nodes(row[1])));
            });
            Sites.Site site = site(sites, row[4]);
            assertClose(site.reliability().unreliability(), Double.parseDouble(row[5]));
            assertClose(
                    sites.elements().stream()
                            .filter(entry -> entry.element().equals(site.node()))
                            .findFirst()
                            .orElseThrow()
                            .birnbaum(),
                    Double.parseDouble(row[6]));
        }
        assertThat(results.values().stream()
                        .mapToInt(sites -> sites.sites().size())
                        .sum())
                .isEqualTo(rows.size());
    }

    @Test
    void aSiteInAnotherComponentHasAReasonAndDrownsNothing() {
        Sites sites = sites(
                BRIDGE.toBuilder().node("far", attributes("users=1000000")).build(), "1");
        assertThat(site(sites, "far").reliability().unreliability()).isEqualTo(1);
        assertThat(site(sites, "far").reliability().whyUnreachable().orElseThrow())
                .contains("different components");
        assertClose(sites.usersCutOff(), 1_000_026.12105);
        assertClose(
                sites.elements().get(0).criticality().orElseThrow(),
                sites(BRIDGE, "1").elements().get(0).criticality().orElseThrow());
    }

    @Test
    void aCentreIsASiteOnlyIfItHasUsers() {
        assertThat(sites(Networks.bridge(), "1,2").sites()).hasSize(2);
        assertThat(sites(Networks.bridge(), "1,2").statements()).anyMatch(text -> text.contains("counts as one"));
        assertThat(sites(BRIDGE, "1,2").sites()).hasSize(3);
        assertThat(sites(BRIDGE, "4").statements()).anyMatch(text -> text.contains("count as none: 1 of 4"));
    }

    @Test
    void usersAreReadAsPeopleWriteThem() {
        Map<String, String> typed =
                Map.of("node:2", "Population=1 200", "node:3", "customers=1,200", "node:4", "subscribers=0");
        assertThat(sites(Networks.with(Networks.bridge(), typed), "1").users()).isEqualTo(2400);
        Network both = Networks.with(BRIDGE, Map.of("node:1", "population=5", "node:2", "population=9000"));
        assertThat(sites(both, "1").users()).isEqualTo(1000);
        assertThat(Analyzer.of(both)
                        .sites(Centres.of(both.nodes("1")).withUsersFrom("population"))
                        .users())
                .isEqualTo(9005);
        assertThat(sites(Networks.with(BRIDGE, Map.of("node:2", "users=1.200")), "1")
                        .warnings())
                .singleElement()
                .asString()
                .contains("1.2");
    }

    @Test
    void aLongChainKeepsTheDigitsOfItsReliability() {
        Network chain = Networks.grid(1, 3000);
        Sites sites = Analyzer.of(chain, Networks.uniform(0.9, 1)).sites(Centres.of(chain.nodes("0")));
        assertClose(site(sites, "2999").reliability().reliability(), Math.pow(0.9, 2999));
    }

    @Test
    void onlySitesThatAGuessMattersToAreMarked() {
        Network network = BRIDGE.toBuilder()
                .node("5")
                .link("6", "4", "5", Attributes.NONE)
                .build();
        Sites sites = sites(network, "1");
        assertThat(sites.sites())
                .filteredOn(Sites.Site::restsOnGuess)
                .extracting(site -> site.node().id())
                .containsExactly("5");
        assertThat(sites.guessedLinks()).containsExactly(network.link("6"));
    }

    @Test
    void perfectTerminalsAreTakenOnlyWhereTheyMeanTheCentres() {
        Network network = Networks.with(BRIDGE, Map.of("node:1", "p=0.9"));
        Analyzer analyzer =
                Analyzer.of(network, Scenario.builder().perfectTerminals().build());
        assertClose(analyzer.sites(Centres.of(network.nodes("1"))).usersCutOff(), 26.12105);
        assertThatThrownBy(() -> analyzer.sites(Centres.of(network.nodes("2"))))
                .isInstanceOf(NetworkException.class)
                .hasMessageContaining("Perfect terminals");
    }

    @Test
    void theRiskOfAWorkIsTheUnreliabilityPlusTheOutagesExpected() {
        Network pair = Network.builder()
                .node("c")
                .node("s")
                .link("a", "c", "s", attributes("mtbf=990, mttr=10"))
                .link("b", "c", "s", attributes("mtbf=990, mttr=10"))
                .build();
        Impact impact = Analyzer.of(pair).impact(Centres.of(pair.nodes("c")).whileDown(List.of(pair.link("a"))));
        assertThat(impact.disruption().unprotected()).containsExactly(pair.node("s"));
        assertClose(impact.before().usersCutOff(), 1e-4);
        assertClose(impact.risk(impact.after().sites().get(0), 4).orElseThrow(), 0.01 + 4 * 0.001);
    }

    @Test
    void sampledIntervalsHoldTheExactFiguresAboutAsOftenAsTheySay() {
        Network grid = Networks.grid(4, 5);
        Analyzer analyzer = Analyzer.of(grid, Networks.uniform(0.95, 0.99));
        Centres centres = Centres.of(grid.nodes("0"));
        Sites exact = analyzer.sites(centres);
        int held = 0;
        int heldForASite = 0;
        for (int seed = 0; seed < 40; seed++) {
            // Enough for a pilot run, so that the samples are weighted.
            Sites sampled = analyzer.withMethod(Method.SAMPLING)
                    .withSamples(70_000)
                    .withSeed(seed)
                    .sites(centres);
            held += holds(sampled.estimate().orElseThrow(), exact.usersCutOff());
            heldForASite += holds(
                    site(sampled, "19").reliability().estimate().orElseThrow(),
                    site(exact, "19").reliability().unreliability());
            assertThat(sampled.usersCutOff()).isCloseTo(exact.usersCutOff(), withinPercentage(3));
            assertThat(sampled.elements().get(0).element())
                    .isEqualTo(exact.elements().get(0).element());
        }
        assertThat(List.of(held, heldForASite)).allMatch(count -> count >= 35);
    }

    private static int holds(Estimate estimate, double truth) {
        return estimate.lower() <= truth && truth <= estimate.upper() ? 1 : 0;
    }

    @Test
    void sampledImportanceIsNearTheExactForEveryKindOfElement() {
        Network network = Networks.with(
                Networks.grid(3, 4)
                        .withAttributes(
                                element -> element.id().matches("[56]") ? attributes("groups=g") : Attributes.NONE),
                Map.of("group:g", "p=0.9", "node:3", "p=1"));
        Analyzer analyzer = Analyzer.of(network, Networks.uniform(0.9, 0.97));
        Centres centres = Centres.of(network.nodes("0")).whileDown(List.of(network.link("8--9")));
        Map<Element, Double> exact = analyzer.sites(centres).elements().stream()
                .collect(Collectors.toMap(Sites.WeakLink::element, Sites.WeakLink::birnbaum));
        for (Sites.WeakLink entry : analyzer.withMethod(Method.SAMPLING)
                .withSamples(600_000)
                .sites(centres)
                .elements()) {
            assertThat(entry.birnbaum())
                    .as("%s", entry.element())
                    .isCloseTo(exact.get(entry.element()), withinPercentage(10));
        }
    }

    @Test
    void aFixedCountOfSamplesGivesTheSameFiguresOnAnyThreads() {
        Network grid = Networks.grid(20, 20);
        Analyzer analyzer = Analyzer.of(grid, Networks.uniform(0.9, 0.99)).withSamples(5000);
        Centres centres = Centres.of(grid.nodes("0"));
        Sites one = analyzer.withBudget(Budget.standard().withThreads(1)).sites(centres);
        assertThat(one.isExact()).isFalse();
        assertThat(analyzer.withBudget(Budget.standard().withThreads(3))
                        .sites(centres)
                        .usersCutOff())
                .isEqualTo(one.usersCutOff());
        assertThatThrownBy(() -> analyzer.withMethod(Method.FRONTIER)
                        .withBudget(Budget.standard().withTimeLimit(Duration.ofMillis(300)))
                        .sites(centres))
                .isInstanceOf(LimitException.class);
    }

    @Test
    void centresComeFromMarksElseFromSavedDirections() {
        Network saved = BRIDGE.toBuilder()
                .direction("2", List.of("1", "4"), null)
                .direction("3", List.of("1"), null)
                .build();
        assertThat(Centres.savedIn(saved).orElseThrow().nodes()).containsExactly(saved.node("1"));
        Network marked = Networks.with(saved, Map.of("node:2", "Center=Так", "node:3", "centre=Kyiv"));
        assertThat(Centres.savedIn(marked).orElseThrow().nodes()).containsExactly(marked.node("2"));
        Network fan = BRIDGE.toBuilder()
                .direction("4", List.of("1"), null)
                .direction("4", List.of("2"), null)
                .build();
        assertThat(Centres.savedIn(fan).orElseThrow().nodes()).containsExactly(fan.node("4"));
        assertThat(Centres.savedIn(BRIDGE)).isEmpty();
    }
}
