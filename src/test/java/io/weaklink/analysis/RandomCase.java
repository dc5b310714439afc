package io.weaklink.analysis;

import static io.weaklink.testing.Networks.attributes;

import io.weaklink.network.Attributes;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkBuilder;
import io.weaklink.network.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A random multigraph with loops, failing nodes, copies and overlapping groups, and a direction in it. */
record RandomCase(Network network, Direction direction) {
    /** The kinds of figure that elements get. */
    enum Style {
        /** Ordinary availabilities, and some that are exactly 0 or 1. */
        MIXED,
        /** Unavailabilities around 1e-9. */
        RARE,
        /** MTBF and MTTR. */
        RATES
    }

    /** Few enough elements for {@link BruteForce}. */
    static RandomCase small(long seed) {
        return small(seed, Style.values()[new Random(~seed).nextInt(Style.values().length)]);
    }

    static RandomCase small(long seed, Style style) {
        Random random = new Random(seed);
        int nodes = random.nextInt(10) == 0 ? 1 + random.nextInt(3) : 4 + random.nextInt(3);
        int groups = random.nextInt(4);
        return of(random, style, nodes, 17 - nodes - groups - random.nextInt(3), groups);
    }

    /** Large enough to keep a core after the reductions. */
    static RandomCase medium(long seed) {
        Random random = new Random(seed);
        int nodes = 8 + random.nextInt(6);
        return of(random, Style.values()[random.nextInt(2)], nodes, nodes + 3 + random.nextInt(6), random.nextInt(5));
    }

    /** Sparse, with many links at both ends, so that paths get in one another's way. */
    static RandomCase crowded(long seed) {
        Random random = new Random(seed);
        NetworkBuilder builder = of(random, Style.RARE, 40, 50, 0).network().toBuilder();
        for (int i = 0; i < 16; i++) {
            builder.link(null, i % 2 == 0 ? "n0" : "n39", "n" + random.nextInt(40), Attributes.NONE);
        }
        Network network = builder.build();
        return new RandomCase(network, network.direction("n0", "n39"));
    }

    /** With chains, rings and leaves to fold, and at times in several pieces. */
    static RandomCase sparse(long seed, int nodes) {
        Random random = new Random(seed);
        Style style = Style.values()[random.nextInt(Style.values().length)];
        return of(random, style, nodes, nodes + random.nextInt(2 + nodes / 3), random.nextInt(2 + nodes / 4));
    }

    private static RandomCase of(Random random, Style style, int nodes, int links, int groups) {
        NetworkBuilder builder = Network.builder();
        boolean perfectNodes = random.nextInt(4) == 0;
        for (int node = 0; node < nodes; node++) {
            builder.node("n" + node, perfectNodes ? Attributes.NONE : member(random, style, groups, 12));
        }
        List<List<Integer>> used = new ArrayList<>();
        while (used.size() < links) {
            int one = random.nextInt(nodes);
            int other = random.nextInt(nodes);
            List<Integer> ends = List.of(Math.min(one, other), Math.max(one, other));
            // Loops and parallel links are kept rare, or the reductions would leave nothing for the sweep.
            if ((one != other && !used.contains(ends)) || random.nextInt(6) == 0) {
                used.add(ends);
                builder.link(null, "n" + one, "n" + other, member(random, style, groups, 4));
            }
        }
        for (int group = 0; group < groups; group++) {
            builder.group("g" + group, attributes(figures(random, style)));
        }
        Network network = builder.build();
        List<Node> targets = new ArrayList<>(List.of(network.nodes().get(nodes - 1)));
        while (random.nextInt(5) == 0) {
            targets.add(network.nodes().get(random.nextInt(nodes)));
        }
        return new RandomCase(network, Direction.toAny(network.nodes().get(0), targets));
    }

    private static Attributes member(Random random, Style style, int groups, int oneInSoMany) {
        List<String> ids = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            if (random.nextInt(oneInSoMany) == 0) {
                ids.add("g" + group);
            }
        }
        String copies = random.nextInt(6) == 0 ? ", copies=" + (2 + random.nextInt(2)) : "";
        return attributes(figures(random, style) + copies).withGroups(ids);
    }

    private static String figures(Random random, Style style) {
        int special = random.nextInt(24);
        if (special < 3) {
            return special == 0 && style == Style.MIXED ? "availability=0" : "availability=1";
        }
        return switch (style) {
            case MIXED -> "availability=" + (0.3 + 0.7 * random.nextDouble());
            case RARE -> "unavailability=" + 1e-9 * (0.2 + random.nextDouble());
            case RATES -> "mtbf=" + Math.pow(10, 1 + 9 * random.nextDouble()) + ", mttr=" + (1 + random.nextInt(20));
        };
    }

    /** The same network, in which a random choice of its nodes, or all, must be joined. */
    RandomCase withManyTerminals(long seed) {
        Random random = new Random(seed);
        List<Node> nodes = new ArrayList<>(network.nodes());
        Collections.shuffle(nodes, random);
        int count = Math.min(nodes.size(), 3 + random.nextInt(nodes.size()));
        return new RandomCase(network, Direction.all(nodes.subList(0, count)));
    }

    List<Element> withGroups(Element element) {
        List<Element> elements = new ArrayList<>(List.of(element));
        element.attributes().groups().forEach(id -> elements.add(network.group(id)));
        return elements;
    }

    Set<Element> neededBy(PathList.Path path) {
        Set<Element> needed = new HashSet<>();
        path.nodes().forEach(node -> needed.addAll(withGroups(node)));
        path.links().forEach(link -> needed.addAll(withGroups(link)));
        return needed;
    }

    Analyzer analyzer() {
        return Analyzer.of(network);
    }
}
