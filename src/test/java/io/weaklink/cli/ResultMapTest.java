package io.weaklink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.weaklink.format.NetworkFiles;
import io.weaklink.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultMapTest {
    @TempDir
    Path folder;

    private Path map;
    private Path results;

    // A - B - C
    @BeforeEach
    void writeMap() throws IOException {
        results = folder.resolve("results.geojson");
        map = Files.writeString(folder.resolve("map.dot"), """
                graph {
                  A [latitude=50, longitude=30]; B [latitude=50, longitude=31]; C [latitude=51, longitude=31]
                  A -- B [id=ab, availability=0.9, criticality=high, route="LINESTRING (30 50, 30.5 49, 31 50)"]
                  B -- C [id=bc, availability=0.8]
                }""");
    }

    private JsonNode feature(String id) throws IOException {
        for (JsonNode feature : new ObjectMapper().readTree(results.toFile()).get("features")) {
            if (feature.at("/properties/id").asText().equals(id)) {
                return feature;
            }
        }
        throw new AssertionError("No feature " + id);
    }

    @Test
    void sitesAreWrittenWithTheirResultsAndReadBackWithout() throws IOException {
        assertThat(Outcome.of("sites " + map + " --centres A -o " + results).status())
                .isZero();
        assertThat(feature("C").at("/properties/unreliability").asDouble()).isCloseTo(0.28, within(1e-12));
        assertThat(feature("C").at("/geometry/coordinates")).hasToString("[31.0,51.0]");
        assertThat(feature("ab").at("/properties/usersCutOffIfDown").asDouble()).isEqualTo(2);
        assertThat(feature("ab").at("/geometry/coordinates/1")).hasToString("[30.5,49.0]");
        Network again = NetworkFiles.read(results);
        assertThat(again.link("ab").attributes().texts())
                .isEqualTo(NetworkFiles.read(map).link("ab").attributes().texts());
        assertThat(again.node("C").attributes().texts()).containsOnlyKeys("latitude", "longitude");
    }

    @Test
    void aRankingIsWrittenOnItsLinks() throws IOException {
        assertThat(Outcome.of("rank " + map + " --from A --to C -o " + results).status())
                .isZero();
        assertThat(feature("bc").at("/properties/birnbaum").asDouble()).isCloseTo(0.9, within(1e-12));
        assertThat(feature("bc").at("/properties/singlePointOfFailure").asBoolean())
                .isTrue();
    }

    @Test
    void anotherEndingIsRefusedAndUnlocatedNodesAreReported() {
        assertThat(Outcome.of("rank " + map + " --from A --to C -o " + folder.resolve("x.csv"))
                        .err())
                .contains(".geojson");
        assertThat(Outcome.of("rank topologies/bridge.graphml --strict -o " + results)
                        .err())
                .contains("no geometry");
        assertThat(results).doesNotExist();
    }
}
