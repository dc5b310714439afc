package io.weaklink.format;

import static io.weaklink.format.Samples.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.network.Network;
import io.weaklink.network.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GexfTest {
    @TempDir
    Path folder;

    private static final String NODES = "<nodes><node id='a'/><node id='b'/></nodes>";

    private Network read(String graph, String body) throws IOException {
        return Samples.read(
                folder,
                "<gexf version='1.2'><meta><creator>x</creator></meta>\n<graph " + graph + ">" + body
                        + "</graph></gexf>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mode='static' | kind='x' | 2",
                "defaultedgetype='directed' | kind='x' | 1",
                "defaultedgetype='directed' | type='undirected' | 2",
                "defaultedgetype='directed' | type='mutual' | 2",
                "defaultedgetype='directed' | type='radio' | 1",
                "defaultedgetype='undirected' | type='Directed' | 1"
            })
    void onlyDirectedEdgesArePaired(String graph, String edge, int count) throws IOException {
        Network network = read(
                graph,
                NODES + "<edges><edge id='0' source='a' target='b' " + edge + "/><edge id='1' source='b' target='a' "
                        + edge + "/></edges>");
        assertThat(network.links()).hasSize(count);
    }

    @Test
    void aMultigraphOfNetworkXKeepsItsParallelEdgesAndTheirAttributes() throws IOException {
        Network network = read("defaultedgetype='undirected'", """
                <attributes class='edge'><attribute id='1' title='networkx_key' type='long'/>
                  <attribute id='2' title='groups' type='liststring'/></attributes>
                <attributes class='node'><attribute id='1' title='name' type='string'/></attributes>
                <nodes><node id='0' label='0'><attvalues><attvalue for='1' value='Sumy'/></attvalues>
                  <viz:position x='3' y='4' z='0'/><viz:size value='9'/></node><node id='1' label='Lutsk'/></nodes>
                <edges><edge source='0' target='1' id='0' weight='2.5' type='radio'>
                  <attvalues><attvalue for='1' value='0'/></attvalues></edge>
                <edge source='0' target='1' id='1'><attvalues><attvalue for='1' value='1'/>
                  <attvalue for='2' value='[duct, mast]'/></attvalues></edge></edges>""");
        assertThat(links(network)).containsExactly("Sumy-Lutsk", "Sumy-Lutsk");
        assertThat(network.links().get(0).attributes().texts()).isEqualTo(Map.of("weight", "2.5", "type", "radio"));
        assertThat(network.links().get(1).attributes().groups()).containsExactly("duct", "mast");
        assertThat(network.nodes().get(0).attributes().texts())
                .containsEntry("x", "3.0")
                .containsEntry("y", "-4.0");
    }

    @Test
    void attributesMayBeDeclaredLateOrNever() throws IOException {
        Network network = read("", NODES + """
                <edges><edge source='a' target='b'><attvalues><attvalue id='7' value='0.5'/></attvalues></edge>
                <edge source='a' target='b'/></edges>
                <attributes class='edge'>
                <attribute id='7' title='p'><default>0.7</default></attribute></attributes>""");
        assertThat(links(network)).containsExactly("a-b 0.5", "a-b 0.7");
        assertThat(links(read(
                        "",
                        NODES
                                + "<edges><edge source='a' target='b'><attvalues><attvalue "
                                + "for='p' value='0.5'/></attvalues></edge></edges>")))
                .containsExactly("a-b 0.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<node id='site'><nodes><node id='a'/></nodes></node>",
                "<node id='a' pid='site'/><node id='site'/>",
                "<node id='site'/><node id='a'><parents><parent for='site'/></parents></node>"
            })
    void aParentIsABox(String nodes) throws IOException {
        Network network =
                read("", "<nodes>" + nodes + "<node id='b'/></nodes><edges><edge source='a' target='b'/></edges>");
        assertThat(network.nodes()).extracting(Node::id).containsExactly("a", "b");
    }

    @Test
    void timesAreIgnoredWithAWarning() throws IOException {
        Network network = read("mode='dynamic'", NODES + """
                <edges><edge source='a' target='b'><spells><spell start='1' end='2'/></spells><attvalues>
                <attvalue for='p' value='0.5' end='1'/><attvalue for='p' value='0.6' start='1'/></attvalues></edge>
                <edge source='a' target='b' start='3'/></edges>""");
        assertThat(links(network)).containsExactly("a-b 0.6", "a-b");
        assertThat(String.join(" ", network.warnings()))
                .contains("come and go (2 in all)", "\"p\", are given the last");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<edge source='a'/> | has no target",
                "<edge source='a' target='c'/> | does not exist",
                "<edge source='a' target='b'><edge source='a' target='b'/></edge> | Close that first",
                "<edge source='a' target='b'><attvalue for='p' value='1'/><attvalue for='p' value='0'/></edge> | twice"
            })
    void aMistakeIsReportedWithItsLine(String edge, String message) {
        assertThatThrownBy(() -> read("", NODES + "<edges>\n" + edge + "</edges>"))
                .hasMessageContainingAll("line 3: ", message);
    }
}
