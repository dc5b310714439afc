package io.weaklink.engine.reduce;

import io.weaklink.engine.IntList;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What is left of a problem at some stage of its reduction, called its <em>core</em>: a topology whose terminals must
 * all be joined.
 */
public final class ReducedGraph {
    /** The origin of the node that stands for "any of the targets". */
    public static final int NO_ORIGIN = -1;

    public final Topology topology;

    /** For each element here, the part of the {@link SeriesParallelTree} that it stands for. */
    public final int[] parts;

    /** For each node here, its number in the problem. */
    public final int[] origins;

    public final int[] terminals;

    private ReducedGraph(Topology topology, int[] parts, int[] origins, int[] terminals) {
        this.topology = topology;
        this.parts = parts;
        this.origins = origins;
        this.terminals = terminals;
    }

    /** The whole problem. Several targets become one more node, which each reaches by a perfect link. */
    static ReducedGraph of(Problem problem) {
        Topology topology = problem.topology();
        int[] numbers = new int[topology.elementCount()];
        for (int element = 0; element < numbers.length; element++) {
            numbers[element] = element;
        }
        int[] targets = problem.targets();
        int[] ends = problem.isTrivial() ? targets : problem.terminals();
        ReducedGraph whole = new ReducedGraph(topology, numbers, numbers, ends);
        if (targets.length == 1 || problem.needsAll()) {
            return whole;
        }
        Builder extended = new Builder(whole);
        for (int link = 0; link < topology.linkCount(); link++) {
            extended.keepLink(link);
        }
        int anyTarget = topology.nodeCount();
        for (int target : targets) {
            extended.addLink(target, anyTarget, SeriesParallelTree.SURE, Topology.NO_GROUPS);
        }
        return extended.build(new int[] {problem.source(), anyTarget});
    }

    /** Makes the next core from an earlier one. Nodes and groups keep their old numbers until {@link #build}. */
    static final class Builder {
        private final ReducedGraph old;
        private final int[] nodeParts;
        private final int[][] nodeGroups;
        private final IntList ends = new IntList();
        private final IntList linkParts = new IntList();
        private final List<int[]> linkGroups = new ArrayList<>();
        private final int[] groupParts;
        private final boolean[] droppedGroups;

        /** One node more than the old core has may be used; it never fails. */
        Builder(ReducedGraph old) {
            this.old = old;
            int nodeCount = old.topology.nodeCount();
            nodeParts = Arrays.copyOf(old.parts, nodeCount + 1);
            nodeGroups = new int[nodeCount + 1][];
            for (int node = 0; node < nodeCount; node++) {
                nodeGroups[node] = old.topology.groupsOf(node);
            }
            setNode(nodeCount, SeriesParallelTree.SURE, Topology.NO_GROUPS);
            groupParts = Arrays.copyOfRange(old.parts, old.topology.groupElement(0), old.parts.length);
            droppedGroups = new boolean[old.topology.groupCount()];
        }

        void setNode(int node, int part, int[] groups) {
            nodeParts[node] = part;
            nodeGroups[node] = groups;
        }

        void keepLink(int link) {
            moveLink(link, old.topology.tail(2 * link), old.topology.head(2 * link));
        }

        void moveLink(int link, int one, int other) {
            int element = old.topology.linkElement(link);
            addLink(one, other, old.parts[element], old.topology.groupsOf(element));
        }

        /** Loops are left out. */
        void addLink(int one, int other, int part, int[] groups) {
            if (one != other) {
                ends.add(one);
                ends.add(other);
                linkParts.add(part);
                linkGroups.add(groups);
            }
        }

        void dropGroup(int group) {
            droppedGroups[group] = true;
        }

        /** Puts a group in series with another that has the same members, which then stands for both. */
        void mergeGroup(int group, int into, SeriesParallelTree tree) {
            groupParts[into] = tree.series(groupParts[into], groupParts[group]);
            dropGroup(group);
        }

        /** Keeps the terminals, the nodes that have a link, and the groups that have a member. */
        ReducedGraph build(int[] terminals) {
            Renumbering nodes = new Renumbering(nodeParts.length);
            IntList newTerminals = new IntList();
            for (int terminal : terminals) {
                newTerminals.add(nodes.of(terminal));
            }
            int[] newEnds = ends.toArray();
            for (int arc = 0; arc < newEnds.length; arc++) {
                newEnds[arc] = nodes.of(newEnds[arc]);
            }
            int[] origins = nodes.kept.toArray();
            Renumbering groups = new Renumbering(droppedGroups.length);
            int[][] groupsOf = new int[origins.length + linkParts.size()][];
            IntList parts = new IntList();
            for (int node = 0; node < origins.length; node++) {
                int before = origins[node];
                origins[node] = before < old.topology.nodeCount() ? old.origins[before] : NO_ORIGIN;
                groupsOf[node] = renumbered(nodeGroups[before], groups);
                parts.add(nodeParts[before]);
            }
            for (int link = 0; link < linkParts.size(); link++) {
                groupsOf[origins.length + link] = renumbered(linkGroups.get(link), groups);
                parts.add(linkParts.get(link));
            }
            for (int group : groups.kept.toArray()) {
                parts.add(groupParts[group]);
            }
            Topology topology = new Topology(origins.length, newEnds, groups.kept.size(), groupsOf);
            return new ReducedGraph(topology, parts.toArray(), origins, newTerminals.toSortedSet());
        }

        private int[] renumbered(int[] groups, Renumbering numbers) {
            if (groups.length == 0) {
                return groups;
            }
            IntList kept = new IntList();
            for (int group : groups) {
                if (!droppedGroups[group]) {
                    kept.add(numbers.of(group));
                }
            }
            return kept.toSortedSet();
        }
    }

    /** Hands out new numbers in the order in which old ones are asked about. */
    private static final class Renumbering {
        final IntList kept = new IntList();
        private final int[] newPlusOne;

        Renumbering(int count) {
            newPlusOne = new int[count];
        }

        int of(int old) {
            if (newPlusOne[old] == 0) {
                kept.add(old);
                newPlusOne[old] = kept.size();
            }
            return newPlusOne[old] - 1;
        }
    }
}
