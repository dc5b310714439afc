package io.weaklink.engine.reduce;

import io.weaklink.engine.IntList;
import io.weaklink.engine.Topology;

/**
 * Keeps only the links that lie on a simple path between terminals, in linear time (Hopcroft and Tarjan, 1973).
 *
 * <p>The search starts at one terminal and pretends that every other has a link to a point above that one. A subtree
 * that cannot climb past its parent is then a dead end.
 */
final class Blocks {
    private Blocks() {}

    static ReducedGraph betweenTerminals(ReducedGraph core) {
        Topology topology = core.topology;
        int[] depth = new int[topology.nodeCount()];
        int[] highest = new int[depth.length];
        int[] parent = new int[depth.length];
        IntList visited = search(core, depth, highest, parent);

        boolean[] useful = new boolean[depth.length];
        // If a terminal cannot be reached, no link lies on a path between them all.
        useful[visited.get(0)] = true;
        for (int terminal : core.terminals) {
            useful[visited.get(0)] &= depth[terminal] > 0;
        }
        for (int i = 1; i < visited.size(); i++) {
            int node = visited.get(i);
            useful[node] = useful[parent[node]] && highest[node] < depth[parent[node]];
        }
        ReducedGraph.Builder next = new ReducedGraph.Builder(core);
        for (int link = 0; link < topology.linkCount(); link++) {
            if (useful[topology.tail(2 * link)] && useful[topology.head(2 * link)]) {
                next.keepLink(link);
            }
        }
        return next.build(core.terminals);
    }

    /** Fills in each node's depth from 1, and the least depth that its subtree touches; returns the visiting order. */
    private static IntList search(ReducedGraph core, int[] depth, int[] highest, int[] parent) {
        Topology topology = core.topology;
        boolean[] terminal = new boolean[depth.length];
        for (int node : core.terminals) {
            terminal[node] = true;
        }
        int[] tried = new int[depth.length];
        IntList visited = new IntList();
        int root = core.terminals[0];
        depth[root] = 1;
        visited.add(root);
        int node = root;
        while (node != root || tried[root] < topology.degree(root)) {
            if (tried[node] == topology.degree(node)) {
                highest[parent[node]] = Math.min(highest[parent[node]], highest[node]);
                node = parent[node];
                continue;
            }
            int next = topology.head(topology.arc(node, tried[node]++));
            if (depth[next] == 0) {
                depth[next] = depth[node] + 1;
                highest[next] = terminal[next] ? 0 : depth[node];
                parent[next] = node;
                visited.add(next);
                node = next;
            } else {
                highest[node] = Math.min(highest[node], depth[next]);
            }
        }
        return visited;
    }
}
