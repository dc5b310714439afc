package io.weaklink.format;

import static io.weaklink.format.Samples.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonDialectsTest {
    @TempDir
    Path folder;

    private Network read(String text) throws IOException {
        return Samples.read(folder, text.replace('\'', '"'));
    }

    private static String cable(String one, String port, String other, String otherPort) {
        String end = "{'hostname': '%s', 'interfaceName': '%s'}";
        return "{'node1': " + end.formatted(one, port) + ", 'node2': " + end.formatted(other, otherPort) + "}";
    }

    /** GNPy's connections along each line of uids. */
    private static String gnpy(String elements, String... lines) {
        List<String> connections = new ArrayList<>();
        for (String line : lines) {
            String[] uids = line.split(" ", -1);
            for (int i = 1; i < uids.length; i++) {
                connections.add("{'from_node': '" + uids[i - 1] + "', 'to_node': '" + uids[i] + "'}");
            }
        }
        return "{'connections': " + connections
                + ", 'elements': [{'uid': 'a', 'type': 'Roadm'}, {'uid': 'b', 'type': 'Roadm'}, " + elements + "]}";
    }

    private static String fibre(String uid, int length, String unit) {
        return "{'uid': '%s', 'type': 'Fiber', 'params': {'length': %s, 'length_units': '%s'}}"
                .formatted(uid, length, unit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'links': [{'src': 'a', 'dst': 'b', 'p': 0.5}]}",
                "{'arcs': [{'u': 'a', 'v': 'b', 'start': 1, 'end': 2, 'p': 0.5}]}",
                "{'connections': [{'From Node': 'a', 'To Node': 'b', 'p': 0.5}], 'vertices': ['a', 'b']}",
                "[{'start': 'a', 'end': 'b', 'p': 0.5}]",
                "[{'source': 'a', 'target': 'b', 'p': 0.5, 'more': {'nodes': [], 'links': []}}]",
                "{'edges': [{'nodes': ['a', 'b'], 'p': 0.5}]}",
                "{'topology': {'links': [{'endpoints': ['a:e1', 'b:e1'], 'p': 0.5}]}}",
                "{'nodes': {'a': {}, 'b': {}}, 'links': [{'a': {'node': 'a'}, 'z': {'node': 'b'}, 'p': 0.5}]}",
                "{'nodes': {'a': {}, 'b': {}}, 'edges': {'e': {'source': 'a', 'target': 'b', 'p': 0.5}}}",
                "{'nodes': [{'key': '1', 'name': 'a'}, {'key': '0', 'name': 'b'}], 'edges': [{'u': 1, 'v': 0, "
                        + "'p': 0.5}]}",
                "{'graph': {'nodes': {'a': {}, 'b': {}}, 'edges': [{'from': 'a', 'to': 'b', 'metadata': {'p': 0.5}}]}}",
                "{'collection': [{'type': 'Other'}, {'nodes': ['a', 'b'], 'links': [{'u': 'a', 'v': 'b', 'p': 0.5}]}]}",
                "[{'data': {'source': 'a', 'target': 'b', 'p': 0.5}}, {'data': {'id': 'a'}}, {'data': {'id': 'b'}}]",
                "{'elements': [{'group': 'edges', 'data': {'source': 'a', 'target': 'b', 'group': 1, 'p': 0.5}}]}",
                "{'nodes': [{'id': 'a', 'local_addresses': ['x']}, 'b'], 'links': [{'from': 'x', 'to': 'b', "
                        + "'p': 0.5}]}",
                "{'connections': [{'src': 'x', 'dst': 'y'}], 'links': [{'from': 'a', 'to': 'b', 'src': 1, 'p': 0.5}]}"
            })
    void eachWayOfWritingOneLinkIsRead(String text) throws IOException {
        Network network = read(text);
        assertThat(links(network)).containsExactly("a-b 0.5");
        assertThat(network.nodes()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'links': [{'src': 1, 'dst': 2, 'u': 3, 'v': 4}]} | may be \"src\" and \"dst\", or \"u\" and \"v\"",
                "{'old': {'links': [[1, 2]]}, 'new': {'links': [[1, 2]]}} | under \"old\" and another under \"new\"",
                "{'arcs': [[1, 2]], 'connections': [[1, 2]]} | more than one list",
                "{'nodes': [{'id': 1, 'edges': [[1, 2]]}]} | no list",
                "{'links': [{'src': 1, 'dst': 2}], 'format': 'weaklink', 'version': 1} | no \"source\"",
                "{'arcs': [[1, 2]], 'format': 'weaklink', 'version': 1} | no list",
                "{'nodes': [{'id': 1, 'local_addresses': [3]}, {'id': 2, 'local_addresses': [3]}], 'links': "
                        + "[[1, 3]]} | several"
            })
    void whatIsInDoubtIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
    }

    @Test
    void theFirstOfSeveralGraphsIsRead() throws IOException {
        Network network = read("{'graphs': [{'nodes': [1, 2], 'edges': [[1, 2]]}, {'nodes': [3], 'edges': []}]}");
        assertThat(network.nodes()).extracting(Node::id).containsExactly("1", "2");
        assertThat(network.warnings()).singleElement().asString().contains("2 graphs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[['weaklink.time', '3 h']]", "{'weaklink.time': '3 h'}"})
    void cytoscapesDataHoldsTheGraphsAttributes(String data) throws IOException {
        assertThat(read("{'data': " + data + ", 'elements': {'edges': [[1, 2]]}}")
                        .time())
                .hasValue(3);
    }

    @Test
    void parentsAndPlacesHaveAMeaningOnlyInOtherProgramsJson() throws IOException {
        String fields = """
                {'nodes': [{'data': {'id': 'a', 'parent': 'room'}, 'position': {'x': 1, 'y': 2}}, {'id': 'room'},
                  {'id': 'b', 'properties': {'location': {'lat': 50, 'lng': 30}}}], 'links': [['a', 'b']]""";
        Network other = read(fields + "}");
        assertThat(other.nodes()).extracting(Node::id).containsExactly("a", "b");
        assertThat(other.nodes().get(0).attributes().texts())
                .containsEntry("x", "1")
                .containsEntry("y", "2");
        assertThat(other.nodes().get(1).attributes().texts()).isEqualTo(Map.of("latitude", "50", "longitude", "30"));
        Network ours = read(fields + ", 'format': 'weaklink', 'version': 1}");
        assertThat(ours.nodes()).hasSize(3);
        assertThat(ours.nodes().get(2).attributes().texts()).containsOnlyKeys("location");
    }

    @Test
    void portsTellOneCableFromTwo() throws IOException {
        String there = cable("a", "1", "b", "1");
        assertThat(read("{'edges': [" + there + ", " + cable("b", "1", "a", "1") + "]}")
                        .links())
                .hasSize(1);
        assertThat(read("{'edges': [" + there + ", " + there + "]}").links()).hasSize(1);
        assertThat(read("{'edges': [" + there + ", " + cable("b", "2", "a", "2") + "]}")
                        .links())
                .extracting(Link::id)
                .containsExactly("a:1--b:1", "b:2--a:2");
    }

    @Test
    void aLineOfGnpysElementsIsOneLink() throws IOException {
        String elements = String.join(
                ", ",
                fibre("f1", 50, "km"),
                fibre("f2", 20500, "m"),
                fibre("back", 70, "km"),
                fibre("spur", 5, "km"),
                "{'uid': 'amp', 'type': 'Edfa', 'mtbf': 5}",
                "{'uid': 'splice', 'type': 'Fused'}",
                "{'uid': 't', 'type': 'Transceiver'}");
        Network network = read(gnpy(elements, "a f1 amp splice f2 b back a", "a t a", "b spur"));
        assertThat(links(network)).containsExactly("a-b", "a-t 1");
        assertThat(network.links().get(0).attributes().texts()).containsEntry("length_km", "70.5");
        assertThat(String.join(" ", network.warnings()))
                .contains(
                        "differ in length", "no fibre", "such as spur) are left out", "such as amp) change no result");
    }

    @Test
    void gnpysMistakesAreNamed() {
        assertThatThrownBy(() -> read(gnpy(fibre("f", 1, "miles"), "a f b"))).hasMessageContaining("km or m");
        assertThatThrownBy(() -> read(gnpy(fibre("f", 1, "km"), "a g b"))).hasMessageContaining("to_node is \"g\"");
    }
}
