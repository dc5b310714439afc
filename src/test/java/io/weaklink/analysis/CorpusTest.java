package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.weaklink.format.NetworkFiles;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import io.weaklink.testing.Shared;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Real networks against the answers of an independent program. */
class CorpusTest {
    @TestFactory
    Stream<DynamicTest> everyExactAnswer() throws IOException {
        return Shared.rows("expected/exact.tsv").stream()
                .map(row -> dynamicTest(row[0] + " at " + row[5], () -> check(row)));
    }

    private static void check(String[] row) {
        Network network = NetworkFiles.read(Shared.file("corpus/" + row[0]));
        assertThat(network.nodes()).hasSize(Integer.parseInt(row[1]));
        assertThat(network.links()).hasSize(Integer.parseInt(row[2]));
        Analyzer analyzer =
                Analyzer.of(network, Networks.uniform(Double.parseDouble(row[5]), Double.parseDouble(row[6])));
        Direction direction = network.direction(row[3], row[4]);
        Reliability result = analyzer.reliability(direction);
        assertClose(result.reliability(), Double.parseDouble(row[7]));
        assertClose(result.unreliability(), Double.parseDouble(row[8]));
        // Some maps of the Zoo have planned links, or labels that are other nodes' ids.
        assertThat(result.assumptions().warnings())
                .allMatch(warning ->
                        warning.startsWith("Links marked LinkStatus=") || warning.contains("another's label"));
        if (result.method() == Method.PATHS) {
            Reliability swept = analyzer.withMethod(Method.FRONTIER).reliability(direction);
            assertClose(swept.unreliability(), Double.parseDouble(row[8]));
        }
    }

    @Test
    void theRankingAndTheCutsOfKdlHoldUpElementByElement() {
        Network network = NetworkFiles.read(Shared.file("corpus/zoo/Kdl.graphml"));
        Direction direction = network.direction("299", "619");
        Analyzer analyzer = Analyzer.of(network, Networks.uniform(0.99, 0.999));
        Ranking ranking = analyzer.rank(direction);
        assertThat(ranking.elements()).hasSize(1653);
        for (int place = 2; place < 1653; place += 150) {
            Ranking.Entry entry = ranking.elements().get(place);
            Network without = Networks.with(
                    network,
                    Map.of(entry.element().kind() + ":" + entry.element().id(), "p=0"));
            assertClose(
                    entry.unreliabilityIfDown(),
                    Analyzer.of(without, Networks.uniform(0.99, 0.999))
                            .reliability(direction)
                            .unreliability());
        }
        // When failures are rare, the cuts of one size are all of the unreliability to that order.
        Analyzer rare = Analyzer.of(network, Networks.uniform(1 - 1e-12, 1));
        double sum = rare.cuts(direction, 3).cuts().stream()
                .mapToDouble(cut -> cut.probability().value())
                .sum();
        assertClose(sum, rare.reliability(direction).unreliability());
    }
}
