package io.weaklink.engine.sites;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Topology;
import io.weaklink.engine.order.OrderSearch;
import io.weaklink.engine.order.StateEstimate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** One order of a network's nodes for the sweeps from many centres, whose cores differ only around those centres. */
public final class SiteOrder {
    /** For each node of the network, its place; NaN if it is in a core only for the sake of a centre. */
    private final double[] places;

    /** Searches with the effort that so many sweeps justify. */
    public SiteOrder(Topology topology, ElementProbabilities probabilities, int sweeps, Meter meter) {
        boolean[] all = new boolean[topology.nodeCount()];
        Arrays.fill(all, true);
        SiteCore core = new SiteCore(new SiteReduction(topology, new boolean[all.length], all), new int[0]);
        int[] nodes = OrderSearch.nodeOrder(
                core.topology,
                core.centres,
                StateEstimate.of(topology, probabilities),
                OrderSearch.Effort.forExact(sweeps, StateEstimate.statesWithin(meter)),
                meter);
        places = new double[all.length];
        Arrays.fill(places, Double.NaN);
        for (int place = 0; place < nodes.length; place++) {
            places[core.origins[nodes[place]]] = place;
        }
    }

    /** Each further node comes just before the last of its neighbours, where it stays in the frontier least long. */
    int[] of(SiteCore core) {
        Topology topology = core.topology;
        double[] keys =
                IntStream.of(core.origins).mapToDouble(node -> places[node]).toArray();
        for (boolean placed = true; placed; ) {
            double[] before = keys.clone();
            for (int arc = 0; arc < 2 * topology.linkCount(); arc++) {
                int node = topology.tail(arc);
                double beside = before[topology.head(arc)] - 1.0 / keys.length;
                if (Double.isNaN(before[node]) && (Double.isNaN(keys[node]) || beside > keys[node])) {
                    keys[node] = beside;
                }
            }
            placed = !Arrays.equals(before, keys);
        }
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> keys[node]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
