package io.weaklink.engine.paths;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.IntList;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Walks through the simple paths from the source to a target, in linear time for each (after Johnson, 1975). A node
 * that led nowhere stays blocked until the path retreats from a node beside it, so no dead end is searched twice.
 *
 * <p>Paths come in no useful order; {@link LikeliestPaths} ranks them. Elements that are never up are left out, and a
 * path ends at the first target that it meets.
 */
public final class SimplePaths {
    private static final byte FREE = 0;
    private static final byte ON_PATH = 1;
    private static final byte BLOCKED = 2;
    private static final byte TARGET = 3;

    private static final int STEPS_BETWEEN_CHECKS = 1 << 14;

    private final Topology topology;
    private final boolean[] usable;
    private final Meter meter;
    private final byte[] status;
    private final int[] nodes;
    private final int[] tried;
    private final int[] arcs;
    private final IntList toRelease = new IntList();
    private boolean emptyPathPending;
    private int depth;
    private int length;

    /** The nodes of the current path before this depth have led to a target. */
    private int fruitful;

    private int steps;

    SimplePaths(Problem problem, Meter meter) {
        this.topology = problem.topology();
        this.usable = problem.usableLinks();
        this.meter = meter;
        status = new byte[topology.nodeCount()];
        nodes = new int[status.length];
        tried = new int[status.length];
        arcs = new int[status.length];
        for (int target : problem.targets()) {
            status[target] = TARGET;
        }
        nodes[0] = problem.source();
        status[problem.source()] = ON_PATH;
        emptyPathPending = problem.isTrivial() && !problem.isDead(problem.source());
        depth = problem.isTrivial() ? -1 : 0;
    }

    /** Every path as its arcs. Count them first. */
    public static List<int[]> shortestFirst(Problem problem, Meter meter) {
        List<int[]> paths = new ArrayList<>();
        for (SimplePaths walk = new SimplePaths(problem, meter); walk.advance(); ) {
            paths.add(walk.arcs());
        }
        paths.sort((one, other) -> Integer.compare(one.length, other.length));
        return paths;
    }

    /** Moves to the next path, or returns false if there is none. */
    boolean advance() {
        if (emptyPathPending) {
            emptyPathPending = false;
            return true;
        }
        while (depth >= 0) {
            if (++steps % STEPS_BETWEEN_CHECKS == 0) {
                meter.check();
            }
            int node = nodes[depth];
            if (tried[depth] == topology.degree(node)) {
                retreat(node);
                continue;
            }
            int arc = topology.arc(node, tried[depth]++);
            int next = topology.head(arc);
            arcs[depth] = arc;
            if (status[next] == FREE && usable[arc / 2]) {
                depth++;
                nodes[depth] = next;
                tried[depth] = 0;
                status[next] = ON_PATH;
            } else if (status[next] == TARGET && usable[arc / 2]) {
                length = depth + 1;
                fruitful = length;
                return true;
            }
        }
        return false;
    }

    /** The arcs of the current path, from the source on. */
    int[] arcs() {
        return Arrays.copyOf(arcs, length);
    }

    private void retreat(int node) {
        if (depth < fruitful) {
            fruitful = depth;
            release(node);
        } else {
            status[node] = BLOCKED;
        }
        depth--;
    }

    private void release(int start) {
        status[start] = FREE;
        toRelease.add(start);
        while (!toRelease.isEmpty()) {
            int node = toRelease.pop();
            for (int i = 0; i < topology.degree(node); i++) {
                int next = topology.head(topology.arc(node, i));
                if (status[next] == BLOCKED) {
                    status[next] = FREE;
                    toRelease.add(next);
                }
            }
        }
    }
}
