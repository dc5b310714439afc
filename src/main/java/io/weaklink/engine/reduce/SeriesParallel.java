package io.weaklink.engine.reduce;

import io.weaklink.engine.IntList;
import io.weaklink.engine.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One round of series and parallel merges, in linear time.
 *
 * <p>A node with two links becomes one link, which is in every group that the three were in. Parallel links merge if
 * their groups are the same. A group with one member left is just an element in series with it. Terminals, their groups
 * and a terminal's only link must be up in any case, and move into one <em>required</em> part.
 */
final class SeriesParallel {
    /** A link of the shrinking graph. Two are equal if they could merge in parallel. */
    private static final class Bundle {
        final int low;
        final int high;
        final int[] groups;
        int part;
        boolean removed;

        Bundle(int one, int other, int part, int[] groups) {
            this.low = Math.min(one, other);
            this.high = Math.max(one, other);
            this.part = part;
            this.groups = groups;
        }

        int across(int node) {
            return low + high - node;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Bundle that
                    && low == that.low
                    && high == that.high
                    && Arrays.equals(groups, that.groups);
        }

        @Override
        public int hashCode() {
            return (low * 0x9e3779b1 + high) * 31 + Arrays.hashCode(groups);
        }
    }

    private final ReducedGraph core;
    private final Topology topology;
    private final SeriesParallelTree tree;
    private final ReducedGraph.Builder next;
    private final List<Bundle> bundles = new ArrayList<>();
    private final Map<Bundle, Bundle> live = new HashMap<>();
    private final List<List<Bundle>> bundlesAt = new ArrayList<>();
    private final int[] degree;
    private final boolean[] terminal;
    private final int[] members;
    private final boolean[] groupRequired;
    private final IntList pending = new IntList();
    private int terminalCount;
    private int required = SeriesParallelTree.SURE;

    SeriesParallel(ReducedGraph core, SeriesParallelTree tree) {
        this.core = core;
        this.topology = core.topology;
        this.tree = tree;
        next = new ReducedGraph.Builder(core);
        degree = new int[topology.nodeCount()];
        terminal = new boolean[degree.length];
        members = new int[topology.groupCount()];
        groupRequired = new boolean[members.length];
    }

    /** The part that must be up beside the core that {@link #run} returned. */
    int required() {
        return required;
    }

    ReducedGraph run() {
        for (int element = 0; element < topology.groupElement(0); element++) {
            count(topology.groupsOf(element), 1);
        }
        for (int node = 0; node < degree.length; node++) {
            bundlesAt.add(new ArrayList<>(topology.degree(node)));
            pending.add(node);
        }
        for (int node : core.terminals) {
            makeTerminal(node);
        }
        for (int link = 0; link < topology.linkCount(); link++) {
            int element = topology.linkElement(link);
            connect(topology.tail(2 * link), topology.head(2 * link), core.parts[element], topology.groupsOf(element));
        }
        while (!pending.isEmpty() && terminalCount > 1) {
            simplify(pending.pop());
        }
        return remainder();
    }

    private void simplify(int node) {
        if (degree[node] == 0 || degree[node] > (terminal[node] ? 1 : 2)) {
            return;
        }
        List<Bundle> detached = detach(node);
        Bundle first = detached.get(0);
        if (terminal[node]) {
            terminal[node] = false;
            terminalCount--;
            require(first.part, first.groups);
            makeTerminal(first.across(node));
            return;
        }
        count(topology.groupsOf(node), -1);
        if (detached.size() == 2) {
            Bundle second = detached.get(1);
            int[] groups = union(first.groups, topology.groupsOf(node), second.groups);
            count(groups, 1);
            int part = tree.series(tree.series(first.part, core.parts[node]), second.part);
            connect(first.across(node), second.across(node), part, groups);
        }
    }

    private List<Bundle> detach(int node) {
        List<Bundle> detached = new ArrayList<>(2);
        for (Bundle bundle : bundlesAt.get(node)) {
            if (!bundle.removed) {
                remove(bundle);
                detached.add(bundle);
                pending.add(bundle.across(node));
            }
        }
        return detached;
    }

    private void remove(Bundle bundle) {
        bundle.removed = true;
        live.remove(bundle);
        degree[bundle.low]--;
        degree[bundle.high]--;
        count(bundle.groups, -1);
    }

    /** Adds a link that is already counted among the members of its groups. */
    private void connect(int one, int other, int part, int[] groups) {
        if (one == other) {
            count(groups, -1);
            return;
        }
        Bundle bundle = new Bundle(one, other, withSoleGroups(part, groups), sharedGroups(groups));
        Bundle twin = live.putIfAbsent(bundle, bundle);
        if (twin != null) {
            twin.part = tree.parallel(twin.part, bundle.part);
            count(bundle.groups, -1);
            return;
        }
        bundles.add(bundle);
        bundlesAt.get(one).add(bundle);
        bundlesAt.get(other).add(bundle);
        degree[one]++;
        degree[other]++;
    }

    private int withSoleGroups(int part, int[] groups) {
        int whole = part;
        for (int group : groups) {
            if (members[group] == 1 && !groupRequired[group]) {
                whole = tree.series(whole, core.parts[topology.groupElement(group)]);
            }
        }
        return whole;
    }

    private int[] sharedGroups(int[] groups) {
        if (groups.length == 0) {
            return groups;
        }
        IntList shared = new IntList();
        for (int group : groups) {
            if (members[group] > 1 && !groupRequired[group]) {
                shared.add(group);
            }
        }
        return shared.toArray();
    }

    private void makeTerminal(int node) {
        if (!terminal[node]) {
            terminal[node] = true;
            terminalCount++;
            require(core.parts[node], topology.groupsOf(node));
        }
    }

    private void require(int part, int[] groups) {
        required = tree.series(required, part);
        for (int group : groups) {
            if (!groupRequired[group]) {
                groupRequired[group] = true;
                next.dropGroup(group);
                required = tree.series(required, core.parts[topology.groupElement(group)]);
            }
        }
    }

    private ReducedGraph remainder() {
        IntList terminals = new IntList();
        for (int node = 0; node < degree.length; node++) {
            if (terminal[node]) {
                terminals.add(node);
                next.setNode(node, SeriesParallelTree.SURE, Topology.NO_GROUPS);
            } else if (degree[node] > 0) {
                int[] groups = topology.groupsOf(node);
                next.setNode(node, withSoleGroups(core.parts[node], groups), sharedGroups(groups));
            }
        }
        for (Bundle bundle : bundles) {
            if (!bundle.removed && terminalCount > 1) {
                next.addLink(bundle.low, bundle.high, bundle.part, bundle.groups);
            }
        }
        return next.build(terminals.toArray());
    }

    private void count(int[] groups, int change) {
        for (int group : groups) {
            members[group] += change;
        }
    }

    private static int[] union(int[] first, int[] second, int[] third) {
        if (first.length + second.length + third.length == 0) {
            return Topology.NO_GROUPS;
        }
        IntList all = new IntList();
        for (int[] set : List.of(first, second, third)) {
            for (int group : set) {
                all.add(group);
            }
        }
        return all.toSortedSet();
    }
}
