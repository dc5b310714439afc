package io.weaklink.engine.plan;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.budget.internal.Meter;
import java.util.List;
import java.util.stream.DoubleStream;

/** Finds a plan for several goals at once: a {@link GreedyPlan}, then {@link BranchAndBound} to prove or beat it. */
public final class PlanSearch {
    /**
     * The best plan that was found.
     *
     * @param leastCost no plan that meets the same objective can cost less
     */
    @SuppressWarnings("ArrayRecordComponent") // Outcomes are neither compared nor changed.
    public record Outcome(int[] levels, boolean optimal, double leastCost) {}

    /** A goal is met up to this multiple of what it is allowed, as a verdict forgives rounding. */
    public static final double MET = PlanEvaluation.MET;

    /** The share of the time that is left which choosing among equally good plans may take. */
    private static final double SHARE_FOR_TIES = 0.02;

    private static final double SHARE_FOR_POLISH = 0.2;

    private final List<Option> options;
    private final List<Goal> goals;
    private final CutBound bound;

    public PlanSearch(List<Option> options, List<Goal> goals) {
        this.options = options;
        this.goals = goals;
        bound = new CutBound(options, goals);
    }

    /** Whether every goal is; if not, a plan rests on estimates and nothing is proven but its least cost. */
    public boolean isExact() {
        return goals.stream().allMatch(Goal::isExact);
    }

    /** Every option at its highest level, but for those that are known to change nothing. */
    public int[] everything() {
        int[] levels = new Objective(options, goals, new double[0], 0).top();
        for (Goal goal : goals) {
            // An estimate from cuts does not see the elements that are in none of them.
            for (int option = 0; option < levels.length && !goal.isExact(); option++) {
                levels[option] = goal.moves(option) ? options.get(option).top() : levels[option];
            }
        }
        return levels;
    }

    /** The cheapest plan within each goal's allowed unreliability. Buying {@link #everything} must be enough. */
    public Outcome cheapest(double[] allowed, Meter meter) {
        Objective objective = new Objective(options, goals, allowed, Double.POSITIVE_INFINITY);
        Outcome found = search(objective, meter);
        if (!found.optimal()) {
            double least = leastCost(objective);
            return new Outcome(
                    found.levels(),
                    isExact() && least >= objective.cost(found.levels()) * (1 - Objective.COST_ROUNDING),
                    least);
        }
        // Of equally cheap plans, the most reliable.
        Objective asCheap = new Objective(options, goals, allowed, objective.cost(found.levels()));
        boolean scalable = DoubleStream.of(allowed).allMatch(allowance -> allowance > 0);
        return new Outcome(
                scalable ? bestOfTies(asCheap, found.levels(), meter) : found.levels(), true, found.leastCost());
    }

    /** The plan within the budget whose worst unreliability, over each goal's own scale, is least. */
    public Outcome mostReliable(double[] scales, double budget, Meter meter) {
        Objective objective = new Objective(options, goals, scales, budget);
        Outcome found = search(objective, meter);
        double strain = objective.evaluation(found.levels()).strain();
        Objective asGood = new Objective(
                options,
                goals,
                DoubleStream.of(scales).map(scale -> scale * strain).toArray(),
                Double.POSITIVE_INFINITY);
        // Of equally reliable plans, the cheapest.
        int[] levels = found.optimal() ? bestOfTies(asGood, found.levels(), meter) : found.levels();
        return new Outcome(levels, found.optimal(), Math.min(objective.cost(levels), leastCost(asGood)));
    }

    private Outcome search(Objective objective, Meter meter) {
        int[] levels = new GreedyPlan(objective, meter).greedy();
        try {
            new GreedyPlan(objective, meter.share(SHARE_FOR_POLISH)).polish(levels);
        } catch (LimitException e) {
            Limits.rethrowIfCancelled(e);
        }
        if (!isExact()) {
            return new Outcome(levels, false, 0);
        }
        BranchAndBound search = new BranchAndBound(objective, bound, levels, meter);
        boolean proven = search.run();
        return new Outcome(search.best(), proven, objective.cost(search.best()));
    }

    private int[] bestOfTies(Objective objective, int[] levels, Meter meter) {
        BranchAndBound search = new BranchAndBound(objective, bound, levels, meter.share(SHARE_FOR_TIES));
        search.run();
        return search.best();
    }

    /** A guaranteed lower bound on the cost of keeping within these unreliabilities. */
    public double leastCost(double[] allowed) {
        return leastCost(new Objective(options, goals, allowed, Double.POSITIVE_INFINITY));
    }

    private double leastCost(Objective objective) {
        int[] lower = objective.bottom();
        int[] upper = objective.top();
        if (isExact()) {
            objective.evaluation(upper).raiseToWhatIsNeeded(lower);
        }
        double cost = objective.cost(lower) + bound.extraCost(lower, upper, objective.allowed(), true);
        double grain = BranchAndBound.grain(options);
        return grain == 0 ? cost : grain * Math.ceil(cost / grain * (1 - Objective.COST_ROUNDING));
    }
}
