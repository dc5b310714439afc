package io.weaklink.analysis.internal;

import io.weaklink.failure.Figure;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jgrapht.alg.connectivity.ConnectivityInspector;

/**
 * The shape of a network, for checking that a file was read as meant.
 *
 * @param parallelLinks the links beyond the first between the same two nodes
 * @param nodeAttributes for each attribute, how many nodes have it
 */
public record Overview(
        int components,
        int parallelLinks,
        int loops,
        int locatedNodes,
        SortedMap<String, Integer> nodeAttributes,
        SortedMap<String, Integer> linkAttributes) {

    public static Overview of(Network network) {
        Set<Set<Node>> joined = new HashSet<>();
        int parallel = 0;
        int loops = 0;
        for (Link link : network.links()) {
            if (link.isLoop()) {
                loops++;
            } else if (!joined.add(Set.of(link.source(), link.target()))) {
                parallel++;
            }
        }
        int components = new ConnectivityInspector<>(network.asGraph(link -> 1.0))
                .connectedSets()
                .size();
        long located = network.nodes().stream()
                .filter(node -> node.location().isPresent())
                .count();
        return new Overview(
                components, parallel, loops, (int) located, attributes(network.nodes()), attributes(network.links()));
    }

    private static SortedMap<String, Integer> attributes(List<? extends Element> elements) {
        SortedMap<String, Integer> counts = new TreeMap<>();
        for (Element element : elements) {
            for (Figure figure : element.figures().texts().keySet()) {
                counts.merge(figure.toString(), 1, Integer::sum);
            }
            if (!element.attributes().groups().isEmpty()) {
                counts.merge("groups", 1, Integer::sum);
            }
            for (String name : element.attributes().others().keySet()) {
                counts.merge(name, 1, Integer::sum);
            }
        }
        return Collections.unmodifiableSortedMap(counts);
    }
}
