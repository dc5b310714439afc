package io.weaklink.engine.paths;

import io.weaklink.engine.IntList;
import io.weaklink.engine.SiteProblem;
import io.weaklink.engine.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Shows cheaply, for all nodes at once, which have more than so many simple paths to the targets. Directing each link
 * by the order of a depth-first search leaves no circle, so the directed paths are simple and one pass counts them. A
 * node gets many if the search reaches it late, so several random searches are tried.
 */
public final class ManyPaths {
    /** So many searches in a row that show nothing new end the attempt. */
    private static final int MOST_IDLE_SEARCHES = 24;

    private final Topology topology;
    private final int[] targets;
    private final boolean[] usable;
    private final SplittableRandom random = new SplittableRandom(1);
    private final int[] rank;
    private final double[] paths;

    private ManyPaths(SiteProblem problem) {
        topology = problem.topology;
        targets = problem.centres;
        usable = problem.of(targets[0]).usableLinks();
        rank = new int[topology.nodeCount()];
        paths = new double[rank.length];
    }

    /** The nodes that are shown to have more paths than the limit. The others may have more too. */
    public static BitSet above(int limit, SiteProblem problem) {
        ManyPaths counter = new ManyPaths(problem);
        BitSet many = new BitSet();
        for (int idle = 0; idle < MOST_IDLE_SEARCHES; idle++) {
            counter.count();
            for (int node = many.nextClearBit(0); node < counter.paths.length; node = many.nextClearBit(node + 1)) {
                if (counter.paths[node] > limit) {
                    many.set(node);
                    idle = -1;
                }
            }
        }
        return many;
    }

    private void count() {
        Arrays.fill(rank, 0);
        Arrays.fill(paths, 0);
        IntList pending = new IntList();
        int ranked = 0;
        // A path ends at the first target that it meets, so all targets come before the other nodes.
        for (int target : targets) {
            rank[target] = ++ranked;
            paths[target] = 1;
        }
        int turn = random.nextInt(targets.length);
        for (int i = 0; i < targets.length; i++) {
            visit(targets[(i + turn) % targets.length], pending, false);
        }
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (rank[node] == 0) {
                rank[node] = ++ranked;
                visit(node, pending, true);
            }
        }
    }

    private void visit(int node, IntList pending, boolean counts) {
        int degree = topology.degree(node);
        int turn = degree > 2 || !counts ? random.nextInt(Math.max(1, degree)) : 0;
        for (int i = 0; i < degree; i++) {
            int arc = topology.arc(node, (i + turn) % degree);
            if (usable[arc >> 1] && rank[topology.head(arc)] == 0) {
                pending.add(topology.head(arc));
            } else if (usable[arc >> 1] && counts) {
                paths[node] += paths[topology.head(arc)];
            }
        }
    }
}
