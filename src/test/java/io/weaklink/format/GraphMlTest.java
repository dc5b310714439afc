package io.weaklink.format;

import static io.weaklink.testing.GraphMlText.around;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.analysis.Analyzer;
import io.weaklink.failure.Measure;
import io.weaklink.failure.Probability;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphMlTest {
    private static final String NODES = "<node id='a'><data key='label'>Київ</data></node><node id='b'/>\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("map.graphml"), text);
    }

    private Network read(String text) throws IOException {
        return NetworkFiles.read(file(text));
    }

    private static String directed(String edges) {
        return around(NODES + edges).replace("undirected", "directed");
    }

    @Test
    void keysGiveNamesAndDefaultsWhereverTheyStand() throws IOException {
        Network network = read("""
                <graphml><graph>
                  <edge source="a" target="b"><data key="d0">99,9 %</data><data key="owner">A &amp; B</data></edge>
                  <edge source="a" target="b"><data key="d0"> </data></edge>
                  <edge source="b" target="b" mtbf="100" mttr="1"/>
                  <node id="a"/><node id=" b "/>
                </graph>
                <key id="d0" for="edge" attr.name="Avail ability"><default>0.5</default></key></graphml>""");
        assertThat(network.links())
                .extracting(Element::figures)
                .containsExactly(
                        Networks.figures("p=0.999"), Networks.figures("p=0.5"), Networks.figures("mtbf=100, mttr=1"));
        assertThat(network.links().get(0).attributes().others()).isEqualTo(Map.of("owner", "A & B"));
        assertThat(network.node("a").figures().describesFailures()).isFalse();
    }

    @Test
    void directionsGroupsAndTheMeasureAreSavedInTheGraph() throws IOException {
        Network network = read(around(NODES + """
                <node id='c "d"'/>
                <data key="weaklink.directions">from=a to=b to="c ""d""\" require=99.5%; from = b to = київ</data>
                <data key="weaklink.groups">id=duct mtbf="5 y" mttr=8</data>
                <data key="weaklink.measure">No repair</data><data key="weaklink.time">2 d</data>
                <data key="time">noon</data>"""));
        assertThat(network.directions())
                .map(Object::toString)
                .containsExactly("Київ (a) to b or c \"d\"", "b to Київ (a)");
        assertThat(network.directions().get(0).requirement()).contains(Probability.of(0.995));
        assertThat(network.group("duct").figures()).isEqualTo(Networks.figures("mtbf=43800, mttr=8"));
        assertThat(network.measure()).contains(Measure.NO_REPAIR);
        assertThat(network.time()).hasValue(48);
        assertThat(network.attributes()).isEqualTo(Map.of("time", "noon"));
    }

    @Test
    void nestedGraphsAreFlattenedAndHyperedgesBecomeHubs() throws IOException {
        Network network = read(around("""
                <node id="box"><graph><node id="a"/><node id="used"><graph><node id="b"/></graph></node></graph></node>
                <edge source="a" target="used"/>
                <hyperedge><data key="p">0.5</data><endpoint node="a"/><endpoint node="b"/></hyperedge>"""));
        assertThat(network.nodes()).extracting(Element::id).containsExactlyInAnyOrder("a", "b", "used", "hyperedge-1");
        assertThat(Analyzer.of(network).reliability(network.direction("a", "b")).reliability())
                .isEqualTo(0.5);
    }

    @Test
    void yedLabelsAndPlacesAreFoundAndItsArrowsAreNotPaired() throws IOException {
        Network network = read("""
                <graphml xmlns:y="http://www.yworks.com/xml/graphml">
                <key id="g" for="node" yfiles.type="nodegraphics"/>
                <key id="p" for="edge" attr.name="availability"><default>0.0</default></key>
                <graph edgedefault="directed">
                  <node id="a"><data key="g"><y:ShapeNode><y:Geometry x="10" y="20" width="4" height="6"/>
                    <y:NodeLabel>Львів<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
                  <node id="b"><data key="g"><y:Label Text="Odesa"/></data></node>
                  <edge source="a" target="b"/><edge source="b" target="a"/>
                </graph></graphml>""");
        assertThat(network.node("a").attributes().others())
                .isEqualTo(Map.of("label", "Львів", "x", "12.0", "y", "23.0"));
        assertThat(network.node("b").label()).isEqualTo("Odesa");
        assertThat(network.links()).hasSize(2);
        assertThat(String.join("\n", network.warnings()))
                .contains("read the arcs as paired", "default availability is 0");
    }

    @Test
    void oppositeArcsAreOneLinkUnlessTheUserSaysOtherwise() throws IOException {
        Path file = file(directed("""
                <edge source="a" target="b" p="0.9"/><edge source="a" target="b" p="0.8"/>
                <edge source="b" target="a" p="80%"/><edge source="b" target="a" p="0.90"/>"""));
        assertThat(NetworkFiles.read(file).links()).hasSize(2);
        assertThat(NetworkFiles.read(file).warnings())
                .singleElement()
                .asString()
                .contains("2 pairs");
        assertThat(NetworkFiles.read(file, ReadOptions.DEFAULT.withArcs(ReadOptions.Arcs.SEPARATE))
                        .links())
                .hasSize(4);
    }

    @Test
    void oppositeArcsMustAgree() throws IOException {
        String arcs = directed("<edge source='a' target='b' p='0.9'/>\n<edge source='b' target='a' p='0.8'/>");
        assertThatThrownBy(() -> read(arcs)).hasMessageContainingAll("line 5", "line 4", "read the arcs as separate");
        Network weighted = read(arcs.replace(" p=", " weight="));
        assertThatThrownBy(() -> Analyzer.of(weighted)).hasMessageContaining("different");
    }

    @Test
    void aFigureThatWouldBeIgnoredIsNamed() throws IOException {
        Network network = read(around("""
                <node id="box"><data key="p">0.9</data><graph>
                <node id="a"><data key="Vendor MTBF">100</data><mttr>2</mttr></node></graph></node>"""));
        assertThat(network.node("a").figures()).isEqualTo(Networks.figures("mttr=2"));
        assertThat(String.join("\n", network.warnings())).contains("boxes such as box", "\"Vendor MTBF\" looks like");
    }

    @Test
    void anyAttributeCanBeNamedAsTheAvailability() throws IOException {
        Path file = file(around(NODES + "<edge source='a' target='b' p='17' Uptime='0.7' copies='2'/>"));
        assertThat(NetworkFiles.read(file, ReadOptions.DEFAULT.withAvailabilityFrom("uptime"))
                        .links()
                        .get(0)
                        .figures())
                .isEqualTo(Networks.figures("p=0.7, copies=2"));
        assertThatThrownBy(() -> NetworkFiles.read(file(around(NODES)), ReadOptions.DEFAULT.withAvailabilityFrom("x")))
                .hasMessageContaining("no node or link has the attribute \"x\"");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, '\ufeff', UTF-8",
        "UTF-8, '  ', utf-16",
        "UTF-8, '', windows-1251",
        "UTF-16LE, '\ufeff', UTF-8",
        "UTF-16BE, '', UTF-16",
        "windows-1251, '', windows-1251"
    })
    void theEncodingIsFound(String actual, String before, String declared) throws IOException {
        String text = before + "<?xml version='1.0' encoding='" + declared + "'?>\r\n" + around(NODES);
        Path file = folder.resolve("map.xml.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(text.getBytes(actual));
        }
        assertThat(NetworkFiles.read(file).node("a").label()).isEqualTo("Київ");
    }

    @Test
    void anUnusualCodePageIsNotGuessed() throws IOException {
        Charset cyrillic = Charset.forName("KOI8-U");
        Path file = Files.writeString(folder.resolve("map.graphml"), around(NODES), cyrillic);
        assertThatThrownBy(() -> NetworkFiles.read(file))
                .hasMessageContainingAll("line 3", "Name its encoding, such as windows-1251");
        assertThat(NetworkFiles.read(file, ReadOptions.DEFAULT.withEncoding(cyrillic))
                        .node("a")
                        .label())
                .isEqualTo("Київ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<edge source='a' target='z'/> | ends at node \"z\", which does not exist",
                "<edge source='a'/> | <edge> has no target",
                "<node id='a'/> | Two nodes have the id \"a\"",
                "<edge source='a' target='b' availability='99.5'/> | link Київ–b has availability 99.5, which is above",
                "<node id='c'><data key='p'>high</data></node> | node c has p \"high\", which is not a number",
                "<node id='c'><data key='p'>1</data><data key='p'>0</data></node> | p twice",
                "<node id='c'><edge source='a' target='b'/></node> | out of place",
                "<Edge source='a' target='b'/> | out of place",
                "<node id='c'><Data key='p'>0.9</Data></node> | out of place",
                "<egde source='a' target='b'/> | out of place",
                "<locator href='other.graphml'/> | never opened",
                "<node id='c'></edge> | malformed",
                "<data key='weaklink.directions'>from=a</data> | at least one to",
                "<data key='weaklink.groups'>id=g mtbf=5 y</data> | double quotes",
                "<data key='weaklink.time'>-1</data> | negative"
            })
    void aMistakeIsReportedWithItsLine(String content, String message) {
        assertThatThrownBy(() -> read(around(NODES + content)))
                .isInstanceOf(NetworkFileException.class)
                .hasMessageContainingAll("map.graphml, line 4: ", message);
    }

    @ParameterizedTest
    @CsvSource({
        "'', empty",
        "This is no map at all, not GraphML",
        "<svg/>, not GraphML",
        "<graphml/>, no nodes",
        "<graphml><graph>, ends in"
    })
    void whatIsNoNetworkIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(NetworkFileException.class)
                .hasMessageContaining(message);
    }

    @Test
    void noEntityIsResolved() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "confidential");
        Path dtd = Files.writeString(folder.resolve("outside.dtd"), "<!ENTITY x 'confidential'>");
        String external = "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>";
        for (String doctype : new String[] {
            "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]>",
            "<!DOCTYPE graphml [<!ENTITY % outside SYSTEM '" + dtd.toUri() + "'> %outside;]>",
            external
        }) {
            for (String use : new String[] {"<node id='a'><data key='label'>&x;</data></node>", "<node id='a&x;'/>"}) {
                assertThatThrownBy(() -> read(doctype + around(use)))
                        .isInstanceOf(NetworkFileException.class)
                        .hasMessageNotContaining("confidential");
            }
        }
        assertThat(read(external + around(NODES)).nodes()).hasSize(2);
    }

    @Test
    void deepNestingIsRefusedBeforeTheStackOverflows() {
        assertThatThrownBy(() -> read(around("<node id='n'><graph>".repeat(50_000))))
                .hasMessageContaining("nested");
    }

    @Test
    void aDamagedFileIsReadOrRefusedButNeverCrashes() throws IOException {
        byte[] whole = ("<!DOCTYPE graphml SYSTEM 'graphml.dtd'>"
                        + Files.readString(Path.of("topologies/chain.graphml")).split("\n", 2)[1])
                .getBytes(StandardCharsets.UTF_8);
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] damaged = Arrays.copyOf(whole, i % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(i % 2 == 0 ? 128 : 256);
            try {
                NetworkFiles.read(Files.write(folder.resolve("damaged.graphml"), damaged));
            } catch (NetworkFileException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1500, 2999);
    }
}
