package io.weaklink.engine.order;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.IntList;
import io.weaklink.engine.Topology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Looks for an order of nodes that keeps the frontier small. It tries narrow {@link BeamSearch}s from several ends of
 * the network, then wider ones from the best, for as long as the search is cheaper than the sweep that it has found.
 * Effort is counted in operations, not seconds, so the same network always gets the same order.
 */
public final class OrderSearch {
    private static final int MOST_STARTS = 6;

    /** How many estimated states of the sweep pay for one operation of the search. */
    private static final double STATES_PER_OPERATION = 10;

    /** A second or two; a network that wants more is too wide anyway. */
    private static final long MOST_OPERATIONS = 50_000_000;

    // Measured on large maps: beams of width w or more cut an order's cost by a factor of at most MOST_GAIN / w².
    private static final double MOST_GAIN = 3e4;
    private static final double LEAST_GAIN = 10;

    /** So many widths in a row that find nothing better end the search. */
    private static final int MOST_IDLE_WIDTHS = 3;

    /**
     * What a search is for.
     *
     * @param sweeps how many will follow the order
     * @param mostStates the most that each can afford
     * @param pruned whether a sweep that would have more drops some, so that no order is hopeless
     */
    public record Effort(int sweeps, double mostStates, boolean pruned) {
        public static Effort forExact(int sweeps, double mostStates) {
            return new Effort(sweeps, mostStates, false);
        }
    }

    private final int[][] neighbours;
    private final BeamSearch beam;
    private final Effort effort;

    private OrderSearch(Topology topology, int[] terminals, StateEstimate estimate, Effort effort, Meter meter) {
        this.neighbours = neighbours(topology);
        this.beam = new BeamSearch(neighbours, terminals, estimate, meter);
        this.effort = effort;
    }

    /** The best order found, with that effort. */
    public static int[] nodeOrder(
            Topology topology, int[] terminals, StateEstimate estimate, Effort effort, Meter meter) {
        if (topology.nodeCount() == 0) {
            return new int[0];
        }
        IntList nodes = new IntList();
        for (int vertex : new OrderSearch(topology, terminals, estimate, effort, meter)
                .search(terminals)
                .order()) {
            if (vertex < topology.nodeCount()) {
                nodes.add(vertex);
            }
        }
        return nodes.toArray();
    }

    private BeamSearch.Result search(int[] terminals) {
        List<BeamSearch.Result> results = new ArrayList<>();
        int[] starts = starts(terminals);
        for (int i = 0; i < 2 * starts.length; i++) {
            results.add(beam.run(starts[i / 2], i % 2 == 1, 1));
            Collections.sort(results);
            if (!worthMore(results.get(0))) {
                return results.get(0);
            }
        }
        results = results.subList(0, Math.min(results.size(), MOST_STARTS));
        BeamSearch.Result best = results.get(0);
        int idle = 0;
        for (int width = 4; worthMore(best) && !isHopeless(best, width) && idle < MOST_IDLE_WIDTHS; width *= 3) {
            BeamSearch.Result before = best;
            boolean droppedAny = false;
            List<BeamSearch.Result> wider = new ArrayList<>();
            for (int i = 0; i < results.size() && worthMore(best); i++) {
                BeamSearch.Result result =
                        beam.run(results.get(i).start(), results.get(i).focused(), width);
                wider.add(result.compareTo(results.get(i)) < 0 ? result : results.get(i));
                droppedAny |= beam.droppedAny();
                best = result.compareTo(best) < 0 ? result : best;
            }
            Collections.sort(wider);
            results = wider.subList(0, Math.min(wider.size(), Math.max(2, wider.size() - 2)));
            idle = best.compareTo(before) < 0 ? 0 : idle + 1;
            if (!droppedAny) {
                break;
            }
        }
        return best;
    }

    private boolean isHopeless(BeamSearch.Result best, int width) {
        return !effort.pruned()
                && best.states() > Math.max(LEAST_GAIN, MOST_GAIN / width / width) * effort.mostStates();
    }

    private boolean worthMore(BeamSearch.Result best) {
        double states = Math.min(best.states(), effort.mostStates()) * effort.sweeps();
        return beam.operations() < MOST_OPERATIONS && beam.operations() * STATES_PER_OPERATION < states;
    }

    /** The terminals, then again and again the vertex farthest from all starts so far. */
    private int[] starts(int[] terminals) {
        IntList starts = new IntList();
        for (int i = 0; i < Math.min(terminals.length, 2); i++) {
            starts.add(terminals[i]);
        }
        if (starts.isEmpty()) {
            starts.add(farthestFrom(new int[] {bestConnected()}));
        }
        while (starts.size() < Math.min(MOST_STARTS, neighbours.length)) {
            starts.add(farthestFrom(starts.toArray()));
        }
        return starts.toArray();
    }

    private int bestConnected() {
        int best = 0;
        for (int vertex = 0; vertex < neighbours.length; vertex++) {
            best = neighbours[vertex].length > neighbours[best].length ? vertex : best;
        }
        return best;
    }

    private int farthestFrom(int[] sources) {
        boolean[] seen = new boolean[neighbours.length];
        IntList queue = new IntList();
        for (int source : sources) {
            seen[source] = true;
            queue.add(source);
        }
        for (int head = 0; head < queue.size(); head++) {
            for (int next : neighbours[queue.get(head)]) {
                if (!seen[next]) {
                    seen[next] = true;
                    queue.add(next);
                }
            }
        }
        return queue.pop();
    }

    /**
     * The simple graph to order. A group whose members do not all touch one node is a vertex beside them, which draws
     * them together so that its flag is soon released.
     */
    private static int[][] neighbours(Topology topology) {
        List<IntList> lists = new ArrayList<>();
        for (int node = 0; node < topology.nodeCount(); node++) {
            IntList list = new IntList();
            for (int i = 0; i < topology.degree(node); i++) {
                int other = topology.head(topology.arc(node, i));
                if (other != node) {
                    list.add(other);
                }
            }
            lists.add(list);
        }
        for (int[] touched : ScatteredGroups.nodesOfEach(topology)) {
            IntList list = new IntList();
            for (int node : touched) {
                list.add(node);
                lists.get(node).add(lists.size());
            }
            lists.add(list);
        }
        int[][] neighbours = new int[lists.size()][];
        for (int vertex = 0; vertex < neighbours.length; vertex++) {
            neighbours[vertex] = lists.get(vertex).toSortedSet();
        }
        return neighbours;
    }
}
