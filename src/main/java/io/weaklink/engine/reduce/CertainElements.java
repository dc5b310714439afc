package io.weaklink.engine.reduce;

import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Topology;

/** Removes what is not in doubt: links that never work go, and perfect links between perfect nodes are contracted. */
final class CertainElements {
    private final ReducedGraph core;
    private final Topology topology;
    private final ElementProbabilities elements;
    private final int[] leader;

    private CertainElements(ReducedGraph core, ElementProbabilities elements) {
        this.core = core;
        this.topology = core.topology;
        this.elements = elements;
        this.leader = new int[topology.nodeCount()];
    }

    /** The core's parts must still be single elements. */
    static ReducedGraph removeFrom(ReducedGraph core, ElementProbabilities elements) {
        return new CertainElements(core, elements).remove();
    }

    private ReducedGraph remove() {
        for (int node = 0; node < leader.length; node++) {
            leader[node] = node;
        }
        for (int link = 0; link < topology.linkCount(); link++) {
            int one = topology.tail(2 * link);
            int other = topology.head(2 * link);
            if (isSure(topology.linkElement(link)) && isSure(one) && isSure(other)) {
                leader[leaderOf(one)] = leaderOf(other);
            }
        }
        ReducedGraph.Builder next = new ReducedGraph.Builder(core);
        for (int link = 0; link < topology.linkCount(); link++) {
            int one = topology.tail(2 * link);
            int other = topology.head(2 * link);
            if (!isDead(topology.linkElement(link)) && !isDead(one) && !isDead(other)) {
                next.moveLink(link, leaderOf(one), leaderOf(other));
            }
        }
        for (int group = 0; group < topology.groupCount(); group++) {
            if (down(topology.groupElement(group)) == 0) {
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

    private boolean isSure(int element) {
        boolean sure = down(element) == 0;
        for (int group : topology.groupsOf(element)) {
            sure &= down(topology.groupElement(group)) == 0;
        }
        return sure;
    }

    private boolean isDead(int element) {
        boolean dead = up(element) == 0;
        for (int group : topology.groupsOf(element)) {
            dead |= up(topology.groupElement(group)) == 0;
        }
        return dead;
    }

    private double up(int element) {
        return core.parts[element] == SeriesParallelTree.SURE ? 1 : elements.up(core.parts[element]);
    }

    private double down(int element) {
        return core.parts[element] == SeriesParallelTree.SURE ? 0 : elements.down(core.parts[element]);
    }
}
