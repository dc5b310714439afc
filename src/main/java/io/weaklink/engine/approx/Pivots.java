package io.weaklink.engine.approx;

import io.weaklink.engine.FailureState;
import io.weaklink.engine.IntList;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;
import java.util.Arrays;

/** Finds, in a sample that fails, each element that is down and whose repair alone would make it work. */
final class Pivots {
    private static final int UNSEEN = -1;

    private final Topology topology;
    private final int[] terminals;
    private final FailureState sample;

    /** The pieces that hold a terminal are numbered from 0; nodes in no such piece are unseen. */
    private final int[] pieceOf;

    private final IntList stack = new IntList();
    private int pieces;

    Pivots(Problem problem, FailureState sample) {
        this.sample = sample;
        topology = problem.topology();
        terminals = problem.terminals();
        pieceOf = new int[topology.nodeCount()];
    }

    /** Looks at the sample anew, and returns whether it fails. */
    boolean look() {
        Arrays.fill(pieceOf, UNSEEN);
        pieces = 0;
        for (int terminal : terminals) {
            if (pieceOf[terminal] == UNSEEN) {
                flood(terminal, pieces++);
            }
        }
        return pieces > 1;
    }

    private void flood(int start, int piece) {
        pieceOf[start] = piece;
        stack.add(start);
        while (!stack.isEmpty()) {
            int node = stack.pop();
            for (int i = 0; i < topology.degree(node); i++) {
                int arc = topology.arc(node, i);
                if (pieceOf[topology.head(arc)] == UNSEEN && sample.leadsOn(arc)) {
                    pieceOf[topology.head(arc)] = piece;
                    stack.add(topology.head(arc));
                }
            }
        }
    }

    /** The element must be down, and the sample must fail. */
    boolean isPivotal(int element) {
        if (element >= topology.groupElement(0)) {
            sample.down[element] = false;
            boolean works = sample.works();
            sample.down[element] = true;
            return works;
        } else if (sample.downGroupOf(element) >= 0) {
            return false;
        } else if (element < topology.nodeCount()) {
            return piecesBeside(element) == pieces;
        }
        int arc = 2 * (element - topology.nodeCount());
        int one = pieceOf[topology.tail(arc)];
        int other = pieceOf[topology.head(arc)];
        return pieces == 2 && one != other && Math.min(one, other) != UNSEEN;
    }

    private int piecesBeside(int node) {
        stack.clear();
        for (int i = 0; i < topology.degree(node); i++) {
            int arc = topology.arc(node, i);
            if (pieceOf[topology.head(arc)] != UNSEEN && sample.leadsOn(arc)) {
                stack.add(pieceOf[topology.head(arc)]);
            }
        }
        int count = stack.size() < pieces ? 0 : stack.toSortedSet().length;
        stack.clear();
        return count;
    }
}
