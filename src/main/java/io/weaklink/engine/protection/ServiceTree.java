package io.weaklink.engine.protection;

import io.weaklink.engine.SiteProblem;
import io.weaklink.engine.Topology;
import java.util.Arrays;

/**
 * A depth-first search from the centres over what is up (Hopcroft and Tarjan, 1973). It finds the nodes that are
 * served, and the nodes and links whose failure alone would cut some of them off. One thread reuses it for many
 * searches.
 */
public final class ServiceTree {
    private static final int NONE = -1;

    public final Topology topology;

    private final int[] centres;
    private final boolean[] centre;
    private final int[][] members;
    private final boolean[] down;

    /** For each node and link, how many of it and its groups are down. */
    private final int[] faults;

    /** The served nodes, each before the rest of its subtree. */
    private final int[] order;

    /** For each node, one more than its place in the order; 0 if it is not served. */
    private final int[] rank;

    /** The least rank that a node's subtree touches, where a centre touches 0. */
    private final int[] lowest;

    /** The place in the order at which a node's subtree ends. */
    private final int[] end;

    private final int[] cameBy;
    private final int[] tried;
    private int size;

    /** The elements that are never up are down. It has searched once. */
    public ServiceTree(SiteProblem problem) {
        topology = problem.topology;
        centres = problem.centres;
        centre = problem.centreFlags();
        members = topology.members();
        down = new boolean[topology.elementCount()];
        faults = new int[topology.groupElement(0)];
        order = new int[centre.length];
        rank = new int[centre.length];
        lowest = new int[centre.length];
        end = new int[centre.length];
        cameBy = new int[centre.length];
        tried = new int[centre.length];
        for (int element = 0; element < down.length; element++) {
            set(element, problem.probabilities.up(element) == 0);
        }
        search();
    }

    /** Takes a node, link or group down or up, for the next search. */
    public void set(int element, boolean isDown) {
        if (down[element] == isDown) {
            return;
        }
        down[element] = isDown;
        if (element < faults.length) {
            faults[element] += isDown ? 1 : -1;
            return;
        }
        for (int member : members[element - faults.length]) {
            faults[member] += isDown ? 1 : -1;
        }
    }

    /** Of itself, whatever its groups are. */
    public boolean isDown(int element) {
        return down[element];
    }

    /** Whether a node or link is up, and all its groups too. */
    public boolean works(int element) {
        return faults[element] == 0;
    }

    public boolean isCentre(int element) {
        return element < centre.length && centre[element];
    }

    public void search() {
        Arrays.fill(rank, 0);
        size = 0;
        for (int root : centres) {
            if (rank[root] == 0 && works(root)) {
                searchFrom(root);
            }
        }
    }

    private void searchFrom(int root) {
        enter(root, NONE);
        int node = root;
        while (true) {
            if (tried[node] < topology.degree(node)) {
                node = cross(topology.arc(node, tried[node]++), node);
                continue;
            }
            end[node] = size;
            if (node == root) {
                return;
            }
            int parent = parent(node);
            lowest[parent] = Math.min(lowest[parent], lowest[node]);
            node = parent;
        }
    }

    /** Returns the node to go on from. */
    private int cross(int arc, int node) {
        int next = topology.head(arc);
        if (faults[topology.linkElement(arc >> 1)] + faults[next] > 0 || (arc ^ 1) == cameBy[node]) {
            return node;
        } else if (rank[next] == 0) {
            enter(next, arc);
            return next;
        }
        lowest[node] = Math.min(lowest[node], rank[next]);
        return node;
    }

    private void enter(int node, int arc) {
        order[size++] = node;
        rank[node] = size;
        lowest[node] = centre[node] ? 0 : size;
        cameBy[node] = arc;
        tried[node] = 0;
    }

    public boolean isServed(int node) {
        return rank[node] > 0;
    }

    /** How many nodes are served. */
    public int size() {
        return size;
    }

    /** The served node at that place. A parent comes before its children. */
    public int node(int place) {
        return order[place];
    }

    /** Negative for a centre at which a search began. */
    public int parent(int node) {
        return cameBy[node] == NONE ? NONE : topology.tail(cameBy[node]);
    }

    /** The element of the link to a node's parent. */
    public int link(int node) {
        return topology.linkElement(cameBy[node] >> 1);
    }

    /** Whether a served node's subtree is cut off if its parent fails. */
    public boolean needsParent(int node) {
        return cameBy[node] != NONE && lowest[node] >= rank[parent(node)];
    }

    /** Whether a served node's subtree is cut off if the link to its parent fails. */
    public boolean needsLink(int node) {
        return cameBy[node] != NONE && lowest[node] > rank[parent(node)];
    }

    /** A served node and all below it. */
    int[] subtree(int node) {
        return Arrays.copyOfRange(order, rank[node] - 1, end[node]);
    }

    /** Adds to each node and link the users that its failure would cut off. Returns the users that are served. */
    public double addLosses(double[] users, double[] losses) {
        double[] before = new double[size + 1];
        for (int place = 0; place < size; place++) {
            before[place + 1] = before[place] + users[order[place]];
        }
        for (int place = 0; place < size; place++) {
            int node = order[place];
            losses[node] += users[node];
            if (needsParent(node)) {
                double below = before[end[node]] - before[place];
                losses[parent(node)] += below;
                losses[link(node)] += needsLink(node) ? below : 0;
            }
        }
        return before[size];
    }
}
