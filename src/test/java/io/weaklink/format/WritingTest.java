package io.weaklink.format;

import static io.weaklink.format.Samples.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.failure.Figures;
import io.weaklink.network.Attributes;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
    private static final Network DISPATCH = NetworkFiles.read(Path.of("topologies/dispatch.graphml"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"map.csv", "map.tsv", "map.xlsx"})
    void aTableHoldsTheElementsAndSaysWhatItLoses(String name) {
        Path file = folder.resolve(name);
        NetworkFiles.write(DISPATCH, file);
        Network read = NetworkFiles.read(file);
        if (name.endsWith("xlsx")) {
            // A workbook holds the same figures as numbers of hours, so their texts differ.
            read = read.withAttributes(element -> {
                Figures typed = DISPATCH.counterpart(element).orElseThrow().figures();
                assertThat(element.figures()).isEqualTo(typed);
                return element.attributes().withFigures(typed);
            });
        }
        assertThat(AnyNetwork.contentOf(read))
                .startsWith(AnyNetwork.contentOf(DISPATCH)
                        .subList(0, DISPATCH.elements().size())
                        .toArray());
        assertThat(NetworkFiles.lostByWriting(DISPATCH, file))
                .singleElement()
                .asString()
                .contains("directions (30");
        assertThat(NetworkFiles.lostByOverwriting(file)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"map.csv", "map.tsv", "map.xlsx"})
    void aTableOfAnyNetworkHasItsShapeAndFiguresOrIsRefused(String name) {
        Path file = folder.resolve(name);
        int written = 0;
        for (long seed = 0; seed < 200; seed++) {
            Network network = AnyNetwork.of(seed);
            try {
                NetworkFiles.write(network, file);
            } catch (NetworkFileException refused) {
                assertThat(refused).hasMessageContaining("Save it as GraphML");
                continue;
            }
            assertThat(shape(NetworkFiles.read(file))).as("seed " + seed).isEqualTo(shape(network));
            written++;
        }
        assertThat(written).isGreaterThan(30);
    }

    private static List<Object> shape(Network network) {
        return List.of(
                network.elements().stream().map(Element::figures).toList(),
                network.elements().stream()
                        .map(element -> element.attributes().groups().stream()
                                .map(id -> network.groups().indexOf(network.group(id)))
                                .toList())
                        .toList(),
                network.links().stream()
                        .map(link -> Stream.of(link.source(), link.target())
                                .map(network.nodes()::indexOf)
                                .toList())
                        .toList());
    }

    @Test
    void textThatWouldRunAsAFormulaIsNeutralisedAndComesBack() throws IOException {
        Network network = Network.builder()
                .node("=1+1", Attributes.parse(Map.of("@note", "a;-b")))
                .node("'+x", Attributes.parse(Map.of("@note", "-74.5")))
                .link("=1+1", "'+x", 0.5)
                .build();
        Path file = folder.resolve("map.csv");
        NetworkFiles.write(network, file);
        assertThat(Files.readString(file).replace("\"", "")).isEqualTo("""
                kind,id,source,target,availability,'@note
                node,'=1+1,,,,a;'-b
                node,''+x,,,,-74.5
                link,'=1+1--'+x,'=1+1,''+x,0.5,
                """);
        assertThat(AnyNetwork.contentOf(NetworkFiles.read(file))).isEqualTo(AnyNetwork.contentOf(network));
    }

    @ParameterizedTest
    @ValueSource(strings = {"figures.csv", "figures.xlsx"})
    void anEmptyTemplateChangesNothing(String name) {
        NetworkFiles.writeTemplate(DISPATCH, folder.resolve(name));
        Network laid = NetworkFiles.withData(DISPATCH, folder.resolve(name), ReadOptions.DEFAULT);
        assertThat(AnyNetwork.contentOf(laid)).isEqualTo(AnyNetwork.contentOf(DISPATCH));
        assertThat(laid.warnings()).isEmpty();
    }

    @Test
    void aFilledTemplateNamesEachOfParallelLinks() throws IOException {
        Network network = Networks.of(2, 0, 1, 0, 1);
        Path file = folder.resolve("figures.csv");
        NetworkFiles.writeTemplate(network, file);
        Files.writeString(file, Files.readString(file).replaceFirst("(#2.*- 1\",,)", "$10.5"));
        assertThat(links(NetworkFiles.withData(network, file, ReadOptions.DEFAULT)))
                .containsExactly("0-1", "0-1 0.5");
    }

    @Test
    void aNameThatEndsInGzIsPacked() throws IOException {
        Path file = folder.resolve("MAP.XML.GZ");
        NetworkFiles.write(DISPATCH, file);
        assertThat(Files.readAllBytes(file)).startsWith(0x1f, 0x8b);
        assertThat(AnyNetwork.contentOf(NetworkFiles.read(file))).isEqualTo(AnyNetwork.contentOf(DISPATCH));
    }

    @Test
    void aNameThatSaysNoFormatIsRefused() {
        assertThat(NetworkFiles.canWrite(Path.of("map.gml"))).isFalse();
        assertThatThrownBy(() -> NetworkFiles.write(DISPATCH, folder.resolve("map.gml")))
                .hasMessageContaining(".graphml");
        assertThatThrownBy(() -> NetworkFiles.writeTemplate(DISPATCH, folder.resolve("map.graphml")))
                .hasMessageContaining(".csv");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a.graphml | <graphml><graph><node id='a'><data key='g'><X/></data></node></graph></graphml> | Shapes",
                "a.graphml | <graphml><graph><node id='a'><port name='p'/></node></graph></graphml> | Ports",
                "a.graphml | <graphml><graph><node id='a'><graph/></node></graph></graphml> | boxes",
                "a.graphml | <graphml><graph><node id='a'/></graph><graph/></graphml> | but the first",
                "a.graphml | digraph { a -> b } | is DOT, and would become GraphML",
                "a.csv | from,to\\na,b | did not write",
                "a.json | {\"reliability\": 1} | all that it holds"
            })
    void overwritingAnotherProgramsFileLosesSomething(String name, String text, String loss) throws IOException {
        Path file = folder.resolve(name);
        assertThat(NetworkFiles.lostByOverwriting(file)).isEmpty();
        Files.writeString(file, text.replace("\\n", "\n"));
        assertThat(NetworkFiles.lostByOverwriting(file)).anyMatch(sentence -> sentence.contains(loss));
    }

    @Test
    void aCommentAddedToOurOwnFileIsNoticed() throws IOException {
        Path file = folder.resolve("map.graphml");
        NetworkFiles.write(DISPATCH, file);
        Files.writeString(file, Files.readString(file).replace("<graphml", "<!-- Mine --><graphml"));
        assertThat(NetworkFiles.lostByOverwriting(file))
                .singleElement()
                .asString()
                .contains("Comments");
    }
}
