package io.weaklink.format;

import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    // 0 - 1 = 2
    private static final Network NETWORK = Networks.with(
            Networks.of(3, 0, 1, 1, 2, 1, 2),
            Map.of(
                    "node:0",
                    "label=Київ",
                    "link:0--1",
                    "type=Radio, mtbf=100, mttr=2, groups=old",
                    "link:1--2",
                    "type=radio"));

    @TempDir
    Path folder;

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text);
    }

    private Network laidOver(String text) throws IOException {
        return NetworkFiles.withData(NETWORK, table(text), ReadOptions.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind,source,target,availability\nlink,0,1,0.999\n",
                "\ufeffsep=;\r\nFigures, 2026\r\n\r\nKind ;From;To; AVAILABILITY;\r\n;;;;\r\nLink; 1 ;київ;99,9 %;\r\n",
                "id\tmtbf\tp\r0--1\t\t9.99E-1",
                "ID,2026\nLink,Availability (%),Note\nКиїв - 1,99.9,checked\n",
                "id, availability\n \"0--1\", \"0,999\"\n\n"
            })
    void aTableAsPeopleSaveItGivesTheCleanResult(String text) throws IOException {
        assertThat(laidOver(text).link("0--1").figures()).isEqualTo(figures("p=0.999"));
    }

    @Test
    void aNamedRowComesBeforeAClassAndBothBeforeTheFile() throws IOException {
        Network network = laidOver("""
                kind,id,where,mtbf,mttr,unavailability,groups,colour
                group,duct,,,,0.02,,
                link,0--1,,,4,,duct;mast,
                link,,type=radio,50,8,,,red
                """);
        assertThat(network.link("0--1").figures()).isEqualTo(figures("mtbf=50, mttr=4"));
        assertThat(network.link("0--1").attributes().groups()).containsExactly("duct", "mast", "old");
        assertThat(network.link("1--2").figures()).isEqualTo(figures("mtbf=50, mttr=8"));
        assertThat(network.link("1--2#2").figures().describesFailures()).isFalse();
        assertThat(network.group("duct").figures()).isEqualTo(figures("p=0.98"));
        assertThat(network.warnings()).singleElement().asString().contains("colour");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "link,,1,2,,0.9 | fits 2 links",
                "link,,0,2,,0.9 | no link between",
                "link,0--1,1,2,,0.9 | does not join",
                "node,9,,,,0.9 | no node \"9\"",
                "group,duct,,,,0.9 | no group",
                "site,0,,,,0.9 | kind \"site\" is unknown",
                "link,,,,type=fibre,0.9 | no link has type=fibre",
                "node,,,,,0.9 | needs an id",
                "node,0,,,,99 | node Київ (0) has p 99",
                "node,0,,,,0,5 | more cells than the header",
                "node,0,,,,0,9 | decimals with a point",
                "node,1,,,,0.8 | with line 2, node 1 has p 0.9, which contradicts",
                "node,\"0,,,,0.9 | double quotes"
            })
    void aWrongRowIsNamed(String row, String message) {
        assertThatThrownBy(() -> laidOver("kind,id,source,target,where,p\nnode,1,,,,0.9\n\n" + row))
                .isInstanceOf(NetworkFileException.class)
                .hasMessageContainingAll("table.csv, line 4: ", message);
    }

    @Test
    void whatCouldBeMisreadIsRefused() {
        assertThatThrownBy(() -> laidOver("0--1,100,10\nid,mtbf,mttr\n1--2,1000,1"))
                .hasMessageContainingAll("line 1", "above the header");
        assertThatThrownBy(() -> laidOver("id;mtbf;mttr\n0--1;10.000;1")).hasMessageContaining("thousands");
    }

    @Test
    void aListOfDirections() throws IOException {
        List<String> warnings = new ArrayList<>();
        List<Direction> directions = NetworkFiles.readDirections(
                NETWORK,
                table("From;To;To any;Require\nКиїв;2;;0,995\n#1;2;;\n2;;0,1;\n"),
                ReadOptions.DEFAULT,
                warnings::add);
        assertThat(warnings).singleElement().asString().contains("line 3", "taken for comments");
        assertThat(directions).map(Object::toString).containsExactly("Київ (0) to 2", "2 to Київ (0) or 1");
        assertThat(directions.get(0).requirement()).contains(Probability.of(0.995));
        assertThat(directions.get(1).requirement()).isEmpty();
        assertThatThrownBy(
                        () -> NetworkFiles.readDirections(NETWORK, table("0,1\n"), ReadOptions.DEFAULT, warning -> {}))
                .hasMessageContaining("no header");
        assertThatThrownBy(() -> NetworkFiles.readDirections(
                        NETWORK, table("from,to,Вимога\n0,1,0.995"), ReadOptions.DEFAULT, warning -> {}))
                .hasMessageContaining("Вимога looks like a requirement");
    }
}
