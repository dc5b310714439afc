package io.weaklink.format;

import static io.weaklink.format.Samples.links;
import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.failure.Probability;
import io.weaklink.network.Network;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    @TempDir
    Path folder;

    private Network read(String text) throws IOException {
        return Samples.read(folder, text.replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'edges': [{'source': 1, 'target': 0, 'p': 0.5}], 'nodes': [{'id': 1}, {'id': 0}]} | 1-0 0.5",
                "{'nodes': [{'name': 'a'}, {'name': 'b'}], 'links': [{'source': 1, 'target': 0}]} | b-a",
                "{'nodes': [{'id': 'a'}, {'id': 'b'}], 'links': [{'source': 1, 'target': 0}]} | b-a",
                "{'nodes': [{'name': 'a'}, {'name': 'b'}], 'links': [{'source': 'a', 'target': 'b'}]} | a-b",
                "{'nodes': [{'id': [0, 1]}, {'id': 2}], 'links': [{'source': [0,1], 'target': 2}]} | [0, 1]-2",
                "{'Nodes': ['a', 'b'], 'Links': [{'From': ' a', 'To': {'id': 'b'}, 'p': null},]} | a-b",
                "{'elements': {'edges': [{'data': {'source': 'a', 'target': 'b', 'p': '99,9 %'}}]}} | a-b 0.999",
                "[{'source': 'a', 'target': 'b', 'p': 0.99999999999999999999}] | a-b 0.99999999999999999999",
                "{'links': [['a', 'b'], ['b', 'a']], 'directed': true} | a-b",
                "{'links': [['a', 'b'], ['b', 'a']], 'directed': false} | a-b, b-a"
            })
    void eachWritersNodeLinkDataIsRead(String text, String expected) throws IOException {
        assertThat(String.join(", ", links(read(text)))).isEqualTo(expected);
    }

    @Test
    void ourFieldsAreReadInAnyOrderButOnlyInOurFormat() throws IOException {
        String fields = """
                {'directions': [{'from': 'a', 'to': 'b', 'require': '99%'}], 'groups': [{'id': 'g', 'p': 0.5}],
                 'links': [{'source': 'a', 'target': 'b', 'groups': ['g']}], 'time': '2 d'""";
        Network ours = read(fields + ", 'version': 1, 'format': 'weaklink'}");
        assertThat(ours.directions().get(0).requirement()).contains(Probability.of(0.99));
        assertThat(ours.group("g").figures()).isEqualTo(figures("p=0.5"));
        assertThat(ours.time()).hasValue(48);
        assertThat(read(fields + "}").warnings()).hasSize(2).allMatch(warning -> warning.contains("\"format\""));
        assertThatThrownBy(() -> read(fields + ", 'version': 2, 'format': 'weaklink'}"))
                .hasMessageContaining("newer Weaklink");
        assertThatThrownBy(() -> read("{'nodes': [{'id': 1}], 'adjacency': [[]]}"))
                .hasMessageContaining("no list");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'source': 1}]} | no \"target\"",
                "{'source': 1, 'target': 0}]} | \"0\", which does not exist",
                "{'source': 1, 'target': 2, 'p': 0.9, 'p': 0.8}]} | \"p\" stands twice",
                "{'source': 1, 'target': 2, 'p': 0,9}]} | malformed",
                "{'source': 1, 'target': 2, 'p': [0.9]}]} | not a number",
                "[1, 2]], 'edges': [[1, 2]]} | second list",
                "]} {} | after the end",
                "{'source': 1, 'target': 2} | ends in the middle"
            })
    void aMistakeIsReportedWithItsLine(String rest, String message) {
        assertThatThrownBy(() -> read("{'nodes': [{'id': 1}, {'id': 2}],\n'links': [\n" + rest))
                .hasMessageContainingAll("line 3: ", message);
    }
}
