package io.weaklink.engine.order;

import io.weaklink.budget.Budget;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Topology;
import io.weaklink.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Opens the engine's order search to the benchmark, whose peer has none and makes no reductions. */
public final class WholeNetworkOrder {
    private WholeNetworkOrder() {}

    /** The two ends of every link that is not a loop, as indexes of nodes. Weaklink's own effort is 1. */
    public static List<int[]> links(Network network, int[] terminals, int effort) {
        int[] ends = network.links().stream()
                .flatMap(link -> Stream.of(link.source(), link.target()))
                .mapToInt(network.nodes()::indexOf)
                .toArray();
        int nodes = network.nodes().size();
        Topology topology = new Topology(nodes, ends, 0, new int[nodes + ends.length / 2][0]);
        StateEstimate estimate = StateEstimate.of(topology, new ElementProbabilities(topology.elementCount()));
        int[] order = OrderSearch.nodeOrder(
                topology,
                terminals,
                estimate,
                OrderSearch.Effort.forExact(effort, Double.POSITIVE_INFINITY),
                Meter.start(Budget.standard()));
        return Arrays.stream(LinkOrder.following(topology, order))
                .mapToObj(link -> new int[] {ends[2 * link], ends[2 * link + 1]})
                .toList();
    }
}
