package io.weaklink.format;

import static io.weaklink.format.Samples.links;
import static io.weaklink.format.Workbooks.row;
import static io.weaklink.format.Workbooks.sheet;
import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.network.Network;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipFile;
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
                "<c s='6'><v>30</v></c> | 30 Tage, whose unit is unknown",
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
    void aUnitInACellsFormatCountsForFiguresAndNotForNames() throws IOException {
        String thirty = "<c s='5'><v>30</v></c>";
        Network network = NetworkFiles.read(file(
                "Links",
                sheet(
                                row(1, "from", "to", "p", "mtbf", "MTTR (days)"),
                                row(2, thirty, "b", "", "100", thirty),
                                row(3, "b", "c", "", "100"),
                                row(4, "c", "d", "<c s='7'><v>99.5</v></c>"))
                        .replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref='E2:E3'/></mergeCells>")));
        assertThat(links(network)).containsExactly("30-b", "b-c", "c-d 0.995");
        assertThat(network.links().subList(0, 2))
                .allMatch(link -> link.figures().equals(figures("mtbf=100, mttr=0.5")));
    }

    @Test
    void linksComeBeforeDemandsUnlessASheetIsNamed() throws IOException {
        Path file = file(
                "Traffic", sheet(row(1, "source", "target"), row(2, "p", "r")),
                "Sites", sheet(row(1, "Town", "p"), row(2, "p", "0.5"), row(3, "q"), row(4, "r"), row(5, "s")),
                "Cables",
                        sheet(
                                row(1, "", "", "east", "west"),
                                row(2, "Node A", "Node Z", "Distance (km)", "Distance (km)"),
                                row(3, "p", "q", "12"),
                                row(4, "q", "r", "7")));
        Network network = NetworkFiles.read(file);
        assertThat(links(network)).containsExactly("p-q", "q-r");
        assertThat(network.nodes()).hasSize(4);
        assertThat(network.node("p").figures()).isEqualTo(figures("p=0.5"));
        assertThat(network.warnings())
                .anyMatch(warning -> warning.contains("from the sheet Cables. The sheet Traffic"));
        assertThat(links(NetworkFiles.read(file, ReadOptions.DEFAULT.withSheet("traffic"))))
                .containsExactly("p-r");
        assertThatThrownBy(() -> NetworkFiles.read(file, ReadOptions.DEFAULT.withSheet("Ducts")))
                .hasMessageContaining("Traffic, Sites, Cables");
    }

    @Test
    void demandsDoNotStandInForLinksThatAreNotUnderstood() throws IOException {
        Path file = file(
                "Links", sheet(row(1, "Here", "There", "Owner"), row(2, "p", "q", "us")),
                "Demands", sheet(row(1, "source", "target"), row(2, "p", "q")));
        assertThatThrownBy(() -> NetworkFiles.read(file)).hasMessageContaining("in Links, Here, There, Owner");
    }

    @Test
    void whatWeWriteStatesItsExtentAndHoldsFiguresAsNumbers() throws IOException {
        Network network = Samples.read(folder, "from,to,availability,mtbf,mttr\na,b,99.95%,,\nb,c,,2 y,10 min\n");
        Path file = folder.resolve("out.xlsx");
        NetworkFiles.write(network, file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            byte[] sheet =
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes();
            assertThat(new String(sheet, StandardCharsets.UTF_8))
                    .contains(
                            "<dimension ref=\"A1:G3\"/>",
                            "<v>0.9995</v>",
                            "<v>17520.0</v>",
                            "<v>0.16666666666666666</v>");
        }
        assertThat(NetworkFiles.read(file).links().stream().map(link -> link.figures()))
                .containsExactly(figures("p=0.9995"), figures("mtbf=2 y, mttr=10 min"));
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
