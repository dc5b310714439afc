package io.weaklink.engine.order;

import io.weaklink.engine.IntList;
import io.weaklink.engine.Topology;

/** Turns an order of nodes into the order in which a sweep decides the links. */
public final class LinkOrder {
    private LinkOrder() {}

    /** Each node brings its links to earlier nodes, first those that let an earlier node leave the frontier. */
    public static int[] following(Topology topology, int[] nodes) {
        int[] place = new int[topology.nodeCount()];
        for (int i = 0; i < nodes.length; i++) {
            place[nodes[i]] = i;
        }
        int[] lastNeighbour = new int[place.length];
        for (int arc = 0; arc < 2 * topology.linkCount(); arc++) {
            int node = topology.tail(arc);
            lastNeighbour[node] = Math.max(lastNeighbour[node], place[topology.head(arc)]);
        }
        IntList links = new IntList();
        for (int node : nodes) {
            for (int pass = 0; pass < 2; pass++) {
                for (int i = 0; i < topology.degree(node); i++) {
                    int arc = topology.arc(node, i);
                    int earlier = topology.head(arc);
                    boolean leaves = lastNeighbour[earlier] == place[node];
                    if (place[earlier] < place[node] && leaves == (pass == 0)) {
                        links.add(arc / 2);
                    }
                }
            }
        }
        return links.toArray();
    }
}
