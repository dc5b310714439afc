package io.weaklink.engine.splitting;

import io.weaklink.engine.ElementProbabilities;
import org.jspecify.annotations.Nullable;

/**
 * A set of states, split by a witness. Child i holds the states in which the witness's element i is the first that is
 * down, and is null while undecided; the states in which none is down work.
 */
final class Split {
    static final Split WORKS = new Split(1, 0);
    static final Split FAILS = new Split(0, 1);

    private static final Split[] NO_CHILDREN = {};

    /** Those of the witness that are not yet known to be up. */
    final int[] elements;

    // The shares of this set's probability, as of the last sum.
    double working;
    double failing;
    double undecided;

    /** The share of the likeliest set below that is not split yet. */
    double heaviest;

    /** Whether no set below is undecided, however unlikely. */
    boolean complete;

    /** Whether any set below fails, however unlikely. */
    boolean fails;

    private @Nullable Split[] children = NO_CHILDREN;

    Split(int[] elements) {
        this.elements = elements;
    }

    private Split(double working, double failing) {
        this(new int[0]);
        this.working = working;
        this.failing = failing;
        complete = true;
        fails = failing > 0;
    }

    @Nullable
    Split child(int index) {
        return children.length == 0 ? null : children[index];
    }

    /** Most sets never get a child, so the room is made late. Threads that share a set call this first. */
    void makeRoom() {
        if (children.length == 0) {
            children = new Split[elements.length];
        }
    }

    void setChild(int index, Split child) {
        makeRoom();
        children[index] = child;
    }

    /**
     * Brings the shares up to date with the children's.
     *
     * @param explored for each element, the chance of being down that makes a set heavy
     */
    void sum(ElementProbabilities probabilities, double[] explored) {
        double reach = 1;
        working = 0;
        failing = 0;
        undecided = 0;
        heaviest = 0;
        complete = true;
        for (int i = 0; i < elements.length; i++) {
            double share = reach * probabilities.down(elements[i]);
            Split child = child(i);
            heaviest = Math.max(heaviest, reach * explored[elements[i]] * (child == null ? 1 : child.heaviest));
            reach *= probabilities.up(elements[i]);
            if (child == null) {
                undecided += share;
                complete = false;
            } else {
                working += share * child.working;
                failing += share * child.failing;
                undecided += share * child.undecided;
                complete &= child.complete;
                fails |= child.fails;
            }
        }
        working += reach;
    }
}
