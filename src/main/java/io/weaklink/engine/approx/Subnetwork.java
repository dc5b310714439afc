package io.weaklink.engine.approx;

import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.FailureState;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;
import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Some of a network's links, which can only be worse than all of them. It grows by the detours that would have saved it
 * in samples where it failed, so it comes to hold what matters and stays far narrower than the whole.
 */
final class Subnetwork {
    private static final int NONE = -1;

    /** In a detour, a link that the subnetwork has already costs this share of a new one. */
    private static final double HELD_SHARE = 0.02;

    private record Visit(double cost, int node) implements Comparable<Visit> {
        @Override
        public int compareTo(Visit other) {
            return Double.compare(cost, other.cost);
        }
    }

    private final Problem whole;
    private final Topology topology;
    private final boolean[] held;
    private final boolean[] target;
    private final double[] arcCosts;
    private final double[] costs;
    private final int[] cameBy;
    private final PriorityQueue<Visit> queue = new PriorityQueue<>();

    /** Starts as a tree that joins the terminals. */
    Subnetwork(Problem whole) {
        this.whole = whole;
        topology = whole.topology();
        held = new boolean[topology.linkCount()];
        target = whole.targetFlags();
        costs = new double[topology.nodeCount()];
        cameBy = new int[costs.length];
        arcCosts = new double[2 * held.length];
        double total = 0;
        for (int arc = 0; arc < arcCosts.length; arc++) {
            arcCosts[arc] = risk(topology.linkElement(arc / 2)) + risk(topology.head(arc));
            total += arcCosts[arc];
        }
        // Every new link widens the sweep, so each costs 1 on top of its risk.
        for (int arc = 0; arc < arcCosts.length; arc++) {
            arcCosts[arc] = 1 + (total > 0 ? arcCosts[arc] / total * arcCosts.length : 0);
        }
        mend(new FailureState(whole));
    }

    private double risk(int element) {
        double risk = whole.probabilities().down(element);
        for (int group : topology.groupsOf(element)) {
            risk += whole.probabilities().down(topology.groupElement(group));
        }
        return risk < 1 ? risk : 0;
    }

    /** The whole problem, with the other links never up. */
    Problem problem() {
        ElementProbabilities probabilities = whole.probabilities().copy();
        for (int link = 0; link < held.length; link++) {
            if (!held[link]) {
                probabilities.set(topology.linkElement(link), 0, 1);
            }
        }
        return whole.with(probabilities);
    }

    /** If the whole network works in the sample and this does not, adds links until it does and returns true. */
    boolean learnFrom(FailureState sample) {
        if (sample.worksOver(held) || !sample.works()) {
            return false;
        }
        mend(sample);
        return true;
    }

    /** Dijkstra's search, in which the path to each target that it meets becomes part of the start. */
    private void mend(FailureState sample) {
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        queue.clear();
        reach(whole.source(), 0, NONE);
        int missing = whole.targets().length;
        while (missing > 0 && !queue.isEmpty()) {
            Visit visit = queue.remove();
            int node = visit.node();
            if (visit.cost() > costs[node]) {
                continue;
            }
            if (target[node] && cameBy[node] != NONE) {
                missing -= holdPathTo(node);
                continue;
            }
            for (int i = 0; i < topology.degree(node); i++) {
                int arc = topology.arc(node, i);
                double cost = visit.cost() + arcCosts[arc] * (held[arc / 2] ? HELD_SHARE : 1);
                if (cost < costs[topology.head(arc)] && sample.leadsOn(arc)) {
                    reach(topology.head(arc), cost, arc);
                }
            }
        }
    }

    /** Returns the targets on the path. */
    private int holdPathTo(int end) {
        int targets = 0;
        for (int arc = cameBy[end]; arc != NONE; arc = cameBy[topology.tail(arc)]) {
            held[arc / 2] = true;
            targets += target[topology.head(arc)] ? 1 : 0;
            reach(topology.head(arc), 0, NONE);
        }
        return targets;
    }

    private void reach(int node, double cost, int arc) {
        costs[node] = cost;
        cameBy[node] = arc;
        queue.add(new Visit(cost, node));
    }
}
