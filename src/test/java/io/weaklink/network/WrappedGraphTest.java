package io.weaklink.network;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Plan;
import io.weaklink.analysis.Planner;
import io.weaklink.testing.Networks;
import io.weaklink.testing.Seeds;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;

class WrappedGraphTest implements Seeds {
    /** Vertices that differ, and all print alike. */
    private record Site(int number) {
        @Override
        public String toString() {
            return number == 1 ? "site#2" : "site";
        }
    }

    private static Graph<String, DefaultEdge> pair() {
        Graph<String, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        Graphs.addEdgeWithVertices(graph, "s", "a");
        return graph;
    }

    @Property(seed = "1", tries = 100)
    void aWrappedGraphAnswersAsTheSameNetworkBuiltByHand(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Graph<Site, DefaultWeightedEdge> graph = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        NetworkBuilder builder = Network.builder();
        for (int site = 0; site < 5; site++) {
            graph.addVertex(new Site(site));
            builder.node("" + site);
        }
        for (int edge = 0; edge < 9; edge++) {
            int source = random.nextInt(5);
            int target = random.nextInt(5);
            double availability = random.nextDouble();
            graph.setEdgeWeight(graph.addEdge(new Site(source), new Site(target)), availability);
            builder.link("" + source, "" + target, availability);
        }
        WrappedGraph<Site, DefaultWeightedEdge> wrapped = WrappedGraph.of(graph, graph::getEdgeWeight);
        Network byHand = builder.build();
        assertClose(
                Analyzer.of(wrapped.network())
                        .reliability(wrapped.direction(new Site(0), new Site(4)))
                        .unreliability(),
                Analyzer.of(byHand).reliability(byHand.direction("0", "4")).unreliability());
        assertThat(graph.vertexSet())
                .allSatisfy(
                        site -> assertThat(wrapped.vertexOf(wrapped.node(site))).contains(site));
        assertThat(graph.edgeSet())
                .allSatisfy(
                        edge -> assertThat(wrapped.edgeOf(wrapped.link(edge))).containsSame(edge));
    }

    @Test
    void aPlansActionsLeadBackToTheGraph() {
        Graph<String, DefaultEdge> graph = pair();
        WrappedGraph<String, DefaultEdge> wrapped = WrappedGraph.of(
                graph,
                vertex -> Networks.attributes(vertex.equals("a") ? "p=0.8" : "p=1"),
                edge -> Networks.attributes("p=0.9, cost=2"));
        Plan plan = Planner.of(
                        Analyzer.of(wrapped.network()),
                        wrapped.direction("s", "a").requiring(0.95))
                .cheapest();
        assertThat(plan.cost()).isEqualTo(3);
        assertThat(plan.actions())
                .extracting(action -> wrapped.vertexOf(action.element()), action -> wrapped.edgeOf(action.element()))
                .containsExactly(
                        tuple(Optional.of("a"), Optional.empty()),
                        tuple(Optional.empty(), Optional.of(graph.getEdge("s", "a"))));
    }

    @Test
    void whatIsWrongIsNamed() {
        assertThatThrownBy(() -> WrappedGraph.of(pair(), edge -> 99.5))
                .isInstanceOf(NetworkException.class)
                .hasMessageContainingAll("(s : a)", "99.5");
        assertThatThrownBy(() -> WrappedGraph.of(pair(), edge -> Double.NaN)).isInstanceOf(NetworkException.class);
        assertThatThrownBy(() -> WrappedGraph.of(pair(), edge -> 0.9).direction("s", "b"))
                .hasMessageContaining("no vertex b");
        assertThatThrownBy(() ->
                        WrappedGraph.of(new SimpleDirectedGraph<String, DefaultEdge>(DefaultEdge.class), edge -> 0.9))
                .hasMessageContaining("AsUndirectedGraph");
    }
}
