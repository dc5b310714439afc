package io.weaklink.engine.reduce;

import io.weaklink.engine.Chances;
import io.weaklink.engine.Topology;

/** Removes what is not in doubt: links that never work go, and perfect links between perfect nodes are contracted. */
final class Certainties {
    private final Core core;
    private final Topology topology;
    private final Chances elements;
    private final int[] leader;

    private Certainties(Core core, Chances elements) {
        this.core = core;
        this.topology = core.topology;
        this.elements = elements;
        this.leader = new int[topology.nodeCount()];
    }

    /** The core's parts must still be single elements. */
    static Core removeFrom(Core core, Chances elements) {
        return new Certainties(core, elements).remove();
    }

    private Core remove() {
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
        Core.Builder next = new Core.Builder(core);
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
        return core.parts[element] == Formula.SURE ? 1 : elements.up(core.parts[element]);
    }

    private double down(int element) {
        return core.parts[element] == Formula.SURE ? 0 : elements.down(core.parts[element]);
    }
}
