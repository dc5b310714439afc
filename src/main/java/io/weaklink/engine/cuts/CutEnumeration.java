package io.weaklink.engine.cuts;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.IntList;
import io.weaklink.engine.Topology;
import io.weaklink.engine.reduce.ReducedGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The small minimal cuts of a core, by branch and bound. A cut needs an element of every path. So no cut of size k
 * exists if more than k paths share no breakable element. Otherwise an element at the bottleneck is either in the cut
 * or spared, and both are tried. Recursion is only as deep as a cut is large.
 *
 * <p>A minimal cut also separates the two sides of each of its elements. So after the first element the search goes on
 * between those sides rather than the terminals, which keeps it local on a long network. A cut between many terminals
 * separates one of them from the next.
 */
final class CutEnumeration {
    private static final int UNSEEN = -2;
    private static final int START = -1;
    private static final int NONE = -1;
    private static final int MOST_SIDES = 5;

    private final Topology topology;
    private final int[] terminals;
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

    /** A cut is met once for each pair of sides that it separates. */
    private final Set<String> found = new HashSet<>();

    private final List<int[]> cuts = new ArrayList<>();

    /** Each element counts as {@code sizes[element]} towards the size of a cut. */
    CutEnumeration(ReducedGraph core, int[] sizes, Meter meter) {
        this.topology = core.topology;
        this.terminals = core.terminals;
        this.sizes = sizes;
        this.meter = meter;
        removed = new boolean[sizes.length];
        spared = new boolean[sizes.length];
        claimed = new boolean[sizes.length];
        cameBy = new int[topology.nodeCount()];
    }

    List<int[]> upTo(int size) {
        for (int i = 1; i < terminals.length; i++) {
            search(terminals[i - 1], terminals[i], size, false);
        }
        return cuts;
    }

    /** Finds the ways to separate two nodes, and keeps those that are minimal cuts between the terminals. */
    private void search(int from, int to, int room, boolean local) {
        Arrays.fill(claimed, false);
        if (!connected(from, to)) {
            int[] cut = chosen.toSortedSet();
            if (found.add(Arrays.toString(cut)) && isMinimalCut()) {
                cuts.add(cut);
            }
            return;
        }
        IntList sparedHere = new IntList();
        for (int element = bottleneck(from, to, room); element != NONE; element = bottleneck(from, to, room)) {
            removed[element] = true;
            chosen.add(element);
            int[] sides = local ? new int[0] : sidesOf(element);
            if (sides.length == 0) {
                search(from, to, room - sizes[element], local);
            }
            for (int one = 0; one < sides.length; one++) {
                for (int other = 0; other < one; other++) {
                    search(sides[one], sides[other], room - sizes[element], true);
                }
            }
            chosen.pop();
            removed[element] = false;
            spared[element] = true;
            sparedHere.add(element);
        }
        while (!sparedHere.isEmpty()) {
            spared[sparedHere.pop()] = false;
        }
    }

    /** The nodes next to a link or node; none for a group or a hub, which have too many pairs of them. */
    private int[] sidesOf(int element) {
        IntList sides = new IntList();
        if (element < topology.nodeCount()) {
            for (int i = 0; i < topology.degree(element); i++) {
                sides.add(topology.head(topology.arc(element, i)));
            }
        } else if (element < topology.groupElement(0)) {
            int arc = 2 * (element - topology.nodeCount());
            sides.add(topology.tail(arc));
            sides.add(topology.head(arc));
        }
        return sides.size() > MOST_SIDES ? new int[0] : sides.toSortedSet();
    }

    /** An element to branch on, or none if every cut is larger than {@code room}. */
    private int bottleneck(int from, int to, int room) {
        meter.check();
        Arrays.fill(claimed, false);
        for (int paths = 0; connected(from, to); paths++) {
            if (paths == room || !claimPath(to, room)) {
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
    private boolean claimPath(int end, int room) {
        boolean any = false;
        for (int arc = cameBy[end]; arc != START; arc = cameBy[topology.tail(arc)]) {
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

    /** Breadth-first search past neither removed nor claimed elements; with no end, as far as it gets. */
    private boolean connected(int from, int to) {
        Arrays.fill(cameBy, UNSEEN);
        obstacles.clear();
        queue.clear();
        queue.add(from);
        cameBy[from] = START;
        for (int head = 0; head < queue.size() && (to == NONE || cameBy[to] == UNSEEN); head++) {
            int node = queue.get(head);
            for (int i = 0; i < topology.degree(node); i++) {
                int arc = topology.arc(node, i);
                if (cameBy[topology.head(arc)] == UNSEEN) {
                    cross(arc);
                }
            }
        }
        return to != NONE && cameBy[to] != UNSEEN;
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

    private boolean joinsTerminals() {
        connected(terminals[0], terminals.length == 2 ? terminals[1] : NONE);
        for (int terminal : terminals) {
            if (cameBy[terminal] == UNSEEN) {
                return false;
            }
        }
        return true;
    }

    private boolean isMinimalCut() {
        boolean minimal = !joinsTerminals();
        for (int i = 0; minimal && i < chosen.size(); i++) {
            removed[chosen.get(i)] = false;
            minimal = joinsTerminals();
            removed[chosen.get(i)] = true;
        }
        return minimal;
    }
}
