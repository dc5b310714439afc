package io.weaklink.testing;

import io.weaklink.analysis.Scenario;
import io.weaklink.failure.Figures;
import io.weaklink.network.Attributes;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Networks for tests and the benchmark. Unless said otherwise, nodes are numbered from 0 and nothing has a figure. */
public final class Networks {
    private Networks() {}

    /** From {@code name=value} pairs separated by commas. */
    public static Attributes attributes(String pairs) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String pair : pairs.isEmpty() ? new String[0] : pairs.split(", ")) {
            texts.put(pair.split("=")[0], pair.split("=")[1]);
        }
        return Attributes.parse(texts);
    }

    public static Figures figures(String pairs) {
        return attributes(pairs).figures();
    }

    public static Scenario uniform(double links, double nodes) {
        return Scenario.builder()
                .linkFigures(Figures.ofAvailability(links))
                .nodeFigures(Figures.ofAvailability(nodes))
                .build();
    }

    /** The same network, in which the elements named in the map have more attributes. */
    public static Network with(Network network, Map<String, String> pairsByElement) {
        return network.withAttributes(
                element -> attributes(pairsByElement.getOrDefault(element.kind() + ":" + element.id(), ""))
                        .orElse(element.attributes()));
    }

    /**
     * The bridge of Osadchiy, Chursin and Yasinsky, with its figures and links 1 to 5.
     *
     * <pre>
     *   2
     *  /|\
     * 1 | 4
     *  \|/
     *   3
     * </pre>
     */
    public static Network bridge() {
        return Network.builder()
                .node("1")
                .node("2")
                .node("3")
                .node("4")
                .link("1", "1", "2", attributes("p=0.95"))
                .link("2", "1", "3", attributes("p=0.90"))
                .link("3", "2", "3", attributes("p=0.99"))
                .link("4", "2", "4", attributes("p=0.80"))
                .link("5", "3", "4", attributes("p=0.85"))
                .build();
    }

    /**
     * A chain a, b, c, d with a saved direction along it, whose names would be markup if they were not kept as text.
     */
    public static Network hostile() {
        List<String> labels = List.of("<html><b>x", "</script>", "a;fillColor=red", "Київ \"&'\u0001\u202e!");
        NetworkBuilder network = Network.builder();
        for (int node = 0; node < labels.size(); node++) {
            String id = Character.toString('a' + node);
            network.node(id, Attributes.parse(Map.of("label", labels.get(node), "p", "0.9", "groups", "<img src=x>")));
            if (node > 0) {
                network.link(Character.toString('a' + node - 1), id, 0.9);
            }
        }
        return network.group("<img src=x>", attributes("p=0.99"))
                .direction("a", List.of("d"), null)
                .build();
    }

    /**
     * Eight parallel links of 0.9 from s to t, with a group of 0.99 for every four and every five of them. That puts 70
     * groups on each link, which is more than a sweep can hold. A group's id is the bit set of its links.
     */
    public static Network withManyDistinctGroups() {
        List<Integer> sets = IntStream.range(0, 256)
                .filter(set -> Integer.bitCount(set) == 4 || Integer.bitCount(set) == 5)
                .boxed()
                .toList();
        NetworkBuilder network = Network.builder().node("s").node("t");
        sets.forEach(set -> network.group(set.toString(), attributes("mtbf=99, mttr=1")));
        for (int link = 0; link < 8; link++) {
            int bit = 1 << link;
            network.link(
                    null,
                    "s",
                    "t",
                    attributes("mtbf=9, mttr=1")
                            .withGroups(sets.stream()
                                    .filter(set -> (set & bit) != 0)
                                    .map(String::valueOf)
                                    .toList()));
        }
        return network.build();
    }

    /** So many nodes, and a link for each two numbers. */
    public static Network of(int nodes, int... ends) {
        NetworkBuilder network = nodes(nodes);
        for (int i = 0; i < ends.length; i += 2) {
            link(network, ends[i], ends[i + 1]);
        }
        return network.build();
    }

    /** Numbered row by row, so the first and the last node are opposite corners. */
    public static Network grid(int rows, int columns) {
        NetworkBuilder network = nodes(rows * columns);
        for (int node = 0; node < rows * columns; node++) {
            if (node % columns > 0) {
                link(network, node - 1, node);
            }
            if (node >= columns) {
                link(network, node - columns, node);
            }
        }
        return network.build();
    }

    public static Network ring(int nodes) {
        NetworkBuilder network = grid(1, nodes).toBuilder();
        link(network, nodes - 1, 0);
        return network.build();
    }

    public static Network complete(int nodes) {
        NetworkBuilder network = nodes(nodes);
        for (int one = 0; one < nodes; one++) {
            for (int other = 0; other < one; other++) {
                link(network, other, one);
            }
        }
        return network.build();
    }

    /** As the generalised Petersen graph G(10, 2), in which nodes 0 and 5 are opposite. */
    public static Network dodecahedron() {
        NetworkBuilder network = nodes(20);
        for (int i = 0; i < 10; i++) {
            link(network, i, (i + 1) % 10);
            link(network, i, 10 + i);
            link(network, 10 + i, 10 + (i + 2) % 10);
        }
        return network.build();
    }

    private static NetworkBuilder nodes(int count) {
        NetworkBuilder network = Network.builder();
        for (int node = 0; node < count; node++) {
            network.node(Integer.toString(node));
        }
        return network;
    }

    private static void link(NetworkBuilder network, int one, int other) {
        network.link(null, Integer.toString(one), Integer.toString(other), Attributes.NONE);
    }
}
