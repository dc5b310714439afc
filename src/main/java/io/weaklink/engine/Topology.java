package io.weaklink.engine;

import java.util.Arrays;

/**
 * A multigraph with shared-risk groups, in numbers. Elements are numbered nodes first, then links, then groups. Each
 * link has two arcs: {@code 2 * link} leaves its first end and {@code 2 * link + 1} its second.
 */
public final class Topology {
    public static final int[] NO_GROUPS = {};

    private final int nodeCount;
    private final int[] ends;
    private final int groupCount;
    private final int[][] groupsOf;
    private final int[] firstArc;
    private final int[] arcs;

    /**
     * Keeps the arrays it is given.
     *
     * @param ends the two ends of each link, one after the other
     * @param groupsOf for each node and then each link, its groups in ascending order, counted from 0
     */
    public Topology(int nodeCount, int[] ends, int groupCount, int[][] groupsOf) {
        this.nodeCount = nodeCount;
        this.ends = ends;
        this.groupCount = groupCount;
        this.groupsOf = groupsOf;
        firstArc = new int[nodeCount + 1];
        for (int end : ends) {
            firstArc[end + 1]++;
        }
        for (int node = 0; node < nodeCount; node++) {
            firstArc[node + 1] += firstArc[node];
        }
        arcs = new int[ends.length];
        int[] next = Arrays.copyOf(firstArc, nodeCount);
        for (int arc = 0; arc < ends.length; arc++) {
            arcs[next[ends[arc]]++] = arc;
        }
    }

    public int nodeCount() {
        return nodeCount;
    }

    public int linkCount() {
        return ends.length / 2;
    }

    public int groupCount() {
        return groupCount;
    }

    public int elementCount() {
        return nodeCount + linkCount() + groupCount;
    }

    public int linkElement(int link) {
        return nodeCount + link;
    }

    public int groupElement(int group) {
        return nodeCount + linkCount() + group;
    }

    /** The groups of a node or link element. */
    public int[] groupsOf(int element) {
        return groupsOf[element];
    }

    /** The node that an arc leaves. */
    public int tail(int arc) {
        return ends[arc];
    }

    /** The node that an arc leads to. */
    public int head(int arc) {
        return ends[arc ^ 1];
    }

    public int degree(int node) {
        return firstArc[node + 1] - firstArc[node];
    }

    /** One of the arcs that leave a node, for an index below its degree. */
    public int arc(int node, int index) {
        return arcs[firstArc[node] + index];
    }

    /** The same topology with these nodes taken out of their groups. */
    public Topology withoutGroupsOf(int[] nodes) {
        int[][] remaining = groupsOf.clone();
        for (int node : nodes) {
            remaining[node] = NO_GROUPS;
        }
        return groupCount == 0 ? this : new Topology(nodeCount, ends, groupCount, remaining);
    }

    /** For each group, its nodes and links in ascending order. */
    public int[][] members() {
        IntList[] lists = new IntList[groupCount];
        Arrays.setAll(lists, group -> new IntList());
        for (int element = 0; element < groupsOf.length && groupCount > 0; element++) {
            for (int group : groupsOf[element]) {
                lists[group].add(element);
            }
        }
        int[][] members = new int[groupCount][];
        Arrays.setAll(members, group -> lists[group].toArray());
        return members;
    }
}
