package io.weaklink.engine.order;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Topology;
import io.weaklink.engine.reduce.ReducedGraph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One order for a whole network, so that many directions need not each search for their own. Reducing a network for a
 * direction only removes and merges nodes, so the order stays about as narrow.
 */
public final class SharedOrder {
    /** Above this many states, a direction's own search repays its cost. */
    private static final double MOST_STATES = 1e6;

    /** How many times cheaper a direction's own order may turn out. */
    private static final double MOST_GAIN = 30;

    private final int[] place;

    private SharedOrder(int[] nodes) {
        place = new int[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            place[nodes[i]] = i;
        }
    }

    /** Searches with the effort that so many directions justify. */
    public static SharedOrder of(Topology topology, ElementProbabilities probabilities, int directions, Meter meter) {
        StateEstimate estimate = StateEstimate.of(topology, probabilities);
        OrderSearch.Effort effort = OrderSearch.Effort.forExact(directions, StateEstimate.statesWithin(meter));
        return new SharedOrder(OrderSearch.nodeOrder(topology, new int[0], estimate, effort, meter));
    }

    /** The core's nodes in this order. Null if the sweep would be long, and a search of its own could make it fit. */
    public int @Nullable [] restrictedTo(ReducedGraph core, StateEstimate estimate, double mostStates) {
        long[] keyed = new long[core.topology.nodeCount()];
        for (int node = 0; node < keyed.length; node++) {
            int origin = core.origins[node];
            keyed[node] = (long) (origin == ReducedGraph.NO_ORIGIN ? 0 : place[origin]) << Integer.SIZE | node;
        }
        Arrays.sort(keyed);
        int[] nodes = new int[keyed.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = (int) keyed[i];
        }
        double states = estimate.along(core.topology, nodes);
        return states <= MOST_STATES || states > MOST_GAIN * mostStates ? nodes : null;
    }
}
