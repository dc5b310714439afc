package io.weaklink.engine.paths;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.IntList;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Shows for many pairs of nodes that they have more than so many simple paths, by counting only between junctions. A
 * node on a spur or a chain has at least as many paths to any node outside it as the junction at its end has. It is
 * safe to share between threads.
 */
public final class JunctionPaths {
    private final Problem problem;
    private final int limit;
    private final int[] junctionOf;
    private final Map<Long, Boolean> known = new ConcurrentHashMap<>();

    /** Only the problem's network and figures count, and not its ends. */
    public JunctionPaths(Problem problem, int limit) {
        this.problem = problem;
        this.limit = limit;
        Topology topology = problem.topology();
        boolean[] usable = problem.usableLinks();
        int[] degree = new int[topology.nodeCount()];
        for (int arc = 0; arc < 2 * usable.length; arc++) {
            degree[topology.tail(arc)] += usable[arc >> 1] ? 1 : 0;
        }
        stripSpurs(usable, degree);
        junctionOf = new int[degree.length];
        Arrays.fill(junctionOf, -1);
        for (int junction = 0; junction < degree.length; junction++) {
            if (degree[junction] > 2) {
                claim(junction, usable, degree);
            }
        }
    }

    private void stripSpurs(boolean[] usable, int[] degree) {
        Topology topology = problem.topology();
        IntList leaves = new IntList();
        IntStream.range(0, degree.length).filter(node -> degree[node] == 1).forEach(leaves::add);
        while (!leaves.isEmpty()) {
            int leaf = leaves.pop();
            degree[leaf] = 0;
            for (int i = 0; i < topology.degree(leaf); i++) {
                int arc = topology.arc(leaf, i);
                if (usable[arc >> 1] && degree[topology.head(arc)] > 0 && --degree[topology.head(arc)] == 1) {
                    leaves.add(topology.head(arc));
                }
            }
        }
    }

    /** Takes whole chains, with their spurs, that no other junction has taken. */
    private void claim(int junction, boolean[] usable, int[] degree) {
        Topology topology = problem.topology();
        IntList pending = new IntList();
        pending.add(junction);
        junctionOf[junction] = junction;
        while (!pending.isEmpty()) {
            int node = pending.pop();
            for (int i = 0; i < topology.degree(node); i++) {
                int arc = topology.arc(node, i);
                int next = topology.head(arc);
                if (usable[arc >> 1] && degree[next] <= 2 && junctionOf[next] < 0) {
                    junctionOf[next] = junction;
                    pending.add(next);
                }
            }
        }
    }

    /** False if the two may have few enough paths. */
    public boolean areMany(int one, int other, Meter meter) {
        int low = Math.min(junctionOf[one], junctionOf[other]);
        int high = Math.max(junctionOf[one], junctionOf[other]);
        return low >= 0
                && low != high
                && known.computeIfAbsent(
                        (long) low << Integer.SIZE | high,
                        key -> !new PathCount(
                                        new Problem(problem.topology(), problem.probabilities(), low, new int[] {high}),
                                        meter)
                                .isAtMost(limit));
    }
}
