package io.weaklink.engine.reduce;

import io.weaklink.engine.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Merges groups that have the same members. The members are down if any of those groups is, so the groups are in
 * series. A sweep then needs one flag for them all, and the tree carries importance and cuts back to each.
 */
final class TwinGroups {
    private TwinGroups() {}

    static ReducedGraph merge(ReducedGraph core, SeriesParallelTree tree) {
        Topology topology = core.topology;
        if (topology.groupCount() < 2) {
            return core;
        }
        List<List<Integer>> members = new ArrayList<>();
        for (int group = 0; group < topology.groupCount(); group++) {
            members.add(new ArrayList<>());
        }
        for (int element = 0; element < topology.groupElement(0); element++) {
            for (int group : topology.groupsOf(element)) {
                members.get(group).add(element);
            }
        }
        ReducedGraph.Builder next = new ReducedGraph.Builder(core);
        Map<List<Integer>, Integer> firstWith = new HashMap<>();
        boolean merged = false;
        for (int group = 0; group < members.size(); group++) {
            // A group of one is left to the series merges, which remove it altogether.
            Integer first = members.get(group).size() < 2 ? null : firstWith.putIfAbsent(members.get(group), group);
            if (first != null) {
                next.mergeGroup(group, first, tree);
                merged = true;
            }
        }
        if (!merged) {
            return core;
        }
        for (int link = 0; link < topology.linkCount(); link++) {
            next.keepLink(link);
        }
        return next.build(core.terminals);
    }
}
