package io.weaklink.engine;

import io.weaklink.budget.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The small minimal cuts of a two-terminal core, by branch and bound. A cut must break every path, so if there are more
 * paths with no breakable element in common than the cut may have elements, there is none. Otherwise an element at the
 * bottleneck is either in the cut or spared, and both are tried. Recursion is only as deep as a cut is large.
 */
final class CoreCuts {
    private static final int UNSEEN = -2;
    private static final int START = -1;
    private static final int NONE = -1;

    private final Topology topology;
    private final int source;
    private final int target;
    private final int[] sizes;
    private final Meter meter;
    private final boolean[] removed;
    private final boolean[] spared;
    private final boolean[] claimed;
    private final int[] cameBy;
    private final IntList queue = new IntList();

    /** Pairs of a claimed element that stopped the last search and the node beyond it. */
    private final IntList obstacles = new IntList();

    private final IntList chosen = new IntList();
    private final List<int[]> cuts = new ArrayList<>();

    /** Each element counts as {@code sizes[element]} towards the size of a cut. */
    CoreCuts(Core core, int[] sizes, Meter meter) {
        this.topology = core.topology;
        this.source = core.terminals[0];
        this.target = core.terminals[1];
        this.sizes = sizes;
        this.meter = meter;
        removed = new boolean[sizes.length];
        spared = new boolean[sizes.length];
        claimed = new boolean[sizes.length];
        cameBy = new int[topology.nodeCount()];
    }

    List<int[]> upTo(int size) {
        search(size);
        return cuts;
    }

    private void search(int room) {
        Arrays.fill(claimed, false);
        if (!connected()) {
            if (isMinimal()) {
                cuts.add(chosen.toArray());
            }
            return;
        }
        IntList sparedHere = new IntList();
        for (int element = bottleneck(room); element != NONE; element = bottleneck(room)) {
            removed[element] = true;
            chosen.add(element);
            search(room - sizes[element]);
            chosen.pop();
            removed[element] = false;
            spared[element] = true;
            sparedHere.add(element);
        }
        while (!sparedHere.isEmpty()) {
            spared[sparedHere.pop()] = false;
        }
    }

    /** An element to branch on, or none if no cut fits in the room. */
    private int bottleneck(int room) {
        meter.check();
        Arrays.fill(claimed, false);
        for (int paths = 0; connected(); paths++) {
            if (paths == room || !claimPath(room)) {
                return NONE;
            }
        }
        int i = 0;
        while (cameBy[obstacles.get(i + 1)] != UNSEEN) {
            i += 2;
        }
        return obstacles.get(i);
    }

    /** Claims the breakable elements of the path just found; false if it has none. */
    private boolean claimPath(int room) {
        boolean any = false;
        for (int arc = cameBy[target]; arc != START; arc = cameBy[topology.tail(arc)]) {
            any |= claimWithGroups(topology.linkElement(arc / 2), room);
            any |= claimWithGroups(topology.head(arc), room);
        }
        return any;
    }

    private boolean claimWithGroups(int element, int room) {
        boolean any = claim(element, room);
        for (int group : topology.groupsOf(element)) {
            any |= claim(topology.groupElement(group), room);
        }
        return any;
    }

    private boolean claim(int element, int room) {
        claimed[element] = !spared[element] && sizes[element] <= room;
        return claimed[element];
    }

    /** Breadth-first search past neither removed nor claimed elements. */
    private boolean connected() {
        Arrays.fill(cameBy, UNSEEN);
        obstacles.clear();
        queue.clear();
        queue.add(source);
        cameBy[source] = START;
        for (int head = 0; head < queue.size() && cameBy[target] == UNSEEN; head++) {
            int node = queue.get(head);
            for (int i = 0; i < topology.degree(node); i++) {
                int arc = topology.arc(node, i);
                if (cameBy[topology.head(arc)] == UNSEEN) {
                    cross(arc);
                }
            }
        }
        return cameBy[target] != UNSEEN;
    }

    private void cross(int arc) {
        int link = topology.linkElement(arc / 2);
        int next = topology.head(arc);
        if (flagged(removed, link) != NONE || flagged(removed, next) != NONE) {
            return;
        }
        int obstacle = Math.max(flagged(claimed, link), flagged(claimed, next));
        if (obstacle == NONE) {
            cameBy[next] = arc;
            queue.add(next);
        } else {
            obstacles.add(obstacle);
            obstacles.add(next);
        }
    }

    /** The element or one of its groups, if its flag is set. */
    private int flagged(boolean[] flags, int element) {
        for (int group : topology.groupsOf(element)) {
            if (flags[topology.groupElement(group)]) {
                return topology.groupElement(group);
            }
        }
        return flags[element] ? element : NONE;
    }

    private boolean isMinimal() {
        // The last one chosen is needed, or the search would have stopped before it.
        for (int i = 0; i < chosen.size() - 1; i++) {
            removed[chosen.get(i)] = false;
            boolean needed = connected();
            removed[chosen.get(i)] = true;
            if (!needed) {
                return false;
            }
        }
        return true;
    }
}
