package io.weaklink.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.weaklink.failure.Figure;
import io.weaklink.network.Direction;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What we write, loaded by NetworkX, igraph and openpyxl themselves. They are Debian's, which .ci/run installs. */
class OtherProgramsTest {
    private static final Path PYTHON = Path.of("/usr/bin/python3");

    private static final String MAP = """
            {"format": "weaklink", "version": 1, "measure": "no-repair", "time": 48,
             "nodes": [{"id": "Біла Церква", "zip": "10001"}, {"id": "Київ", "zip": "20002"}],
             "links": [{"id": "old cable", "source": "Біла Церква", "target": "Київ", "mtbf": "2 y", "mttr": "30 min",
                        "key": 0, "protected": false, "bps": 10000000000, "groups": ["duct 1"]},
                       {"id": "radio", "source": "Київ", "target": "Біла Церква", "mtbf": 900, "mttr": 2,
                        "key": 0, "protected": true, "bps": 5}],
             "groups": [{"id": "duct 1", "mtbf": 5000, "mttr": 8}],
             "directions": [{"from": "Біла Церква", "to": ["Київ"], "down": ["radio"]}]}""";

    @TempDir
    Path folder;

    private Network network;

    @BeforeEach
    void read() throws Exception {
        assumeTrue(Files.isExecutable(PYTHON)
                && start("import networkx, igraph, openpyxl").waitFor() == 0);
        network = Samples.read(folder, MAP);
    }

    private Process start(String script) throws IOException {
        Files.writeString(folder.resolve("script.py"), script);
        return new ProcessBuilder(PYTHON.toString(), "-X", "utf8", "-W", "ignore", "script.py")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private String printed(String script) throws Exception {
        Process python = start(script);
        String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(python.waitFor()).as(output).isZero();
        return output.strip();
    }

    private void assertCameBack(String file) {
        Network again = NetworkFiles.read(folder.resolve(file));
        assertThat(again.nodes()).extracting(Node::id).containsExactly("Біла Церква", "Київ");
        assertThat(again.measure()).isEqualTo(network.measure());
        assertThat(again.time()).hasValue(48);
        assertThat(again.directions())
                .singleElement()
                .extracting(Direction::texts)
                .isEqualTo(network.directions().get(0).texts());
        assertThat(again.group("duct 1").figures())
                .isEqualTo(network.group("duct 1").figures());
        for (Link link : network.links()) {
            assertThat(again.link(link.id()).figures()).isEqualTo(link.figures());
            assertThat(again.link(link.id()).attributes().groups())
                    .isEqualTo(link.attributes().groups());
        }
    }

    @Test
    void networkXKeepsOurJson() throws Exception {
        NetworkFiles.write(network, folder.resolve("ours.json"));
        assertThat(printed("""
                import json, networkx as nx
                from networkx.readwrite import json_graph
                data = json.load(open('ours.json'))
                data['edges'] = data['links']
                g = json_graph.node_link_graph(data)
                json.dump(json_graph.node_link_data(g), open('theirs.json', 'w'))
                print([(d['protected'], d['bps']) for _, _, d in g.edges(data=True)], repr(g.nodes['Київ']['zip']))
                """)).isEqualTo("[(False, 10000000000), (True, 5)] '20002'");
        assertCameBack("theirs.json");
    }

    @Test
    void networkXKeepsOurGraphMl() throws Exception {
        NetworkFiles.write(network, folder.resolve("ours.graphml"));
        assertThat(printed("""
                import networkx as nx
                g = nx.read_graphml('ours.graphml')
                nx.write_graphml_xml(g, 'theirs.graphml')
                print([(d['protected'], d['bps'], d['mttr']) for _, _, d in g.edges(data=True)])
                print(repr(g.nodes['Київ']['zip']))
                """)).isEqualTo("[(False, 10000000000, 0.5), (True, 5, 2.0)]\n'20002'");
        assertCameBack("theirs.graphml");
    }

    @Test
    void igraphKeepsOurGraphMl() throws Exception {
        NetworkFiles.write(network, folder.resolve("ours.graphml"));
        assertThat(printed("""
                import igraph
                g = igraph.Graph.Read_GraphML('ours.graphml')
                g.write_graphml('theirs.graphml')
                print(g.es['protected'], g.es['mtbf'], g.vs['zip'])
                """)).isEqualTo("[False, True] [17520.0, 900.0] ['10001', '20002']");
        assertCameBack("theirs.graphml");
    }

    @Test
    void aNumberChangedInAnotherProgramCountsOverWhatWasTyped() throws Exception {
        NetworkFiles.write(network, folder.resolve("ours.graphml"));
        printed("""
                import networkx as nx
                g = nx.read_graphml('ours.graphml')
                for _, _, d in g.edges(data=True): d['mttr'] = 8.0
                nx.write_graphml_xml(g, 'theirs.graphml')
                """);
        assertThat(NetworkFiles.read(folder.resolve("theirs.graphml"))
                        .link("old cable")
                        .figures()
                        .texts())
                .containsEntry(Figure.MTTR, "8.0")
                .containsEntry(Figure.MTBF, "2 y");
    }

    @Test
    void openpyxlSeesEveryRowAndItsNumbers() throws Exception {
        String links = "[{'source':'A','target':'B','p':'99.9%','circuit':'17'},{'source':'B','target':'C','p':0.99}]";
        NetworkFiles.write(Samples.read(folder, links), folder.resolve("ours.xlsx"));
        assertThat(printed("""
                import openpyxl
                rows = list(openpyxl.load_workbook('ours.xlsx', read_only=True).active.values)
                print([row[rows[0].index('availability')] for row in rows[1:]], repr(rows[1][rows[0].index('circuit')]))
                """)).isEqualTo("[0.999, 0.99] '17'");
    }
}
