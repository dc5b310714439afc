package io.weaklink.network;

import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.Pseudograph;

/** Builds the JGraphT view; apart from {@link Network}, so that only those who ask for it load JGraphT. */
final class GraphView {
    private GraphView() {}

    static Graph<Node, Link> of(Network network, Function<Link, Double> weight) {
        Graph<Node, Link> graph = new Pseudograph<>(Link.class);
        for (Node node : network.nodes()) {
            graph.addVertex(node);
        }
        for (Link link : network.links()) {
            graph.addEdge(link.source(), link.target(), link);
        }
        return new AsUnmodifiableGraph<>(new AsWeightedGraph<>(graph, weight, false, false));
    }
}
