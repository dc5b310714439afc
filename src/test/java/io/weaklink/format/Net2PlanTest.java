package io.weaklink.format;

import static io.weaklink.format.Samples.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.weaklink.analysis.Analyzer;
import io.weaklink.network.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Net2PlanTest {
    @TempDir
    Path folder;

    private static final String NODES = """
            <node id='2' name='a' xCoord='0' yCoord='0' population='0.0'/>
            <node id='3' name='b' xCoord='1' yCoord='2' population='0.0'/>
            """;

    private Network read(int version, String body) throws IOException {
        return Samples.read(folder, "<network name='n' version='" + version + "'>" + NODES + body + "</network>");
    }

    private static String arc(int id, int from, int to, String more) {
        return "<link id='" + id + "' originNodeId='" + from + "' destinationNodeId='" + to + "' " + more + "/>";
    }

    private static String duplex(int id, String more) {
        return arc(id, 2, 3, more) + arc(id + 1, 3, 2, more);
    }

    private static String risk(int id, String more) {
        return "<srg id='" + id + "' meanTimeToFailInHours='90.0' meanTimeToRepairInHours='10.0' " + more;
    }

    private static double reliability(Network network) {
        return Analyzer.of(network).reliability(network.direction("a", "b")).reliability();
    }

    @Test
    void withNoGroupsLinksHaveTheirLengthsAndNoFigure() throws IOException {
        Network network =
                read(5, "<layer id='1'>" + duplex(4, "lengthInKm='80.0' capacity='40.0'") + "<demand id='9'/></layer>");
        assertThat(links(network)).containsExactly("a-b");
        assertThat(network.links().get(0).attributes().texts())
                .isEqualTo(Map.of("length_km", "80.0", "capacity", "40.0"));
        assertThat(network.nodes().get(1).attributes().texts()).isEqualTo(Map.of("x", "1", "y", "-2.0"));
    }

    @Test
    void coordinatesAreDegreesIfTheLengthsAreGreatCircles() throws IOException {
        Network network = read(5, "<layer id='1'>" + duplex(4, "lengthInKm='248.6'") + "</layer>");
        assertThat(network.nodes().get(1).attributes().texts()).isEqualTo(Map.of("longitude", "1", "latitude", "2"));
    }

    @Test
    void onlyGroupsFailInEveryVersion() throws IOException {
        String layer = "<layer id='1'>" + duplex(4, "") + "</layer>";
        Network first = Samples.read(folder, """
                <network><physicalTopology><node name='a' xCoord='0' yCoord='0'/><node name='b' xCoord='1' yCoord='0'/>
                <link originNodeId='0' destinationNodeId='1' linkLengthInKm='5'/>
                <link originNodeId='1' destinationNodeId='0' linkLengthInKm='5'/></physicalTopology>
                <srgInfo><srg mttf='90' mttr='10'><linkEntry id='0'/><linkEntry id='1'/></srg>
                <srg mttf='90' mttr='10'><nodeEntry id='1'/></srg></srgInfo></network>""");
        Network third = read(
                3,
                layer
                        + risk(0, "><link layerId='1' linkId='4'/><link layerId='1' linkId='5'/></srg>")
                        + risk(1, "><node id='3'/></srg>"));
        Network sixth = read(6, layer + risk(6, "nodes='' links='4 5'/>") + risk(7, "nodes='3' links=''/>"));
        for (Network network : List.of(first, third, sixth)) {
            assertThat(reliability(network)).isCloseTo(0.81, within(1e-12));
            assertThat(network.warnings()).anyMatch(warning -> warning.contains("only the shared-risk groups fail"));
        }
    }

    @Test
    void aLinkHasTheRisksOfBothTheDirectionsThatTheFilePairs() throws IOException {
        String arcs = arc(4, 2, 3, "bidirectionalPairId='7' lengthInKm='10'")
                + arc(5, 2, 3, "bidirectionalPairId='6' lengthInKm='20'")
                + arc(6, 3, 2, "bidirectionalPairId='5' lengthInKm='10'")
                + arc(7, 3, 2, "bidirectionalPairId='4' lengthInKm='10'");
        Network network = read(
                6,
                "<layer id='1'>" + arcs + "</layer>" + risk(8, "links='4'/>") + risk(9, "links='7'/>")
                        + risk(10, "links='6'/>"));
        assertThat(reliability(network)).isCloseTo(1 - 0.19 * 0.1, within(1e-12));
        assertThat(network.links().get(1).attributes().texts()).containsEntry("length_km", "20");
        assertThat(String.join(" ", network.warnings())).contains("differ in length (1 in all)", "either direction");
    }

    @Test
    void theLowestLayerIsReadAlthoughAnotherIsTheDefault() throws IOException {
        Network network = read(
                6,
                "<layer id='1' name='top' isDefaultLayer='true'>" + duplex(4, "capacity='1'") + "</layer>"
                        + "<layer id='20' name='ducts'>" + duplex(6, "capacity='2'") + "</layer>"
                        + risk(8, "links='4 5'/>")
                        + risk(9, "isDynamic='true' dynamicSrgClassName='no.Such'/>")
                        + "<layerCouplingDemand lowerLayerDemandId='30' upperLayerLinkId='4'/>");
        assertThat(network.links())
                .singleElement()
                .extracting(link -> link.attributes().texts())
                .isEqualTo(Map.of("capacity", "2"));
        assertThat(network.groups()).isEmpty();
        assertThat(String.join(" ", network.warnings()))
                .contains("only \"ducts\"", "Java class", "links that are not read");
    }

    @Test
    void bundlesAndAnycastNodesAreNoPartOfTheNetwork() throws IOException {
        Network network = read(
                6,
                "<node id='9' name='any' xCoord='0' yCoord='0'><tag "
                        + "value='$$$TAGNODE_INDICATIONVIRTUALORIGINNODE'/></node>"
                        + "<layer id='1'>" + duplex(4, "isUp='false'") + arc(6, 2, 3, "") + arc(7, 9, 3, "")
                        + "</layer>"
                        + "<sameLayerCouplingDemand layerDemandId='30' layerLinkId='6'/>");
        assertThat(links(network)).containsExactly("a-b");
        assertThat(network.nodes()).hasSize(2);
        assertThat(String.join(" ", network.warnings())).contains("anycast", "carried by other links", "isUp=false");
    }

    @Test
    void aRiskThatNeverComesAndAUsersOwnFigureAreKept() throws IOException {
        Network network = read(6, """
                <layer id='1'><link id='4' originNodeId='2' destinationNodeId='3'>
                <attribute key='availability' value='0.7'/></link></layer>
                <srg id='5' meanTimeToFailInHours='1.7976931348623157E308' meanTimeToRepairInHours='12' links='4'/>""");
        assertThat(reliability(network)).isCloseTo(0.7, within(1e-12));
    }

    @Test
    void whatCannotBeReadIsNamed() {
        assertThatThrownBy(() -> read(5, "<layer id='1'><demand id='4'/></layer>"))
                .hasMessageContaining("demands, but no links");
        assertThatThrownBy(() -> read(5, "<layer id='1'>" + arc(4, 2, 9, "") + "</layer>"))
                .hasMessageContainingAll("line 3", "node 9");
        assertThatThrownBy(() -> read(5, risk(4, "links='77'/>"))).hasMessageContainingAll("line 3", "does not exist");
    }
}
