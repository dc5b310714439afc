package io.weaklink.engine.paths;

import io.weaklink.engine.IntList;
import io.weaklink.engine.Topology;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Many searches for the cheapest way to a target around closed nodes: A*, guided by the distances with none closed. */
final class ShortestPaths {
    private static final int NO_ARC = -1;

    private record Reach(int node, int arc, double cost, double estimate) implements Comparable<Reach> {
        @Override
        public int compareTo(Reach other) {
            int byEstimate = Double.compare(estimate, other.estimate);
            return byEstimate != 0 ? byEstimate : Double.compare(other.cost, cost);
        }
    }

    private final Topology topology;
    private final double[] costs;
    private final double[] toTarget;
    private final int[] closedIn;
    private final int[] cameBy;
    private int round = 1;

    /** Costs are by arc: positive, or infinite for an arc that cannot be used. */
    ShortestPaths(Topology topology, double[] costs, int[] targets) {
        this.topology = topology;
        this.costs = costs;
        toTarget = new double[topology.nodeCount()];
        closedIn = new int[toTarget.length];
        cameBy = new int[toTarget.length];
        Arrays.fill(toTarget, Double.POSITIVE_INFINITY);
        PriorityQueue<Reach> queue = new PriorityQueue<>();
        for (int target : targets) {
            queue.add(new Reach(target, NO_ARC, 0, 0));
        }
        while (!queue.isEmpty()) {
            Reach reach = queue.remove();
            if (reach.cost() < toTarget[reach.node()]) {
                toTarget[reach.node()] = reach.cost();
                for (int i = 0; i < topology.degree(reach.node()); i++) {
                    int inward = topology.arc(reach.node(), i) ^ 1;
                    double cost = reach.cost() + costs[inward];
                    queue.add(new Reach(topology.tail(inward), inward, cost, cost));
                }
            }
        }
    }

    double cost(int arc) {
        return costs[arc];
    }

    void openAll() {
        round++;
    }

    void close(int node) {
        closedIn[node] = round;
    }

    /** A lower bound on the cost of {@link #from}. */
    double leastCostFrom(int node, int[] barred) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < topology.degree(node); i++) {
            int arc = topology.arc(node, i);
            if (isOpen(arc, barred)) {
                least = Math.min(least, costs[arc] + toTarget[topology.head(arc)]);
            }
        }
        return least;
    }

    /** The arcs of the cheapest path that uses none of the sorted barred ones, or null. Closes the nodes it visits. */
    int @Nullable [] from(int start, int[] barred) {
        PriorityQueue<Reach> queue = new PriorityQueue<>();
        queue.add(new Reach(start, NO_ARC, 0, 0));
        while (!queue.isEmpty()) {
            Reach reach = queue.remove();
            int node = reach.node();
            if (closedIn[node] == round) {
                continue;
            }
            close(node);
            cameBy[node] = reach.arc();
            if (toTarget[node] == 0) {
                return arcsTo(node);
            }
            for (int i = 0; i < topology.degree(node); i++) {
                int arc = topology.arc(node, i);
                double cost = reach.cost() + costs[arc];
                double estimate = cost + toTarget[topology.head(arc)];
                if (isOpen(arc, barred) && estimate < Double.POSITIVE_INFINITY) {
                    queue.add(new Reach(topology.head(arc), arc, cost, estimate));
                }
            }
        }
        return null;
    }

    private boolean isOpen(int arc, int[] barred) {
        return closedIn[topology.head(arc)] != round && Arrays.binarySearch(barred, arc) < 0;
    }

    private int[] arcsTo(int end) {
        IntList backwards = new IntList();
        for (int arc = cameBy[end]; arc != NO_ARC; arc = cameBy[topology.tail(arc)]) {
            backwards.add(arc);
        }
        int[] arcs = new int[backwards.size()];
        for (int i = 0; i < arcs.length; i++) {
            arcs[i] = backwards.pop();
        }
        return arcs;
    }
}
