package io.weaklink.render.layout;

import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Adjacency lists by node number, without loops or parallel links, and breadth-first search over them. */
final class Neighbours {
    private final int[][] lists;
    private final int[] hops;
    private final int[] queue;
    private int reached;

    private Neighbours(int[][] lists) {
        this.lists = lists;
        hops = new int[lists.length];
        queue = new int[lists.length];
        Arrays.fill(hops, -1);
    }

    static Neighbours of(Network network) {
        Map<Node, Integer> numbers = new HashMap<>();
        List<Set<Integer>> sets = new ArrayList<>();
        for (Node node : network.nodes()) {
            numbers.put(node, sets.size());
            sets.add(new LinkedHashSet<>());
        }
        for (Link link : network.links()) {
            int source = Objects.requireNonNull(numbers.get(link.source()));
            int target = Objects.requireNonNull(numbers.get(link.target()));
            if (source != target) {
                sets.get(source).add(target);
                sets.get(target).add(source);
            }
        }
        int[][] lists = new int[sets.size()][];
        for (int node = 0; node < lists.length; node++) {
            lists[node] = new int[sets.get(node).size()];
            int count = 0;
            for (int neighbour : sets.get(node)) {
                lists[node][count++] = neighbour;
            }
        }
        return new Neighbours(lists);
    }

    /** The subgraph of one component, with its nodes renumbered in the order given. */
    Neighbours among(int[] component) {
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int node : component) {
            numbers.put(node, numbers.size());
        }
        int[][] renumbered = new int[component.length][];
        for (int i = 0; i < component.length; i++) {
            renumbered[i] = lists[component[i]].clone();
            for (int j = 0; j < renumbered[i].length; j++) {
                renumbered[i][j] = Objects.requireNonNull(numbers.get(renumbered[i][j]));
            }
        }
        return new Neighbours(renumbered);
    }

    int size() {
        return lists.length;
    }

    int[] of(int node) {
        return lists[node];
    }

    /** At most {@code most} nodes, in breadth-first order from the starts. It sets {@link #hops}. */
    int[] nearest(int most, int... starts) {
        while (reached > 0) {
            hops[queue[--reached]] = -1;
        }
        for (int start : starts) {
            hops[start] = 0;
            queue[reached++] = start;
        }
        for (int head = 0; head < reached && reached < most; head++) {
            int[] next = lists[queue[head]];
            for (int i = 0; i < next.length && reached < most; i++) {
                if (hops[next[i]] < 0) {
                    hops[next[i]] = hops[queue[head]] + 1;
                    queue[reached++] = next[i];
                }
            }
        }
        return Arrays.copyOf(queue, reached);
    }

    /** The distance in links found by the last search; -1 for a node that it did not reach. */
    int hops(int node) {
        return hops[node];
    }
}
