package io.weaklink.engine.reduce;

import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;

/** Removes what is not in doubt: links that never work go, and perfect links between perfect nodes are contracted. */
final class CertainElements {
    private final ReducedGraph core;
    private final Topology topology;
    private final Problem problem;
    private final int[] leader;

    private CertainElements(ReducedGraph core, Problem problem) {
        this.core = core;
        this.topology = core.topology;
        this.problem = problem;
        this.leader = new int[topology.nodeCount()];
    }

    /** The core's parts must still be single elements. */
    static ReducedGraph removeFrom(ReducedGraph core, Problem problem) {
        return new CertainElements(core, problem).remove();
    }

    private ReducedGraph remove() {
        for (int node = 0; node < leader.length; node++) {
            leader[node] = node;
        }
        for (int link = 0; link < topology.linkCount(); link++) {
            int one = topology.tail(2 * link);
            int other = topology.head(2 * link);
            if (isPerfect(topology.linkElement(link)) && isPerfect(one) && isPerfect(other)) {
                leader[leaderOf(one)] = leaderOf(other);
            }
        }
        ReducedGraph.Builder next = new ReducedGraph.Builder(core);
        for (int link = 0; link < topology.linkCount(); link++) {
            int one = topology.tail(2 * link);
            int other = topology.head(2 * link);
            if (!isGone(topology.linkElement(link)) && !isGone(one) && !isGone(other)) {
                next.moveLink(link, leaderOf(one), leaderOf(other));
            }
        }
        for (int group = 0; group < topology.groupCount(); group++) {
            if (problem.probabilities().down(core.parts[topology.groupElement(group)]) == 0) {
                next.dropGroup(group);
            }
        }
        int[] terminals = core.terminals.clone();
        for (int i = 0; i < terminals.length; i++) {
            terminals[i] = leaderOf(terminals[i]);
        }
        return next.build(terminals);
    }

    private int leaderOf(int node) {
        int at = node;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    private boolean isPerfect(int element) {
        return core.parts[element] == SeriesParallelTree.SURE || problem.isPerfect(core.parts[element]);
    }

    private boolean isGone(int element) {
        return core.parts[element] != SeriesParallelTree.SURE && problem.isDead(core.parts[element]);
    }
}
