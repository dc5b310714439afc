package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Close.assertDigits;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.format.NetworkFiles;
import io.weaklink.network.Attributes;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference values for importance, cuts, outages, groups and copies. */
class WeakLinkValuesTest {
    private static final Network BRIDGE = Networks.bridge();

    @ParameterizedTest
    @CsvSource({
        "4, 0, 0.1499900, 0.8554847, 0.1550575, 4.421939, 6.919684",
        "5, 1, 0.1991700, 0.8519913, 0.2043600, 5.827951, 6.756358",
        "2, 2, 0.0500550, 0.1427471, 0.0801150, 2.284724, 1.166517",
        "1, 3, 0.0979100, 0.1396102, 0.1280800, 3.652593, 1.162264",
        "3, 4, 0.0215500, 0.0061456, 0.0564000, 1.608419, 1.006184"
    })
    void theBridgesLinks(
            String link, int place, String birnbaum, String criticality, String ifDown, String raw, String rrw) {
        Ranking.Entry entry =
                Analyzer.of(BRIDGE).rank(BRIDGE.direction("1", "4")).elements().get(place);
        assertThat(entry.element()).isEqualTo(BRIDGE.link(link));
        assertDigits(entry.birnbaum(), birnbaum);
        assertDigits(entry.criticality().orElseThrow(), criticality);
        assertDigits(entry.unreliabilityIfDown(), ifDown);
        assertDigits(entry.raw().orElseThrow(), raw);
        assertDigits(entry.rrw().orElseThrow(), rrw);
        assertClose(
                entry.savedMinutesPerYear().orElseThrow(), entry.criticality().orElseThrow() * 0.0350655 * 525_600);
    }

    /** The bridge, with a second link beside one of its own. */
    @Test
    void aNetworkThatHardlyEverWorksKeepsItsDigits() {
        Network network = Networks.of(4, 0, 1, 0, 1, 0, 2, 1, 2, 1, 3, 2, 3);
        Analyzer analyzer = Analyzer.of(network, Networks.uniform(1e-12, 1));
        Direction direction = network.direction("0", "3");
        BruteForce expected = new BruteForce(analyzer, direction);
        Ranking ranking = analyzer.rank(direction);
        assertClose(ranking.reliability().reliability(), expected.reliability());
        for (Ranking.Entry entry : ranking.elements()) {
            assertClose(entry.birnbaum(), expected.birnbaum(entry.element()));
        }
    }

    @Test
    void theBridgesCuts() {
        assertThat(cuts(Analyzer.of(BRIDGE), "1", "4"))
                .containsExactly(List.of("4", "5"), List.of("1", "2"), List.of("2", "3", "4"), List.of("1", "3", "5"));
    }

    // 0 = 1, and 0 - 2 - 1
    @Test
    void adjacentTerminalsNeedEveryParallelLinkCut() {
        Analyzer analyzer = Analyzer.of(Networks.of(3, 0, 1, 0, 1, 0, 2, 2, 1), Networks.uniform(0.9, 0.99));
        assertThat(cuts(analyzer, "0", "1"))
                .containsExactlyInAnyOrder(
                        List.of("0"),
                        List.of("1"),
                        List.of("0--1", "0--1#2", "0--2"),
                        List.of("0--1", "0--1#2", "2--1"),
                        List.of("2", "0--1", "0--1#2"));
    }

    @Test
    void theBridgesOutages() {
        Network repaired = BRIDGE.withAttributes(element ->
                element.kind() == Element.Kind.LINK ? Networks.attributes("mtbf=1000, mttr=10") : Attributes.NONE);
        Reliability result = reliability(repaired);
        assertDigits(result.unreliability(), "1.9795253145e-4");
        assertDigits(result.outages().orElseThrow().perYear(), "0.348429627");
        assertDigits(result.outages().orElseThrow().meanHours().orElseThrow(), "4.97679887");
    }

    @Test
    void oneBareAvailabilityLeavesTheOutagesUnknown() {
        assertThat(reliability(Networks.with(BRIDGE, Map.of("link:1", "mtbf=1000, mttr=10")))
                        .outages())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, 0.05436419", "5, 0.04010819"})
    void aGroupOnTheBridge(String secondMember, double unreliability) {
        Network members = Networks.with(BRIDGE, Map.of("link:1", "groups=g", "link:" + secondMember, "groups=g"));
        assertClose(
                reliability(Networks.with(members, Map.of("group:g", "unavailability=0.02")))
                        .unreliability(),
                unreliability);
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 0.009671325", "2, 2, 0.00494429125", "2, 3, 0.0011237186875"})
    void copiesOnTheBridge(int ofFirst, int ofFifth, double unreliability) {
        Network copied = Networks.with(BRIDGE, Map.of("link:1", "copies=" + ofFirst, "link:5", "copies=" + ofFifth));
        assertClose(reliability(copied).unreliability(), unreliability);
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0.05, 0.9099790019", "0.5, 0.2, 0.6132668071"})
    void theElementaryFragment(double gamma, double beta, String reliability) {
        Network fragment = Networks.of(2, 0, 1);
        Reliability result = Analyzer.of(
                        fragment, Scenario.builder().gamma(gamma).beta(beta).build())
                .reliability(fragment.direction("0", "1"));
        assertDigits(result.reliability(), reliability);
        assertThat(result.downtimeMinutesPerYear()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0.005, .990738, .954539 .963380 .972303 .981309 .981309 .990398 .999571 .999741",
        "0.1, .900482, .592073 .650995 .715781 .787014 .787014 .865336 .951452 .968670",
        "0.2, .825245, .382750 .449637 .528213 .620521 .620521 .728960 .856350 .901452"
    })
    void theDispatchChainsTable(String gamma, String oneElement, String row) {
        Network chain = NetworkFiles.read(Path.of("topologies/chain.graphml"));
        List<String> elements = List.of("node:c", "node:a", "node:b", "link:ca", "link:ab");
        List<String> structures = List.of("11111", "21111", "22111", "22211", "21122", "22122", "22222", "22233");
        for (int column = 0; column < structures.size(); column++) {
            Map<String, String> changes = new HashMap<>();
            for (int i = 0; i < elements.size(); i++) {
                changes.put(
                        elements.get(i),
                        "gamma=" + gamma + ", copies=" + structures.get(column).charAt(i));
            }
            Analyzer analyzer = Analyzer.of(Networks.with(chain, changes));
            assertDigits(analyzer.reliability(chain.directions().get(0)).reliability(), row.split(" ")[column]);
            if (column == 0) {
                assertDigits(analyzer.availability(chain.node("c")).value(), oneElement);
            }
        }
    }

    private static Reliability reliability(Network bridge) {
        return Analyzer.of(bridge).reliability(bridge.direction("1", "4"));
    }

    private static List<List<String>> cuts(Analyzer analyzer, String from, String to) {
        return analyzer.cuts(analyzer.network().direction(from, to), 3).cuts().stream()
                .map(cut -> cut.elements().stream().map(Element::id).toList())
                .toList();
    }
}
