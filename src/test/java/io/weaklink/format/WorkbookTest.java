package io.weaklink.format;

import static io.weaklink.format.Samples.links;
import static io.weaklink.format.Workbooks.row;
import static io.weaklink.format.Workbooks.sheet;
import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String HEADER = row(1, "id", "from", "to", "p", "mtbf", "mttr");

    @TempDir
    Path folder;

    private Path file(String... sheets) throws IOException {
        return Files.write(folder.resolve("map"), Workbooks.zip(Workbooks.parts(sheets)));
    }

    @Test
    void aCellIsReadAsItIsShown() throws IOException {
        Path file = file(
                "Notes",
                sheet(row(1, "Our backbone")),
                ".Old",
                sheet(HEADER, row(2, "e9", "x", "y")),
                "Links",
                sheet(
                                HEADER,
                                row(
                                        3,
                                        "e1",
                                        "<c t='s'><v>0</v></c>",
                                        "<c><v>7.0</v></c>",
                                        "<c s='1'><v>0.99900000000000011</v></c>"),
                                row(
                                        4,
                                        "e2",
                                        "7",
                                        "b",
                                        "",
                                        "<c s='4'><f>1+1</f><v>12.345</v></c>",
                                        "<c s='2'><v>0.0625</v></c>"),
                                row(5, "e3", "7", "b", "", "1,5 y", "", "", "see the contract"),
                                row(9, "", "", "", "", "", "", "", "a note alone"))
                        .replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref='F4:F5'/></mergeCells>"),
                "Вузли",
                sheet(row(1, "name", "p"), row(2, "b", "0,5")));
        Files.write(file, Samples.gzipped(Files.readAllBytes(file)));
        Network network = NetworkFiles.read(file);
        assertThat(links(network)).containsExactly("Київ-7 0.999", "7-b", "7-b");
        assertThat(network.link("e2").figures()).isEqualTo(figures("mtbf=12.345, mttr=1.5"));
        assertThat(network.link("e3").figures()).isEqualTo(figures("mtbf=13140, mttr=1.5"));
        assertThat(network.node("b").figures()).isEqualTo(figures("p=0.5"));
        assertThat(network.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<c s='3'><v>45413</v></c> | 2024-05-01",
                "<c t='e'><v>#DIV/0!</v></c> | #DIV/0!",
                "<c><f>A1*2</f></c> | #UNCALCULATED!",
                "8.760 | thousands"
            })
    void aCellThatIsNoFigureIsNamed(String cell, String message) throws IOException {
        Path file = file("Links", sheet(HEADER, row(7, "e1", "a", "b", "", cell, "4,5")));
        assertThatThrownBy(() -> NetworkFiles.read(file)).hasMessageContainingAll("sheet Links, row 7: ", message);
    }

    @Test
    void aSecondSheetOfLinksIsNotAddedButFiguresComeFromEverySheet() throws IOException {
        Network network = NetworkFiles.read(
                file("2025", sheet(HEADER, row(2, "a", "a", "b")), "2026", sheet(HEADER, row(2, "a", "a", "b"))));
        assertThat(network.links()).hasSize(1);
        assertThat(network.warnings()).singleElement().asString().contains("sheet 2026 is not read");
        Path data = file(
                "Nodes",
                sheet(row(1, "id", "p"), row(2, "a", "0.5")),
                "Links",
                sheet(row(1, "id", "p"), row(2, "a", "0.7")));
        Network laid = NetworkFiles.withData(network, data, ReadOptions.DEFAULT);
        assertThat(laid.node("a").figures()).isEqualTo(figures("p=0.5"));
        assertThat(laid.link("a").figures()).isEqualTo(figures("p=0.7"));
    }

    @Test
    void oneWorkbookMayHoldTheLinksAndTheDirections() throws IOException {
        Path file = file(
                "Pairs", sheet(row(1, "from", "to"), row(2, "a", "c")),
                "Links", sheet(row(1, "from", "to"), row(2, "a", "b"), row(3, "b", "c")));
        Network network = NetworkFiles.read(file);
        assertThat(links(network)).containsExactly("a-b", "b-c");
        assertThat(NetworkFiles.readDirections(network, file, ReadOptions.DEFAULT, warning -> {}))
                .map(Object::toString)
                .containsExactly("a to c");
    }

    @Test
    void whatIsNoWorkbookIsRefused() throws IOException {
        Path file = folder.resolve("map");
        Files.write(file, Workbooks.zip(Map.of("map.graphml", "<graphml/>")));
        assertThatThrownBy(() -> NetworkFiles.read(file)).hasMessageContaining("Unpack it");
        Files.write(file, new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0, 0});
        assertThatThrownBy(() -> NetworkFiles.read(file)).hasMessageContaining("old .xls");
    }
}
