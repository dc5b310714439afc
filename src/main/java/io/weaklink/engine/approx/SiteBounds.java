package io.weaklink.engine.approx;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ProgressGauge;
import io.weaklink.engine.SiteProblem;
import io.weaklink.engine.Solution;
import io.weaklink.engine.Topology;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.Workers;
import io.weaklink.engine.protection.ServiceTree;
import io.weaklink.engine.protection.SingleFailures;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Guaranteed bounds on every site's unreliability. They begin with each site's likely cuts and its best path. Sites
 * then take turns at an {@link Approximation} of their own, and what is shown of one passes on to its neighbours, by
 * Harris's inequality: a node is served at least as often as its neighbour is while the link between them works.
 */
public final class SiteBounds {
    /** Enough for bounds within a few percent on a map of a thousand nodes. */
    private static final double LEAST_SECONDS = 0.05;

    private static final double TOLERANCE = 0.01;

    private record Visit(double key, int node) {}

    private final double[] lower;
    private final double[] upper;

    private final SiteProblem problem;
    private final Topology topology;
    private final ServiceTree tree;
    private final double[] allowed;

    /**
     * Starts with what needs no sweep.
     *
     * @param cuts a minimal cut of each node
     * @param allowed for each node, an unreliability that its bounds should come to exclude, or NaN
     */
    public SiteBounds(SiteProblem problem, int[][] cuts, double[] allowed, Meter meter) {
        this.problem = problem;
        this.allowed = allowed;
        topology = problem.topology;
        SingleFailures singles = new SingleFailures(problem, meter.untimed());
        tree = singles.tree;
        UpDown[] singlesUp = singles.allUp(problem.probabilities);
        lower = new double[cuts.length];
        upper = new double[cuts.length];
        for (int node = 0; node < cuts.length; node++) {
            // A minimal cut of several elements holds none that is a cut alone, so the two are independent.
            UpDown larger = cuts[node].length > 1 ? problem.probabilities.anyOf(cuts[node]) : UpDown.SURE;
            lower[node] = singlesUp[node].and(larger).down();
            upper[node] = tree.isCentre(node) ? withGroups(node).down() : 1;
        }
        passOn();
    }

    private UpDown withGroups(int element) {
        UpDown chance = problem.probabilities.of(element);
        for (int group : topology.groupsOf(element)) {
            chance = chance.and(problem.probabilities.of(topology.groupElement(group)));
        }
        return chance;
    }

    /** Gives a turn to as many sites as there is time for: first those with no verdict yet, then the junctions. */
    public void tighten(int[] sites, long seed, Meter meter) {
        double secondsOfLastTurn = 0;
        while (meter.secondsLeft() > 0 && !meter.isStopped()) {
            int[] loose = IntStream.of(sites)
                    .filter(this::isLoose)
                    .boxed()
                    .sorted(Comparator.comparing((Integer node) -> !isUndecided(node))
                            .thenComparing(node -> -topology.degree(node)))
                    .mapToInt(Integer::intValue)
                    .toArray();
            double each = Math.max(LEAST_SECONDS, meter.secondsLeft() * meter.threads() / loose.length);
            if (loose.length == 0 || each < 2 * secondsOfLastTurn) {
                return;
            }
            secondsOfLastTurn = each;
            Workers.run(meter.threads(), loose.length, i -> giveTurn(loose[i], seed, each, meter));
            passOn();
        }
    }

    private boolean isUndecided(int node) {
        return lower[node] <= allowed[node] && allowed[node] < upper[node];
    }

    private boolean isLoose(int node) {
        return isUndecided(node) || upper[node] > (1 + TOLERANCE) * lower[node];
    }

    private void giveTurn(int node, long seed, double seconds, Meter meter) {
        meter.untimed().check();
        double left = meter.secondsLeft();
        if (left > 0 && !meter.isStopped()) {
            Solution found = Approximation.of(
                    problem.of(node),
                    new Approximation.Request(true, false, 0, seed, TOLERANCE, allowed[node]),
                    meter.alone().share(Math.min(1, seconds / left)),
                    new ProgressGauge());
            lower[node] = Math.max(lower[node], found.lower());
            upper[node] = Math.min(upper[node], found.upper());
        }
    }

    /** A node's result: its bounds, with an estimate and its interval moved inside them. */
    public Solution around(int node, double estimate, Solution.Interval sampled) {
        double from = lower[node] * (1 - UpDown.ROUNDING);
        double to = Math.min(1, upper[node] * (1 + UpDown.ROUNDING));
        double best = Math.max(from, Math.min(to, estimate));
        boolean overlaps = sampled.lower() < to && sampled.upper() > from;
        Solution.Interval within = new Solution.Interval(
                overlaps ? Math.max(from, sampled.lower()) : from,
                overlaps ? Math.min(to, sampled.upper()) : to,
                sampled.confidence(),
                sampled.samples());
        return new Solution(new UpDown(1 - best, best), false, from, to, within, null, Set.of());
    }

    /** Dijkstra's search from all nodes at once. The sign is 1 for upper bounds, and -1 for lower ones. */
    private void spread(double[] bounds, int sign) {
        PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(visit -> sign * visit.key()));
        IntStream.range(0, bounds.length)
                .filter(tree::isServed)
                .forEach(node -> queue.add(new Visit(bounds[node], node)));
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            int node = visit.node();
            for (int i = 0; visit.key() == bounds[node] && i < topology.degree(node); i++) {
                int arc = topology.arc(node, i);
                int next = topology.head(arc);
                UpDown step = withGroups(topology.linkElement(arc >> 1)).and(withGroups(sign > 0 ? next : node));
                // The lower bound is the upper one solved for the other node, moved down by what its subtraction can
                // lose.
                double bound = sign > 0
                        ? followedBy(visit.key(), step)
                        : (visit.key() * (1 - UpDown.ROUNDING) - step.down()) / step.up();
                if (step.up() > 0 && sign * bound < sign * bounds[next]) {
                    bounds[next] = bound;
                    queue.add(new Visit(bound, next));
                }
            }
        }
    }

    private void passOn() {
        spread(upper, 1);
        spread(lower, -1);
        for (int place = 0; place < tree.size(); place++) {
            int node = tree.node(place);
            if (tree.needsParent(node)) {
                UpDown link = tree.needsLink(node) ? problem.probabilities.of(tree.link(node)) : UpDown.SURE;
                lower[node] = Math.max(
                        lower[node], followedBy(lower[tree.parent(node)], link.and(problem.probabilities.of(node))));
            }
        }
    }

    private static double followedBy(double unreliability, UpDown next) {
        return new UpDown(1 - unreliability, unreliability).and(next).down();
    }
}
