package io.weaklink.engine.order;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Topology;

/**
 * Roughly how many states a frontier has, by its width. It steers the search for an order and the forecast of a sweep's
 * cost, and changes no result.
 */
public final class StateEstimate {
    /** More than the sweep does on any machine that was measured. */
    public static final double STATES_PER_SECOND = 2e8;

    // Fitted to square grids and national backbones.
    private static final StateEstimate PERFECT_NODES = new StateEstimate(2.9);
    private static final StateEstimate FAILING_NODES = new StateEstimate(3.8);

    /** Past this width no sweep is possible, and the estimate need only stay finite. */
    private static final int WIDEST = 300;

    private final double[] states = new double[WIDEST + 1];

    private StateEstimate(double growthPerNode) {
        states[0] = 1;
        for (int width = 1; width <= WIDEST; width++) {
            states[width] = states[width - 1] * growthPerNode;
        }
    }

    /** States grow faster with the width if most nodes can fail. */
    public static StateEstimate of(Topology topology, ElementProbabilities probabilities) {
        int failing = 0;
        for (int node = 0; node < topology.nodeCount(); node++) {
            failing += probabilities.down(node) > 0 ? 1 : 0;
        }
        return 2 * failing > topology.nodeCount() ? FAILING_NODES : PERFECT_NODES;
    }

    public double atWidth(int width) {
        return states[Math.min(width, WIDEST)];
    }

    /** The total over a sweep in this order of nodes. */
    double along(Topology topology, int[] nodes) {
        int[] linksLeft = new int[nodes.length];
        int width = 0;
        double total = 0;
        for (int link : LinkOrder.following(topology, nodes)) {
            for (int arc = 2 * link; arc < 2 * link + 2; arc++) {
                int node = topology.tail(arc);
                if (linksLeft[node] == 0) {
                    linksLeft[node] = topology.degree(node);
                    width++;
                }
                linksLeft[node]--;
                width -= linksLeft[node] == 0 ? 1 : 0;
            }
            total += atWidth(width);
        }
        return total;
    }

    /**
     * The most states that a sweep could visit in the time left. It is rounded to a power of two, so that small
     * differences in timing do not change the order that is found.
     */
    public static double statesWithin(Meter meter) {
        return Math.scalb(2.0, Math.getExponent(Math.max(1, meter.secondsLeft()) * STATES_PER_SECOND));
    }
}
