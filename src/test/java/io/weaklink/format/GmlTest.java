package io.weaklink.format;

import static io.weaklink.format.Samples.links;
import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.network.Location;
import io.weaklink.network.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmlTest {
    @TempDir
    Path folder;

    private Network read(String text) throws IOException {
        return Samples.read(folder, text);
    }

    @Test
    void entitiesListsAndNestedValuesAreRead() throws IOException {
        Network network = read("""
                # A comment
                Version 1
                Graph
                [ name "a # b"
                  edge [ SOURCE "a" target b id "e1" p 1.0E-5 groups "_networkx_list_start" groups "g" groups "h" ]
                  node [ id a label "&#1050;&ouml;&amp;&#x457; &what;" pos 1.5 pos 2 rack [ row 4 ] ]
                  node [ id b lat 50,5 lon 30 mtbf NaN ]
                ]""");
        assertThat(links(network)).containsExactly("Кö&ї &what;-b 0.00001");
        assertThat(network.link("e1").attributes().groups()).containsExactly("g", "h");
        assertThat(network.node("a").attributes().others())
                .containsEntry("x", "1.5")
                .containsEntry("rack.row", "4");
        assertThat(network.node("b").location()).contains(new Location(50.5, 30));
        assertThat(network.attributes()).isEqualTo(Map.of("name", "a # b"));
        assertThat(network.warnings())
                .satisfiesExactly(
                        low -> assertThat(low).contains("below 0.5"),
                        missing -> assertThat(missing).contains("NaN"));
    }

    @Test
    void oppositeArcsAreOneLinkExceptFromYed() throws IOException {
        String graph = """
                graph [ node [ id 0 LabelGraphics [ text "A" ] graphics [ x 1 y 2 fill "#FF0000" ] gid 2 ] node [ id 1 ]
                  node [ id 2 isGroup 1 ] edge [ source 0 target 1 ] edge [ source 1 target 0 ] directed 1 ]""";
        assertThat(links(read(graph))).containsExactly("A-1");
        Network drawn = read("Creator \"yFiles\"\n" + graph);
        assertThat(drawn.links()).hasSize(2);
        assertThat(drawn.nodes()).hasSize(2);
        assertThat(drawn.node("A").attributes().others()).isEqualTo(Map.of("label", "A", "x", "1", "y", "2"));
    }

    @Test
    void networkXsNumberedNodesKeepTheirOwnNumbers() throws IOException {
        Network network = read("""
                graph [ node [ id 0 label "1" ] node [ id 1 label "2" ] node [ id 2 label "3" ]
                  edge [ source 0 target 1 p 0.5 ] edge [ source 1 target 2 p 0.9 ] ]""");
        assertThat(network.link("1", "2").figures()).isEqualTo(figures("p=0.5"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "edge [ source 0 ] ] | no target",
                "edge [ source 0 target 7 ] ] | \"7\", which does not exist",
                "edge [ source 0 target 0 p 0.9 p 0.8 ] ] | p stands twice",
                "edge [ source 0 target 0 mtbf 5 y ] ] | y has no value",
                "node [ id 1 label New York 5 5 ] ] | needs a name here",
                "node [ id 1 node [ id 2 ] ] ] | inside another list",
                "egde [ source 0 target 0 ] ] | is no edge",
                "] edge [ source 0 target 0 ] | outside the graph",
                "] ] | closes nothing",
                "node [ id 1 label \"A ] ] | never closed",
                "node [ id 1 ] | before the [ on line 1 is closed"
            })
    void aMistakeIsReportedWithItsLine(String rest, String message) {
        assertThatThrownBy(() -> read("graph [\nnode [ id 0 ]\n" + rest)).hasMessageContainingAll("line 3: ", message);
    }
}
