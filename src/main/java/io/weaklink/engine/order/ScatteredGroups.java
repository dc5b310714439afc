package io.weaklink.engine.order;

import io.weaklink.engine.IntList;
import io.weaklink.engine.Topology;
import java.util.ArrayList;
import java.util.List;

/** Finds the groups that the order of a sweep must take into account. */
final class ScatteredGroups {
    private ScatteredGroups() {}

    /**
     * For each group whose members do not all touch one node, a node of each member. The other groups need no care:
     * their flags live no longer than that node stays in the frontier.
     */
    static List<int[]> nodesOfEach(Topology topology) {
        List<IntList> members = new ArrayList<>();
        for (int group = 0; group < topology.groupCount(); group++) {
            members.add(new IntList());
        }
        for (int element = 0; element < topology.groupElement(0); element++) {
            for (int group : topology.groupsOf(element)) {
                members.get(group).add(element);
            }
        }
        List<int[]> scattered = new ArrayList<>();
        for (IntList group : members) {
            if (!group.isEmpty() && !allTouchEnd(topology, group, 0) && !allTouchEnd(topology, group, 1)) {
                IntList nodes = new IntList();
                for (int member : group.toArray()) {
                    nodes.add(end(topology, member, 0));
                }
                scattered.add(nodes.toSortedSet());
            }
        }
        return scattered;
    }

    /** Whether every member touches that end of the first. */
    private static boolean allTouchEnd(Topology topology, IntList members, int side) {
        int node = end(topology, members.get(0), side);
        for (int member : members.toArray()) {
            if (end(topology, member, 0) != node && end(topology, member, 1) != node) {
                return false;
            }
        }
        return true;
    }

    /** An end of a link; both ends of a node are itself. */
    private static int end(Topology topology, int element, int side) {
        return element < topology.nodeCount() ? element : topology.tail(2 * (element - topology.nodeCount()) + side);
    }
}
