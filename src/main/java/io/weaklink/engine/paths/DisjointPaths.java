package io.weaklink.engine.paths;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.IntList;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;
import java.util.Arrays;

/**
 * The most paths that share no link and no inner node: a maximum flow by augmenting paths, in which each node is split
 * into an entrance and an exit joined by one unit of capacity. Parallel links count each.
 */
public final class DisjointPaths {
    private static final int UNSEEN = -2;
    private static final int THROUGH_NODE = -1;

    private final Topology topology;
    private final int source;
    private final boolean[] usable;
    private final boolean[] target;
    private final boolean[] arcInUse;
    private final boolean[] nodeInUse;

    /** For entrance {@code 2 * node} and exit {@code 2 * node + 1}, the arc by which the search came. */
    private final int[] cameBy;

    private final IntList queue = new IntList();

    private DisjointPaths(Problem problem) {
        topology = problem.topology();
        source = problem.source();
        usable = problem.usableLinks();
        target = problem.targetFlags();
        arcInUse = new boolean[2 * topology.linkCount()];
        nodeInUse = new boolean[topology.nodeCount()];
        cameBy = new int[2 * topology.nodeCount()];
    }

    public static int count(Problem problem, Meter meter) {
        if (problem.isTrivial()) {
            return problem.isDead(problem.source()) ? 0 : 1;
        }
        DisjointPaths flow = new DisjointPaths(problem);
        int total = 0;
        for (int added = flow.augment(); added > 0; added = flow.augment()) {
            meter.check();
            total += added;
        }
        return total;
    }

    /** Searches from each free link of the source, visiting each node once in all, and returns the paths gained. */
    private int augment() {
        Arrays.fill(cameBy, UNSEEN);
        cameBy[2 * source] = THROUGH_NODE;
        cameBy[2 * source + 1] = THROUGH_NODE;
        int added = 0;
        for (int i = 0; i < topology.degree(source); i++) {
            queue.clear();
            int last = forward(topology.arc(source, i));
            for (int head = 0; head < queue.size() && last == UNSEEN; head++) {
                last = expand(queue.get(head));
            }
            if (last != UNSEEN) {
                push(last);
                added++;
            }
        }
        return added;
    }

    /** Returns an arc into a target if it finds one. */
    private int expand(int door) {
        int node = door / 2;
        boolean exit = door % 2 == 1;
        if (nodeInUse[node] == exit) {
            visit(door ^ 1, THROUGH_NODE);
        }
        for (int i = 0; i < topology.degree(node); i++) {
            int arc = topology.arc(node, i);
            if (!exit && arcInUse[arc ^ 1]) {
                visit(2 * topology.head(arc) + 1, arc);
            } else if (exit && forward(arc) != UNSEEN) {
                return arc;
            }
        }
        return UNSEEN;
    }

    private int forward(int arc) {
        if (!usable[arc / 2] || arcInUse[arc]) {
            return UNSEEN;
        }
        if (target[topology.head(arc)]) {
            return arc;
        }
        visit(2 * topology.head(arc), arc);
        return UNSEEN;
    }

    private void visit(int door, int arc) {
        if (cameBy[door] == UNSEEN) {
            cameBy[door] = arc;
            queue.add(door);
        }
    }

    private void push(int lastArc) {
        arcInUse[lastArc] = true;
        int door = 2 * topology.tail(lastArc) + 1;
        while (door / 2 != source) {
            int arc = cameBy[door];
            boolean exit = door % 2 == 1;
            if (arc == THROUGH_NODE) {
                nodeInUse[door / 2] = exit;
                door ^= 1;
            } else {
                // An exit is reached over a link only by undoing the flow that left through it.
                arcInUse[exit ? arc ^ 1 : arc] = !exit;
                door = 2 * topology.tail(arc) + (exit ? 0 : 1);
            }
        }
    }
}
