package io.weaklink.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"map.graphml", "map.json"})
    void everythingComesBack(String name) {
        Path file = folder.resolve(name);
        for (long seed = 0; seed < 150; seed++) {
            Network network = AnyNetwork.of(seed);
            NetworkFiles.write(network, file);
            Network again = NetworkFiles.read(file);
            assertThat(AnyNetwork.contentOf(again)).as("seed " + seed).isEqualTo(AnyNetwork.contentOf(network));
            assertThat(again.warnings()).as("seed " + seed).isEmpty();
            assertThat(NetworkFiles.lostByWriting(network, file)).isEmpty();
            assertThat(NetworkFiles.lostByOverwriting(file)).as("seed " + seed).isEmpty();
        }
    }

    @Test
    void ourJsonPassesItsSchema() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("docs/network.schema.json")));
        Path file = folder.resolve("map.json");
        for (long seed = 0; seed < 40; seed++) {
            NetworkFiles.write(AnyNetwork.of(seed), file);
            assertThat(schema.validate(Files.readString(file), InputFormat.JSON))
                    .as("seed " + seed)
                    .isEmpty();
        }
        NetworkFiles.write(Networks.of(2, 0, 1), file);
        assertThat(schema.validate(Files.readString(file).replace("source", "start"), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void ourGraphMlPassesTheSchemaInJGraphT() {
        Path file = folder.resolve("map.graphml");
        for (long seed = 0; seed < 40; seed++) {
            Network network = AnyNetwork.of(seed);
            NetworkFiles.write(network, file);
            Graph<String, DefaultEdge> graph =
                    new Pseudograph<>(SupplierUtil.createStringSupplier(), DefaultEdge::new, false);
            new GraphMLImporter<String, DefaultEdge>().importGraph(graph, file.toFile());
            assertThat(graph.vertexSet()).hasSameSizeAs(network.nodes());
            assertThat(graph.edgeSet()).hasSameSizeAs(network.links());
        }
    }
}
