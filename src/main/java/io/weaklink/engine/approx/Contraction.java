package io.weaklink.engine.approx;

import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.FailureState;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;
import io.weaklink.engine.UpDown;
import java.util.BitSet;

/**
 * A network in which only some elements can fail, which can only be better than the real one. The rest contracts into a
 * few nodes. It grows by the cuts that broke the real network in samples, so it comes to hold the likely ones.
 */
final class Contraction {
    private final Problem whole;
    private final BitSet fallible = new BitSet();

    /** Starts with the surroundings of the two terminals that are likeliest to be cut off. */
    Contraction(Problem whole) {
        this.whole = whole;
        int[] terminals = whole.terminals();
        int weakest = terminals[0];
        int second = terminals[1];
        for (int i = 1; i < terminals.length; i++) {
            if (isolation(terminals[i]) > isolation(weakest)) {
                second = weakest;
                weakest = terminals[i];
            } else if (isolation(terminals[i]) > isolation(second)) {
                second = terminals[i];
            }
        }
        addSurroundings(weakest);
        addSurroundings(second);
    }

    /** A lower bound from disjoint cuts: the chance that one of some terminals, no two adjacent, loses every link. */
    double someTerminalIsCutOff() {
        Topology topology = whole.topology();
        boolean[] besideOne = new boolean[topology.nodeCount()];
        UpDown none = UpDown.SURE;
        for (int terminal : whole.terminals()) {
            if (!besideOne[terminal]) {
                none = none.and(new UpDown(1 - isolation(terminal), isolation(terminal)));
                for (int i = 0; i < topology.degree(terminal); i++) {
                    besideOne[topology.head(topology.arc(terminal, i))] = true;
                }
            }
        }
        return none.down();
    }

    private double isolation(int node) {
        Topology topology = whole.topology();
        double chance = 1;
        for (int i = 0; i < topology.degree(node); i++) {
            chance *= whole.probabilities().down(topology.linkElement(topology.arc(node, i) / 2));
        }
        return chance;
    }

    private void addSurroundings(int node) {
        Topology topology = whole.topology();
        for (int i = 0; i < topology.degree(node); i++) {
            int arc = topology.arc(node, i);
            fallible.set(topology.linkElement(arc / 2));
            fallible.set(topology.head(arc));
        }
    }

    /** If the whole network fails in the sample, makes this fail in it too and returns true. */
    boolean learnFrom(FailureState sample) {
        if (sample.works()) {
            return false;
        }
        sample.addCutTo(fallible);
        return true;
    }

    /** The whole problem, with the other elements perfect unless they are never up. */
    Problem problem() {
        ElementProbabilities probabilities = whole.probabilities().copy();
        for (int element = 0; element < whole.topology().elementCount(); element++) {
            if (!fallible.get(element) && probabilities.up(element) > 0) {
                probabilities.set(element, 1, 0);
            }
        }
        return whole.with(probabilities);
    }
}
