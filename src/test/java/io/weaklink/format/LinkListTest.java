package io.weaklink.format;

import static io.weaklink.format.Samples.links;
import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.analysis.Analyzer;
import io.weaklink.network.Network;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkListTest {
    @TempDir
    Path folder;

    private Network read(String text) throws IOException {
        return Samples.read(folder, text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,availability\na,b,0.999\nb,c,\n",
                "Links from a to c\nExported,2026-01-01\n\nFrom;To;P;;\n;;;;\n a ; b ;99,9 %;;\nb;c;;;\n",
                "Source,Inventory\nfrom,to,source,\"Availability\n(%)\"\na,b,NOC,99.9\nb,c,NOC,\n",
                "sep=;\nВід;До;Коефіцієнт готовності\na;b;0,999\nВід;До;Коефіцієнт готовності\nb;c;\n",
                ",unavailability,target,source\n0,1E-3,b,a\n1,,c,b\n",
                "# source target p\na b 0.999\n# c d 0.5\nb c\n",
                "from\tto\tp\tlink name\na\tb\t0.999\tmain line\nb\tc\n",
                "u\tv\tp\na\tb\t0.999\nb\tc\n",
                "% a list\na  b\t0,999 # trunk\n\n\"b\" c",
                "a b 99.9 %\nb c",
                "a, b, 0.999\nb, c\n",
                "a;b;0,999\nb;c;\n",
                "a b {'p': np.float64(0.999), 'owner': 'x, y', 'pos': [1, 2]}\nb c {}\n"
            })
    void aListAsPeopleSaveOrTypeItGivesTheCleanResult(String text) throws IOException {
        Network network = read(text);
        assertThat(links(network)).containsExactly("a-b 0.999", "b-c");
        assertThat(network.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'node1 node2\nnode2 node3', 'node1-node2,node2-node3'",
        "'s u\nu v\nv t', 's-u,u-v,v-t'",
        "'u v 0.5\nv t 0.5', 'u-v 0.5,v-t 0.5'",
        "'source a\na target\nsource target', 'source-a,a-target,source-target'",
        "'source target\nsource a', 'source-a'",
        "'id,from,to\n#1,a,b\n#2,b,c', 'a-b,b-c'",
        "'kind,from,to\nfibre,a,b', 'a-b'",
        "'a\tRouter 1\nb\tRouter 0', 'a-Router 1,b-Router 0'",
        "'a A\nA b', 'a-A,A-b'",
        "'Source,Target,Type\na,b,Directed\nb,a,Directed', 'a-b'"
    })
    void aHeaderIsToldFromALink(String text, String expected) throws IOException {
        assertThat(String.join(",", links(read(text)))).isEqualTo(expected);
    }

    @Test
    void titlesGiveUnitsAndTheTableItsDecimalMark() throws IOException {
        Network network = read("""
                id;from;to;MTBF, years;mttr_min;Length (km)
                e1;a;b;2,5;30;1,250
                e2;a;b;100 h;2 h;1 250
                """);
        assertThat(network.link("e1").figures()).isEqualTo(figures("mtbf=21900, mttr=0.5, length_km=1.25"));
        assertThat(network.link("e2").figures()).isEqualTo(figures("mtbf=100, mttr=2, length_km=1250"));
    }

    @Test
    void nodesAndGroupsMayHaveRowsAndEndsMayBeLabels() throws IOException {
        Network network = read("""
                kind,id,source,target,label,p,groups
                link,,Київ,b,,0.9,duct
                node,n1,,,Київ,0.8,
                group,duct,,,,0.5,
                """);
        assertClose(
                Analyzer.of(network).reliability(network.direction("n1", "b")).reliability(), 0.36);
        assertThat(network.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'from,to\nKyiv,Lviv\nLVIV,Odesa', 3, '\"LVIV\" (line 3) is read as the node \"Lviv\"'",
        "'from,to\n1,2.0\n2,3.0', 3, '\"2\" (line 3)'",
        "'from,to\na,b\nb,a', 2, read the arcs as paired",
        "'from,to,SLA\na,b,0.995', 2, '\"SLA\" looks like a figure'",
        "'from,to,Failures a km\na,b,2', 2, looks like a figure",
        "'Here,There\na,b\nb,c', 5, If it is a header",
        "'from,to\na,b\n#b,c', 2, taken for comments",
        "'kind,id,from,to\nnode,Kyev,,\nlink,,Kyiv,b', 3, Kyev has a row but no link"
    })
    void whatHadToBeDecidedIsSaid(String text, int nodes, String warning) throws IOException {
        Network network = read(text);
        assertThat(network.nodes()).hasSize(nodes);
        assertThat(network.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "'from,to,p\na,,0.9', 2, both a source and a target",
        "'from,to,p\n#N/A,b,0.9\na,b,0.9', 2, spreadsheet's error",
        "'from,to,p,note\na,b,0,99', 2, decimals with a point",
        "'from,to\na,b,0.9', 2, more cells",
        "'from,to,\na,b,0.9', 2, no title",
        "'from,to,availability %\na,b,0.999', 2, title with %",
        "'from,to,\"MTBF, год\"\na,b,5', 2, hours in Ukrainian",
        "'from;to;mtbf;mttr\na;b;8.760;4,5', 2, thousands",
        "'from,to,p\na,b,0.9\nb,c,0.9\nc,Od', 4, middle of a row",
        "'a,b,0.9\nfrom,to,p\nb,c,0.9', 1, above the header",
        "'kind,id,from,to,where,p\nlink,,,,type=x,0.9', 2, Lay that table over",
        "'a b 0.9\nb 0.9', 2, has 0.9 for its second node",
        "'a b 0.9\nb c 35', 2, above 1",
        "'a b 0.9\nNew York c 0.9', 2, more than three cells",
        "'*Vertices 2\n1 2', 1, not GraphML",
        "'Here,There,Uptime\na,b,0.9', 1, 'source,target,availability'"
    })
    void whatCouldBeMisreadIsRefused(String text, int line, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("line " + line + ": ", message);
    }
}
