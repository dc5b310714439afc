package io.weaklink.engine.cuts;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.FailureState;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;
import io.weaklink.engine.reduce.ReducedGraph;
import java.util.BitSet;

/**
 * The elements of a core whose failure alone separates its terminals. One depth-first search finds the nodes and links
 * (Hopcroft and Tarjan, 1973), however many terminals there are; each group is tried on its own.
 */
public final class SinglePointsOfFailure {
    private static final int NONE = -1;

    private SinglePointsOfFailure() {}

    /** Terminals are left out, since in a core they never fail. */
    public static BitSet of(ReducedGraph core, Meter meter) {
        Topology topology = core.topology;
        BitSet found = nodesAndLinks(core);
        for (int terminal : core.terminals) {
            found.clear(terminal);
        }
        FailureState sample = new FailureState(
                Problem.ofAll(topology, new ElementProbabilities(topology.elementCount()), core.terminals));
        for (int group = topology.groupElement(0); group < topology.elementCount(); group++) {
            meter.check();
            sample.down[group] = true;
            found.set(group, !sample.works());
            sample.down[group] = false;
        }
        return found;
    }

    private static BitSet nodesAndLinks(ReducedGraph core) {
        Topology topology = core.topology;
        int[] depth = new int[topology.nodeCount()];
        // For each node, the least depth that its subtree touches, and whether that holds a terminal.
        int[] highest = new int[depth.length];
        boolean[] needed = new boolean[depth.length];
        int[] cameBy = new int[depth.length];
        int[] tried = new int[depth.length];
        for (int terminal : core.terminals) {
            needed[terminal] = true;
        }
        BitSet found = new BitSet();
        int node = core.terminals[0];
        depth[node] = 1;
        cameBy[node] = NONE;
        while (cameBy[node] != NONE || tried[node] < topology.degree(node)) {
            if (tried[node] == topology.degree(node)) {
                int parent = topology.tail(cameBy[node]);
                if (needed[node] && highest[node] >= depth[parent]) {
                    found.set(parent);
                    found.set(topology.linkElement(cameBy[node] / 2), highest[node] > depth[parent]);
                }
                needed[parent] |= needed[node];
                highest[parent] = Math.min(highest[parent], highest[node]);
                node = parent;
                continue;
            }
            int arc = topology.arc(node, tried[node]++);
            int next = topology.head(arc);
            if (depth[next] == 0) {
                depth[next] = depth[node] + 1;
                highest[next] = depth[next];
                cameBy[next] = arc;
                node = next;
            } else if ((arc ^ 1) != cameBy[node]) {
                highest[node] = Math.min(highest[node], depth[next]);
            }
        }
        return found;
    }
}
