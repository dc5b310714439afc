package io.weaklink.format;

import static io.weaklink.format.Samples.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.network.Network;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotTest {
    @TempDir
    Path folder;

    private Network read(String text) throws IOException {
        return Samples.read(folder, text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "graph { a -- b -- c [p=.5] } | a-b 0.5, b-c 0.5",
                "GRAPH \"G\" { a:e1:n--{b; c} a, b -- d } | a-b, a-c, a-d, b-d",
                "graph { subgraph s { a -- b } subgraph s { c } d -- subgraph s {} } | a-b, d-a, d-b, d-c",
                "graph { a -- b; EDGE [p=0.5] { edge [p=0.7] b -- c } c -- d; d -- e [p=\"\"] } | a-b, b-c 0.7, c-d 0.5, d-e",
                "graph { edge [p=0.5] a -- { edge [p=0.7] b } } | a-b 0.5",
                "graph { a -- b [p=0.5]; b -- a [p=0.7] } | a-b 0.5, b-a 0.7",
                "strict graph { a -- b [p=0.5]; b -- a [p=0.7] } | a-b 0.7",
                "graph { a -- b [key=1]; a -- b [key=2]; b -- a [key=1][p=0.5] } | a-b 0.5, a-b",
                "digraph { a -> b; b -> a; b -> c [dir=none]; c -> b [dir=none] } | a-b, b-c, c-b",
                "graph { \"a\" + \"b\" -- /* c -- d **/ \"e\\\"\" -- -1.5 [p=99.9%; q=1] } | ab-e\" 0.999, e\"--1.5 0.999",
                "graph { 10.0.0.1 -- \"node\" [unavailability=1e-5] } | 10.0.0.1-node 0.99999",
                "graph { a; node [label=\"No.\\n\\N\"]; a -- b; c [label=<<i>C</i>&amp;D>]; b -- c } | a-No. b, No. b-C &D"
            })
    void statementsMeanWhatTheyDoInGraphviz(String text, String expected) throws IOException {
        assertThat(String.join(", ", links(read(text)))).isEqualTo(expected);
    }

    @Test
    void placesAreTurnedAndDoubtfulEdgesAreNamed() throws IOException {
        Network network = read("""
                # 1 "map.gv"
                // A comment
                graph { "weaklink.directions" = "from=a to=b"
                  a [pos="27,\\
                18!"]; a -- b [style=invis, id=e1] }
                graph { c }""");
        assertThat(network.node("a").attributes().others())
                .containsEntry("x", "27.0")
                .containsEntry("y", "-18.0");
        assertThat(network.link("e1").target().id()).isEqualTo("b");
        assertThat(network.directions()).hasSize(1);
        assertThat(String.join(" ", network.warnings())).contains("Invisible", "2 graphs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a -> b } | a digraph has arcs",
                "sw-1 -- b } | hyphen",
                "a - b } | not -",
                "a — b } | not —",
                "a -- b [p=0,9] } | = after 9",
                "a -- b [p=9] } | link a–b has p 9",
                "a -- \"b } | never closed",
                "/* a -- b } | never closed",
                "} a -- b } | after the graph's end",
                "a -- b | the file ends"
            })
    void aMistakeIsReportedWithItsLine(String rest, String message) {
        assertThatThrownBy(() -> read("graph {\nc\n" + rest)).hasMessageContainingAll("line 3: ", message);
    }
}
