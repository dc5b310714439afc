package io.weaklink.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.failure.Figures;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import io.weaklink.network.Node;
import io.weaklink.remedy.Remedy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that every format shares. */
class ReadingRulesTest {
    @TempDir
    Path folder;

    private Network read(String text) throws IOException {
        return read(text, ReadOptions.DEFAULT);
    }

    private Network read(String text, ReadOptions options) throws IOException {
        return NetworkFiles.read(Files.writeString(folder.resolve("map"), text), options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "graph { a -- b; b -- a; b -- c; c -- b } | 2 | read as one link a pair",
                "[[1,2],[2,1],[3,2],[2,3]] | 2 | one link a pair",
                "graph { a -- b [id=1]; b -- a [id=1]; b -- c [id=2]; c -- b [id=2] } | 2 | one link a pair",
                "graph { a -- b; b -- a } | 2 | read as parallel links",
                "graph { a -- b; b -- a; b -- c; c -- b; c -- d } | 5 | read as parallel links",
                "graph { a -- b [id=1]; b -- a [id=2]; b -- c [id=3]; c -- b [id=4] } | 4 | read as parallel links",
                "graph { a -- b [p=.9]; b -- a [p=.8]; b -- c [p=.9]; c -- b [p=.8] } | 4 | read as parallel links",
                "{'multigraph':true,'links':[[1,2],[2,1],[2,3],[3,2]]} | 4 | read as parallel links"
            })
    void linksListedFromBothEndsAreOneUnlessTheFileSaysOtherwise(String text, int links, String warning)
            throws IOException {
        Network network = read(text);
        assertThat(network.links()).hasSize(links);
        assertThat(network.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "graphml", "csv", "xlsx"})
    void parallelLinksThatWeSavedStayParallel(String ending) throws IOException {
        Network network = read(
                "graph { a -- b; b -- a; b -- c; c -- b }", ReadOptions.DEFAULT.withArcs(ReadOptions.Arcs.SEPARATE));
        NetworkFiles.write(network, folder.resolve("saved." + ending));
        assertThat(NetworkFiles.read(folder.resolve("saved." + ending)).links()).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({
        "status, Planned",
        "active, FALSE",
        "in_service, 0",
        "Стан, заплановано",
        "LinkStatus, Under construction",
        "disabled, yes",
        "status, 0"
    })
    void whatIsNotInServiceIsNamedAndCanBeLeftOut(String name, String value) throws IOException {
        String text = "graph { a -- b; b -- c [\"" + name + "\"=\"" + value + "\"] }";
        assertThat(read(text).warnings())
                .singleElement()
                .asString()
                .contains(name + "=" + value, Remedy.SKIP_ELEMENTS.toString());
        Network skipped = read(text, ReadOptions.DEFAULT.skipping(name, value.toUpperCase(Locale.ROOT)));
        assertThat(Samples.links(skipped)).containsExactly("a-b");
        assertThat(skipped.warnings())
                .singleElement()
                .asString()
                .startsWith("Left out")
                .endsWith(": 1 link.");
    }

    @Test
    void aSkippedNodeTakesItsLinksAndDirectionsAlongAndNeedsNoFigures() throws IOException {
        String text = """
                graph { "weaklink.directions"="from=a to=b; from=a to=c"
                  c [status=planned, availability=TBD]; a -- b [state=Ohio]; b -- c [availability=TBD] }""";
        Network network =
                read(text, ReadOptions.DEFAULT.skipping("status", "planned").skipping("status", "retierd"));
        assertThat(network.nodes()).extracting(Node::id).containsExactly("a", "b");
        assertThat(network.directions()).hasSize(1);
        assertThat(network.warnings())
                .containsExactly(
                        "No node or link has status=retierd, so that leaves nothing out.",
                        "Left out for status=planned: 1 node and 1 link.");
    }

    @Test
    void aChanceOfFailureIsNeverAdvisedAsAnAvailability() throws IOException {
        String text = "graph { a -- b [p_fail=0.004] }";
        String remedy = Remedy.NAME_THE_UNAVAILABILITY.toString();
        assertThat(read(text).warnings()).singleElement().asString().endsWith(remedy);
        assertThat(read(text, ReadOptions.DEFAULT.withAvailabilityFrom("p_fail"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("below 0.5", remedy);
        Network right = read(text, ReadOptions.DEFAULT.withUnavailabilityFrom("p_fail"));
        assertThat(Samples.links(right)).containsExactly("a-b 0.996");
        assertThat(right.warnings()).isEmpty();
        assertThatThrownBy(() -> read(text, ReadOptions.DEFAULT.withUnavailabilityFrom("q")))
                .hasMessageContaining("\"q\" to read the unavailability from");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MTTF=500, MDT=\"30 min\" | 0.002 | 2",
                "FIT=2500, mttr=4 | 2.5e-6 | 0.25",
                "λ=1e-4, μ=0.5 | 1e-4 | 0.5",
                "fault_rate=0.001, repair_time=2 | 0.001 | 0.5",
                "mtbf=100, mttf=50, mttr=1 | 0.01 | 1",
                "\"Failure rate (per year)\"=8.76, \"MTTR, min\"=15 | 0.001 | 4",
                "mtbf=inf, mttr=1 | 0 | 1"
            })
    void figuresAreReadUnderTheNamesOfOtherFields(String attributes, double failures, double repairs)
            throws IOException {
        Figures figures =
                read("graph { a -- b [" + attributes + "] }").links().get(0).figures();
        assertThat(figures.failureRate()).hasValueCloseTo(failures, Offset.offset(1e-12 * failures));
        assertThat(figures.repairRate()).hasValue(repairs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lambda=1550", "fit=true", "mttf=unknown", "OutRate=2"})
    void whatOnlyLooksLikeAFigureIsKeptAndNamed(String attribute) throws IOException {
        Network network = read("graph { a -- b [" + attribute + ", default_route=1] }");
        assertThat(network.links().get(0).figures()).isEqualTo(Figures.NONE);
        assertThat(network.warnings())
                .singleElement()
                .asString()
                .contains(attribute.split("=", -1)[0], "changes no result");
    }

    @Test
    void aNameThatIsAnIdAndALabelIsPointedOutAndCanBeSettled() throws IOException {
        Network network = read("graph { 1 [label=2]; 2 [label=3]; 1 -- 2 }");
        assertThat(network.warnings()).singleElement().asString().contains("id:2 or label:2");
        assertThat(network.nodes("2, id:2, label:2")).extracting(Node::id).containsExactly("2", "2", "1");
        assertThatThrownBy(() -> network.node("label:1")).isInstanceOf(NetworkException.class);
    }

    @Test
    void igraphsNamesComeBeforeItsNumbers() throws IOException {
        Network network = read("""
                Creator "igraph version 0.10" graph [ weaklink [ time 12 ]
                node [ id 0 name "1" ] node [ id 1 name "5" ] edge [ source 1 target 0 ] ]""");
        assertThat(network.node("1").label()).isEqualTo("1");
        assertThat(network.time()).hasValue(12);
    }

    @Test
    void labelsAndGroupsAreFoundAsOtherProgramsWriteThem() throws IOException {
        Network network =
                read("graph g # made by a script\n{ 1 [hostname=sw1]; 1 -- 2 [groups=\"['duct 1', 'b;c', 7]\"] }");
        assertThat(network.node("sw1").id()).isEqualTo("1");
        assertThat(network.links().get(0).attributes().groups()).containsExactly("duct 1", "b;c", "7");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph { subgraph cluster_hut { mtbf=10; a } a -- b }",
                "graph { mtbf=10; a -- b }",
                "<graphml><graph><node id='a'><port name='1'><data key='k'>10</data></port></node></graph>"
                        + "<key id='k' for='port' attr.name='mtbf'/></graphml>"
            })
    void aFigureThatBelongsToNoElementIsNamed(String text) throws IOException {
        assertThat(read(text).warnings()).singleElement().asString().contains("mtbf", "changes no result");
    }

    @Test
    void aTableOfUsersIsNoSurpriseButOneOfLowAvailabilitiesIs() throws IOException {
        Network network = read("graph { a -- b }");
        Path table = folder.resolve("users.csv");
        assertThat(NetworkFiles.withData(network, Files.writeString(table, "node,population\na,5"))
                        .warnings())
                .isEmpty();
        Files.writeString(table, "node,households\na,5");
        assertThat(NetworkFiles.withData(network, table).warnings())
                .singleElement()
                .asString()
                .contains("households");
        assertThat(NetworkFiles.withData(network, table, ReadOptions.DEFAULT.expecting("Households"))
                        .warnings())
                .isEmpty();
        Files.writeString(table, "node,availability\na,0.001");
        assertThat(NetworkFiles.withData(network, table).warnings())
                .singleElement()
                .asString()
                .contains("below 0.5");
    }
}
