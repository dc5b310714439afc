package io.weaklink.engine;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One combination of elements that are down, in a problem that needs all its terminals. One thread reuses it. */
public final class FailureState {
    private static final byte UNSEEN = 0;
    private static final byte REACHED = 1;
    private static final byte BEYOND = 2;

    /** For each element, whether it is down of itself. */
    public final boolean[] down;

    private final Problem problem;
    private final Topology topology;
    private final boolean[] target;
    private final byte[] side;
    private final int[] queue;

    /** At first only the elements that are never up are down. */
    public FailureState(Problem problem) {
        this.problem = problem;
        topology = problem.topology();
        target = problem.targetFlags();
        side = new byte[topology.nodeCount()];
        queue = new int[side.length];
        down = new boolean[topology.elementCount()];
        for (int element = 0; element < down.length; element++) {
            down[element] = problem.probabilities().up(element) == 0;
        }
    }

    /** Whether a node or link element is down, of itself or through a group. */
    boolean isOut(int element) {
        return down[element] || (topology.groupCount() > 0 && downGroupOf(element) >= 0);
    }

    /** The element of a group that is down and holds this node or link, or -1. */
    public int downGroupOf(int element) {
        for (int group : topology.groupsOf(element)) {
            if (down[topology.groupElement(group)]) {
                return topology.groupElement(group);
            }
        }
        return -1;
    }

    public boolean works() {
        return worksOver(null);
    }

    /** Whether the source reaches every target over these links, or over all if none are given. */
    public boolean worksOver(boolean @Nullable [] links) {
        Arrays.fill(side, UNSEEN);
        int missing = problem.targets().length;
        int size = 0;
        queue[size++] = problem.source();
        side[problem.source()] = REACHED;
        for (int head = 0; head < size && missing > 0; head++) {
            int node = queue[head];
            for (int i = topology.degree(node) - 1; i >= 0; i--) {
                int arc = topology.arc(node, i);
                int next = topology.head(arc);
                if (side[next] == UNSEEN && (links == null || links[arc >> 1]) && leadsOn(arc)) {
                    side[next] = REACHED;
                    queue[size++] = next;
                    missing -= target[next] ? 1 : 0;
                }
            }
        }
        return missing == 0;
    }

    /** Whether an arc's link and the node that it leads to are both up. */
    public boolean leadsOn(int arc) {
        return !isOut(topology.linkElement(arc >> 1)) && !isOut(topology.head(arc));
    }

    /** After a search that failed, a target that it did not reach. */
    int missedTarget() {
        int[] targets = problem.targets();
        int i = 0;
        while (side[targets[i]] == REACHED) {
            i++;
        }
        return targets[i];
    }

    /**
     * After {@link #works} was false, adds elements that are down and are enough to make it so. They are found by
     * walking from a missed target, through failures too, up to what stopped the source.
     */
    public void addCutTo(BitSet elements) {
        int size = 0;
        queue[size++] = missedTarget();
        side[queue[0]] = BEYOND;
        for (int head = 0; head < size; head++) {
            int node = queue[head];
            if (isOut(node) && touchesReached(node)) {
                elements.set(causeOf(node));
                continue;
            }
            for (int i = 0; i < topology.degree(node); i++) {
                int arc = topology.arc(node, i);
                int next = topology.head(arc);
                if (side[next] == REACHED) {
                    elements.set(causeOf(topology.linkElement(arc >> 1)));
                } else if (side[next] == UNSEEN) {
                    side[next] = BEYOND;
                    queue[size++] = next;
                }
            }
        }
    }

    private boolean touchesReached(int node) {
        for (int i = 0; i < topology.degree(node); i++) {
            int arc = topology.arc(node, i);
            if (side[topology.head(arc)] == REACHED && leadsOn(arc)) {
                return true;
            }
        }
        return false;
    }

    private int causeOf(int element) {
        int group = downGroupOf(element);
        return group >= 0 ? group : element;
    }
}
