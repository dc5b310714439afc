package io.weaklink.format;

import static io.weaklink.format.Diagrams.device;
import static io.weaklink.format.Diagrams.file;
import static io.weaklink.format.Diagrams.in;
import static io.weaklink.format.Diagrams.line;
import static io.weaklink.format.Diagrams.model;
import static io.weaklink.format.Diagrams.packed;
import static io.weaklink.format.Diagrams.page;
import static io.weaklink.format.Diagrams.with;
import static io.weaklink.format.Samples.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.format.drawio.DrawIoWriter;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import io.weaklink.testing.Shared;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms that a draw.io file comes in, its guards, and our own diagrams. */
class DrawIoTest {
    private static final String MODEL = model(device("Київ", 0, 0), device("a+b 5%", 200, 0), line("Київ", "a+b 5%"));

    @TempDir
    Path folder;

    private void assertRefused(String text, String words) {
        assertThatThrownBy(() -> Samples.read(folder, text))
                .isInstanceOf(NetworkFileException.class)
                .hasMessageContaining(words);
    }

    private static String svg(String content) {
        return "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'svg11.dtd'><svg content='" + Diagrams.escaped(content)
                + "'><g/></svg>";
    }

    @Test
    void everyPackingGivesTheSameNetwork() throws IOException {
        String plain = file(page("P", MODEL));
        String packed = file(page("P", "\n  " + packed(MODEL) + "\n"));
        for (String text : List.of(
                MODEL,
                plain,
                packed,
                file(page("P", Diagrams.deflated(MODEL, "", 0))),
                file(page("P", Diagrams.escaped(MODEL))),
                svg(plain),
                svg(packed),
                svg(Diagrams.encoded(packed)))) {
            Network network = Samples.read(folder, text);
            assertThat(links(network)).as(text).containsExactly("Київ-a+b 5%");
            assertThat(network.warnings()).isEmpty();
        }
    }

    @Test
    void theFirstPageWithLinksIsReadUnlessOneIsNamed() throws IOException {
        Path file = Files.writeString(
                folder.resolve("map.drawio"),
                file(
                        page("Cover", model(device("Logo", 0, 0))),
                        page("Now", packed(MODEL)),
                        page("Next year", packed(MODEL.replace("Київ", "Львів")))));

        assertThat(NetworkFiles.read(file).warnings())
                .singleElement()
                .asString()
                .startsWith("Only the page \"Now\" is read, and not \"Cover\", \"Next year\".");
        Network named = NetworkFiles.read(file, ReadOptions.DEFAULT.withSheet("next year"));
        assertThat(links(named)).containsExactly("Львів-a+b 5%");
        assertThat(named.warnings()).isEmpty();
        assertThatThrownBy(() -> NetworkFiles.read(file, ReadOptions.DEFAULT.withSheet("Then")))
                .hasMessageContaining("no page \"Then\". Its pages are \"Cover\", \"Now\", \"Next year\".");
    }

    @Test
    void whatCannotBeReadIsRefusedWithItsCause() throws IOException {
        assertRefused("<svg><g/></svg>", "an SVG picture with no diagram in it");
        assertRefused(file(page("P", "")), "no line that joins two shapes");
        assertRefused(file(page("P", packed(MODEL).substring(0, 100))), "damaged or cut short");
        assertRefused(file(page("P", "not * packed")), "damaged or cut short");
        assertRefused(file(page("P", MODEL)).substring(0, 300), "ends in the middle of the XML");
        assertRefused(model(device("A", 0, 0), device("A", 99, 0), line("A", "A")), "which two shapes have");
        assertRefused(
                model(device("A", 0, 0), device("B", 99, 0), with("availability='99'", line("A", "B"))),
                "link A–B has availability 99");
    }

    @Test
    void theLimitsHoldInsideAPackedPage() throws IOException {
        assertRefused(file(page("P", packed("<!DOCTYPE a [<!ENTITY e 'x'>]>" + MODEL))), "never resolved");
        assertRefused(model(in("B", device("A", 0, 0)), in("A", device("B", 0, 0))), "nested more than 100");
        assertRefused(
                file(page("P", Diagrams.deflated("<mxGraphModel>", "<a/>" + " ".repeat(1 << 20), 257))), "256 MB");
        assertRefused(file(page("P", Diagrams.deflated("<mxGraphModel>", "<mxCell/>".repeat(1000), 301))), "300,000");
        assertRefused(
                model(with("placeholders='1' a='" + "x".repeat(9000) + "'", device("%a%".repeat(9000), 0, 0))),
                "16 million characters");
    }

    @Test
    void everythingComesBackFromOurOwnDiagram() throws IOException {
        Path file = folder.resolve("map.drawio");
        for (long seed = 0; seed < 300; seed++) {
            Network network = AnyNetwork.of(seed);
            try (OutputStream out = Files.newOutputStream(file)) {
                DrawIoWriter writer = new DrawIoWriter(network, "#ffffff", out);
                for (Link link : network.links()) {
                    writer.link(link, List.of(), "endArrow=none");
                }
                for (Node node : network.nodes()) {
                    writer.node(node, new Rectangle2D.Double(0, 0, 8, 8), "ellipse");
                }
                writer.finish();
            }
            Network again = NetworkFiles.read(file);
            assertThat(AnyNetwork.contentOf(again)).as("seed " + seed).isEqualTo(AnyNetwork.contentOf(network));
            assertThat(again.warnings()).as("seed " + seed).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "containerlab-anysec.drawio, 8, 16",
        "containerlab-clos01.drawio, 5, 4",
        "containerlab-st.drawio, 8, 9",
        "cisco_3.xml, 25, 24",
        "cisco_4.xml, 19, 32",
        "telecomm_2.xml, 15, 18",
        "wan_1.xml, 9, 8",
        "enterprise_1.xml, 77, 76"
    })
    void publicDiagramsHaveTheirCounts(String name, int nodes, int links) {
        Network network = NetworkFiles.read(Shared.file("corpus/drawio/" + name));

        assertThat(network.nodes()).hasSize(nodes);
        assertThat(network.links()).hasSize(links);
    }
}
