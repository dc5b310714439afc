package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Close.assertDigits;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.format.NetworkFiles;
import io.weaklink.network.Element;
import io.weaklink.network.Group;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkBuilder;
import io.weaklink.testing.Networks;
import io.weaklink.testing.Seeds;
import io.weaklink.testing.Shared;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** More shared-risk groups than a state of the sweep has flags for. */
class ManyGroupsTest implements Seeds {
    @ParameterizedTest
    @EnumSource(names = {"AUTO", "PATHS", "FRONTIER"})
    void groupsWithTheSameMembersCountAsOne(Method method) {
        Network network = NetworkFiles.read(Shared.file("cases/many-groups.json"));
        Reliability result = Analyzer.of(network).withMethod(method).reliability(network.direction("s", "t"));

        assertThat(result.isExact()).isTrue();
        assertDigits(result.unreliability(), "8.09460954e-5");
        assertThat(result.outages()).isPresent();
    }

    /** Each group gets two twins with other figures. A twin's importance and cuts follow from its own group's. */
    @Property(seed = "1", tries = 150)
    void eachTwinGetsItsOwnImportanceAndCuts(@ForAll("seeds") long seed) {
        RandomCase plain = RandomCase.medium(seed);
        NetworkBuilder twinned = plain
                .network()
                .withAttributes(element -> element.attributes()
                        .withGroups(element.attributes().groups().stream()
                                .flatMap(id -> Stream.of(id, id + "a", id + "b"))
                                .toList()))
                .toBuilder();
        Network network = twinned.build()
                .withAttributes(element ->
                        element instanceof Group && !element.figures().describesFailures()
                                ? Networks.attributes(element.id().endsWith("a") ? "p=0.9" : "p=0.97")
                                : element.attributes());
        Analyzer analyzer = Analyzer.of(network);
        Ranking ranking = analyzer.rank(plain.direction());
        double unreliability = ranking.reliability().unreliability();

        // Disjoint products use no reductions.
        Analyzer byPaths = analyzer.withMethod(Method.PATHS).withMaxPaths(100_000);
        assertClose(unreliability, byPaths.reliability(plain.direction()).unreliability());
        for (Ranking.Entry entry : ranking.elements()) {
            if (entry.element() instanceof Group) {
                assertClose(
                        entry.unreliabilityIfDown(),
                        byPaths.reliability(plain.direction().whileDown(List.of(entry.element())))
                                .unreliability());
            }
        }
        List<List<String>> cuts = analyzer.cuts(plain.direction(), 2).cuts().stream()
                .map(cut -> cut.elements().stream().map(Element::reference).toList())
                .toList();
        assertThat(cuts.stream()
                        .map(cut -> cut.stream()
                                .map(name -> name.replaceFirst("^(group:g\\d)a$", "$1b"))
                                .toList()))
                .isSubsetOf(cuts);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "PATHS"})
    void anExactAnswerIsKeptWhenTheSweepForOutagesCannotBeBuilt(Method method) {
        Network network = Networks.withManyDistinctGroups();
        List<Integer> sets = network.groups().stream()
                .map(group -> Integer.valueOf(group.id()))
                .toList();
        // Inclusion and exclusion over the sets of links that are up.
        double expected = IntStream.range(0, 256)
                .mapToDouble(up -> Math.pow(-0.9, Integer.bitCount(up))
                        * Math.pow(0.99, (double)
                                sets.stream().filter(set -> (set & up) != 0).count()))
                .sum();

        Reliability result = Analyzer.of(network).withMethod(method).reliability(network.direction("s", "t"));

        assertThat(result.isExact()).isTrue();
        assertClose(result.unreliability(), expected);
        assertThat(result.outages()).isEmpty();
        assertThat(result.warnings()).singleElement().asString().contains("outages a year", "left out");
    }
}
