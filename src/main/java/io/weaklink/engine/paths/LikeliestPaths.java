package io.weaklink.engine.paths;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The likeliest simple paths, in polynomial time for each (Yen, 1971; Lawler, 1972). The paths not yet listed are split
 * by where they first leave a listed one. Each such family waits in a queue under an optimistic cost, and is searched
 * only when its turn comes.
 *
 * <p>Paths are ranked by their nodes and links alone: a group's cost does not add up along a path.
 */
public final class LikeliestPaths {
    /** Puts the shorter of two equally likely paths first. */
    private static final double COST_PER_LINK = 1e-30;

    private static final int FAMILY_BYTES = 64;

    /** The paths that follow {@code stem} for {@code shared} arcs and then take none of the barred arcs. */
    private static final class Family implements Comparable<Family> {
        final int[] stem;
        final int shared;
        final int[] barred;
        final double sharedCost;
        double cost;
        int @Nullable [] best;

        Family(int[] stem, int shared, int[] barred, double sharedCost) {
            this.stem = stem;
            this.shared = shared;
            this.barred = barred;
            this.sharedCost = sharedCost;
        }

        @Override
        public int compareTo(Family other) {
            int byCost = Double.compare(cost, other.cost);
            return byCost != 0 ? byCost : Boolean.compare(best == null, other.best == null);
        }
    }

    private final Problem problem;
    private final Topology topology;
    private final Meter meter;
    private final ShortestPaths shortest;
    private final PriorityQueue<Family> families = new PriorityQueue<>();

    private LikeliestPaths(Problem problem, Meter meter) {
        this.problem = problem;
        this.topology = problem.topology();
        this.meter = meter;
        double[] costs = new double[2 * topology.linkCount()];
        boolean[] usable = problem.usableLinks();
        for (int arc = 0; arc < costs.length; arc++) {
            double cost = cost(topology.linkElement(arc / 2)) + cost(topology.head(arc)) + COST_PER_LINK;
            costs[arc] = usable[arc / 2] ? cost : Double.POSITIVE_INFINITY;
        }
        shortest = new ShortestPaths(topology, costs, problem.targets());
    }

    /** Up to {@code limit} paths, each as its arcs from the source on. The source must not be a target. */
    public static List<int[]> of(Problem problem, int limit, Meter meter) {
        return new LikeliestPaths(problem, meter).list(limit);
    }

    private double cost(int element) {
        double down = problem.probabilities().down(element);
        return down < 0.5
                ? -Math.log1p(-down)
                : -Math.log(problem.probabilities().up(element));
    }

    private List<int[]> list(int limit) {
        List<int[]> paths = new ArrayList<>();
        families.add(new Family(new int[0], 0, new int[0], 0));
        while (paths.size() < limit && !families.isEmpty()) {
            meter.check();
            Family family = families.remove();
            if (family.best == null) {
                search(family);
            } else {
                meter.reserve((long) FAMILY_BYTES * family.best.length);
                paths.add(family.best);
                split(family, family.best);
            }
        }
        return paths;
    }

    private void search(Family family) {
        shortest.openAll();
        int node = problem.source();
        for (int i = 0; i < family.shared; i++) {
            shortest.close(node);
            node = topology.head(family.stem[i]);
        }
        int[] rest = shortest.from(node, family.barred);
        if (rest != null) {
            int[] path = Arrays.copyOf(family.stem, family.shared + rest.length);
            System.arraycopy(rest, 0, path, family.shared, rest.length);
            family.best = path;
            family.cost = family.sharedCost;
            for (int arc : rest) {
                family.cost += shortest.cost(arc);
            }
            families.add(family);
        }
    }

    /** Queues what remains of a family once its best path is listed. */
    private void split(Family family, int[] path) {
        shortest.openAll();
        double sharedCost = 0;
        for (int shared = 0; shared < path.length; shared++) {
            int node = topology.tail(path[shared]);
            shortest.close(node);
            if (shared >= family.shared) {
                int[] barred =
                        shared == family.shared ? Arrays.copyOf(family.barred, family.barred.length + 1) : new int[1];
                barred[barred.length - 1] = path[shared];
                Arrays.sort(barred);
                Family rest = new Family(path, shared, barred, sharedCost);
                rest.cost = sharedCost + shortest.leastCostFrom(node, barred);
                if (rest.cost < Double.POSITIVE_INFINITY) {
                    families.add(rest);
                }
            }
            sharedCost += shortest.cost(path[shared]);
        }
    }
}
