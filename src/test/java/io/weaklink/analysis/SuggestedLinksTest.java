package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.budget.Budget;
import io.weaklink.budget.internal.Meter;
import io.weaklink.failure.Probability;
import io.weaklink.network.Attributes;
import io.weaklink.network.Candidate;
import io.weaklink.network.Direction;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which new links a plan considers, and what it takes their length, price and figures to be. */
class SuggestedLinksTest {
    /** Node n lies on the equator at the nth longitude. */
    private static Network chainAt(double... longitudes) {
        Map<String, String> places = new HashMap<>();
        for (int node = 0; node < longitudes.length; node++) {
            places.put("node:" + node, "latitude=0, longitude=" + longitudes[node]);
        }
        return Networks.with(Networks.grid(1, longitudes.length), places);
    }

    private static List<String> suggested(Network network, Direction... directions) {
        Planner planner = Planner.of(Analyzer.of(network), List.of(directions)).withSuggestedLinks(1);
        List<Candidate> found = new LinkSuggestions(planner, Meter.start(Budget.standard())).find(new ArrayList<>());
        return found.stream()
                .map(link -> link.source().id() + "-" + link.target().id())
                .toList();
    }

    @Test
    void aNewLinkIsTheRouteLongAndLikeTheMedianCable() {
        Network network = Networks.with(
                chainAt(0, 3, 4, 1),
                Map.of(
                        "link:0--1", "length_km=100, failure_rate=0.02, mttr=2",
                        "link:1--2", "length_km=10, failure_rate=0.003, mttr=30",
                        "link:2--3", "length_km=200, failure_rate=0.02, mttr=10"));
        Analyzer analyzer =
                Analyzer.of(network, Scenario.builder().routeFactor(2).build());
        Plan plan = Planner.of(analyzer, List.of(network.direction("0", "3")))
                .withMaxCopies(1)
                .withSuggestedLinks(0.5)
                .within(120);
        Link built = plan.network().link("0", "3");
        double km = 222.4;
        double gamma = km * 0.0002 * 10;
        assertThat(built.figures().lengthKm()).hasValue(km);
        assertClose(plan.cost(), km / 2);
        assertClose(plan.after().get(0).unreliability(), plan.before().get(0).unreliability() * gamma / (1 + gamma));
        assertThat(String.join("\n", plan.statements())).contains("times 2, at 0.5 a km", "as the median link");
    }

    @Test
    void theWeakestCutGetsItsShortestBridgeAndOneFromEitherEnd() {
        Network network = Networks.with(
                chainAt(-9, 0.5, 0, 2, 1.75, 9)
                        .withAttributes(
                                element -> element instanceof Link ? Networks.attributes("p=1") : element.attributes()),
                Map.of("link:2--3", "p=0.9"));
        assertThat(suggested(network, network.direction("0", "5"))).containsExactly("1-4", "0-4", "1-5");
    }

    @Test
    void nodesThatAreLinkedGetNoSuggestion() {
        Network pair = chainAt(0, 1);
        assertThat(suggested(pair, pair.direction("0", "1"))).isEmpty();
    }

    @Test
    void theDirectionThatIsFurthestFromItsRequirementComesFirst() {
        Network network = chainAt(0, 1, 2, 3, 4, 5);
        for (boolean firstIsStrict : new boolean[] {true, false}) {
            assertThat(suggested(
                            network.without(List.of(network.link("2", "3"))),
                            network.direction("0", "2").requiring(Probability.of(firstIsStrict ? 0.9999 : 0.99)),
                            network.direction("3", "5").requiring(Probability.of(0.999))))
                    .containsExactlyElementsOf(firstIsStrict ? List.of("0-2", "3-5") : List.of("3-5", "0-2"));
        }
    }

    @Test
    void separatePartsAreJoinedWhereTheyAreNearest() {
        Network chain = chainAt(0, 1, 5, 3);
        Network apart = chain.without(List.of(chain.link("1", "2"))).toBuilder()
                .node("unlocated", Attributes.NONE)
                .link("0", "unlocated", 0.9)
                .build();
        assertThat(suggested(apart, apart.direction("0", "2"))).first().isEqualTo("1-3");
    }
}
