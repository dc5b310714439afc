package io.weaklink.network;

import io.weaklink.failure.FigureException;
import io.weaklink.failure.Figures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A JGraphT graph as a {@link Network}, with the way from its vertices and edges to the elements and back. It is a
 * snapshot: later changes to the graph do not show. Immutable.
 *
 * <p>A node's id is its vertex's {@code toString()}, followed by {@code #2} and so on where that repeats.
 *
 * @param <V> the graph's vertices
 * @param <E> its edges
 */
public final class WrappedGraph<V, E> {
    private final Network network;
    private final Map<V, Node> nodes = new HashMap<>();
    private final Map<E, Link> links = new HashMap<>();
    private final Map<String, V> vertices = new HashMap<>();
    private final Map<String, E> edges = new HashMap<>();

    private WrappedGraph(
            Graph<V, E> graph, Function<? super V, Attributes> ofVertex, Function<? super E, Attributes> ofEdge) {
        NetworkBuilder builder = Network.builder();
        Map<V, String> ids = new HashMap<>();
        Map<String, Integer> repeats = new HashMap<>();
        for (V vertex : graph.vertexSet()) {
            String name = vertex.toString();
            String id = name;
            while (vertices.putIfAbsent(id, vertex) != null) {
                id = name + "#" + (repeats.merge(name, 1, Integer::sum) + 1);
            }
            ids.put(vertex, id);
            builder.node(id, attributesOf("vertex", vertex, ofVertex));
        }
        List<E> listed = List.copyOf(graph.edgeSet());
        for (E edge : listed) {
            builder.link(
                    null,
                    Objects.requireNonNull(ids.get(graph.getEdgeSource(edge))),
                    Objects.requireNonNull(ids.get(graph.getEdgeTarget(edge))),
                    attributesOf("edge", edge, ofEdge));
        }
        network = builder.build();
        ids.forEach((vertex, id) -> nodes.put(vertex, network.node(id)));
        for (int i = 0; i < listed.size(); i++) {
            links.put(listed.get(i), network.links().get(i));
            edges.put(network.links().get(i).id(), listed.get(i));
        }
    }

    /** Each edge has the availability that the function gives it, such as {@code graph::getEdgeWeight}. */
    public static <V, E> WrappedGraph<V, E> of(Graph<V, E> graph, ToDoubleFunction<? super E> availability) {
        return of(
                graph,
                vertex -> Attributes.NONE,
                edge -> Attributes.of(Figures.ofAvailability(availability.applyAsDouble(edge))));
    }

    /**
     * Each vertex and edge has the figures, groups and cost that its function gives it.
     *
     * @throws NetworkException if the graph is directed, or a figure is wrong
     */
    public static <V, E> WrappedGraph<V, E> of(
            Graph<V, E> graph, Function<? super V, Attributes> ofVertex, Function<? super E, Attributes> ofEdge) {
        // Taking an arc and its opposite for two links would count one cable twice.
        if (!graph.getType().isUndirected()) {
            throw new NetworkException("The graph is directed, but a link works both ways. Keep one arc for each "
                    + "link, and wrap the graph in an AsUndirectedGraph.");
        }
        return new WrappedGraph<>(graph, ofVertex, ofEdge);
    }

    private static <T> Attributes attributesOf(String kind, T part, Function<? super T, Attributes> attributes) {
        try {
            return attributes.apply(part);
        } catch (FigureException e) {
            throw new NetworkException("The " + kind + " " + part + " has " + e.getMessage());
        }
    }

    public Network network() {
        return network;
    }

    /** The direction between two vertices, with no requirement. */
    public Direction direction(V from, V to) {
        return Direction.of(node(from), node(to));
    }

    public Node node(V vertex) {
        return found(nodes.get(vertex), "vertex", vertex);
    }

    public Link link(E edge) {
        return found(links.get(edge), "edge", edge);
    }

    private static <T extends Element> T found(@Nullable T element, String kind, Object part) {
        if (element == null) {
            throw new NetworkException("The graph had no " + kind + " " + part + " when it was wrapped.");
        }
        return element;
    }

    /** Empty unless the element is one of the graph's nodes. It goes by id, so an edited copy's are found too. */
    public Optional<V> vertexOf(Element element) {
        return Optional.ofNullable(element instanceof Node ? vertices.get(element.id()) : null);
    }

    /** As {@link #vertexOf}, for a link; empty for a new one in a plan. */
    public Optional<E> edgeOf(Element element) {
        return Optional.ofNullable(element instanceof Link ? edges.get(element.id()) : null);
    }
}
