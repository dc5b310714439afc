package io.weaklink.render.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The target distances of a {@link StressLayout}. A small component has one for every pair of nodes. A large one uses
 * the sparse stress model (Ortmann, Klimenta and Brandes, 2016): near neighbours, plus a few distant pivots.
 */
final class Springs {
    /**
     * One distance, counted in links.
     *
     * @param pulls whether it moves {@code to} as well as {@code from}
     */
    record Spring(int from, int to, float length, float weight, boolean pulls) {}

    private static final int MOST_FOR_ALL_PAIRS = 400;
    private static final int MOST_PIVOTS = 100;
    private static final int MOST_PIVOT_SPRINGS = 400_000;
    private static final int NEAR = 30;

    private Springs() {}

    static Spring[] of(Neighbours graph) {
        List<Spring> springs = new ArrayList<>();
        boolean small = graph.size() <= MOST_FOR_ALL_PAIRS;
        for (int node = 0; node < graph.size(); node++) {
            int most = small ? graph.size() : Math.max(NEAR, graph.of(node).length + 1);
            for (int other : graph.nearest(most, node)) {
                int hops = graph.hops(other);
                if (small ? other > node : other != node) {
                    springs.add(new Spring(node, other, hops, 1f / (hops * (float) hops), true));
                }
            }
        }
        if (!small) {
            addPivots(graph, springs);
        }
        Collections.shuffle(springs, new Random(1));
        return springs.toArray(new Spring[0]);
    }

    private static void addPivots(Neighbours graph, List<Spring> springs) {
        int count = Math.max(4, Math.min(MOST_PIVOTS, MOST_PIVOT_SPRINGS / graph.size()));
        int[] toNearestPivot = new int[graph.size()];
        Arrays.fill(toNearestPivot, Integer.MAX_VALUE);
        float region = (float) graph.size() / count;
        int pivot = 0;
        for (int chosen = 0; chosen < count; chosen++) {
            int[] nodes = graph.nearest(graph.size(), pivot);
            int within = 0;
            int farthest = pivot;
            for (int node : nodes) {
                int hops = graph.hops(node);
                toNearestPivot[node] = Math.min(toNearestPivot[node], hops);
                farthest = toNearestPivot[node] > toNearestPivot[farthest] ? node : farthest;
                // The weight counts the nodes around the pivot that are at most half as far from it as this node.
                while (within < region && 2 * graph.hops(nodes[within]) <= hops) {
                    within++;
                }
                if (hops > 1) {
                    springs.add(new Spring(node, pivot, hops, within / (hops * (float) hops), false));
                }
            }
            pivot = farthest;
        }
    }
}
