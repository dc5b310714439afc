package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What goes with an exact reliability: why nothing works, outages, what would be enough, and the order of lists. */
class ResultDetailsTest {
    private static Network chain(Map<String, String> attributes) {
        return Networks.with(Networks.grid(1, 3), attributes);
    }

    private static Reliability across(Network chain) {
        return Analyzer.of(chain).reliability(chain.direction("0", "2"));
    }

    @Test
    void whatKeepsADirectionFromWorkingIsNamed() {
        Network network = chain(Map.of("node:1", "p=0", "node:2", "p=0"));
        Analyzer analyzer = Analyzer.of(network);
        assertThat(across(network).whyUnreachable()).contains("2 is never up.");
        assertThat(analyzer.reliability(Direction.toAny(
                                network.node("0"), network.nodes().subList(1, 3)))
                        .whyUnreachable())
                .contains("No target is ever up.");
        assertThat(analyzer.reliability(Direction.all(network.nodes())).whyUnreachable())
                .contains("1 is never up.");

        Network split = Networks.of(3, 1, 2);
        assertThat(Analyzer.of(split).reliability(Direction.all(split.nodes())).whyUnreachable())
                .contains("No path that can work joins 0 and 1.");
    }

    @Test
    void whereNoPathWorksNothingIsASinglePointOfFailure() {
        Network network = chain(Map.of("link:1--2", "p=0"));
        assertThat(Analyzer.of(network).rank(network.direction("0", "2")).elements())
                .hasSize(5)
                .noneMatch(Ranking.Entry::singlePointOfFailure);
    }

    @Test
    void aDirectionsOwnWhatIfCountsForItAlone() {
        Network bridge = Networks.bridge();
        Analyzer analyzer = Analyzer.of(bridge);
        Direction direction = bridge.direction("1", "4");
        assertClose(
                analyzer.reliability(direction.whileDown(List.of(bridge.node("2"))))
                        .unreliability(),
                1 - 0.9 * 0.85);
        assertClose(analyzer.reliability(direction).unreliability(), 0.0350655);
    }

    @Test
    void outagesNeedRatesOnSomeElementAndOnAllThatCanChange() {
        String rates = "mtbf=99, mttr=1";
        assertThat(across(chain(Map.of("link:0--1", "p=1", "link:1--2", "p=1"))).outages())
                .isEmpty();
        assertThat(across(chain(Map.of("link:0--1", rates, "link:1--2", "p=0.9")))
                        .outages())
                .isEmpty();
        Network withDeadLink = chain(Map.of("link:0--1", rates, "link:1--2", "p=1")).toBuilder()
                .link("0", "2", 0)
                .build();
        assertClose(across(withDeadLink).outages().orElseThrow().perYear(), 87.6);
    }

    @Test
    void onlyARepairThatIsEnoughIsSaidToBe() {
        Network network = chain(Map.of("link:0--1", "p=0.9", "link:1--2", "p=0.99"));
        Ranking ranking = Analyzer.of(network).rank(network.direction("0", "2").requiring(Probability.of(0.99)));
        assertThat(ranking.elements().stream()
                        .filter(ranking::meetsRequirementIfPerfect)
                        .map(entry -> entry.element().id()))
                .containsExactly("0--1");
    }

    @Test
    void pathsThatAllButNeverWorkStillComeLikeliestFirst() {
        Network network = Networks.of(2).toBuilder()
                .link("0", "1", 1e-30)
                .link("0", "1", 1e-20)
                .link("0", "1", 1e-25)
                .build();
        assertThat(Analyzer.of(network).paths(network.direction("0", "1")).paths().stream()
                        .map(path -> path.probability().value()))
                .containsExactly(1e-20, 1e-25, 1e-30);
    }

    @Test
    void equallyLikelyCutsComeInTheOrderOfTheirIds() {
        Network network = Networks.grid(1, 6);
        assertThat(Analyzer.of(network).cuts(network.direction("0", "5"), 1).cuts().stream()
                        .flatMap(cut -> cut.elements().stream())
                        .map(Element::id))
                .containsExactly("0--1", "1--2", "2--3", "3--4", "4--5");
    }

    @Test
    void theGraphIsWeightedByAvailability() {
        Network network = chain(Map.of("link:0--1", "p=0.9, copies=2"));
        assertClose(1 - Analyzer.of(network).asGraph().getEdgeWeight(network.link("0--1")), 0.01);
    }
}
