package io.weaklink.engine.paths;

import io.weaklink.budget.LimitException;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Solution;
import io.weaklink.engine.Solver;
import io.weaklink.engine.UpDown;
import java.util.function.Supplier;

/** The exact method for few paths: lists them all, and sums their {@link DisjointProducts}. */
public final class DisjointProductsSolver implements Solver {
    // Past either limit the sweep is the quicker way. A few paths can still make many terms.
    private static final int FEW_PATHS = 64;
    private static final long FEW_TERMS = 100_000;

    /** Each path is compared with each earlier one, and no machine does more of those in a second. */
    private static final double COMPARISONS_PER_SECOND = 1e9;

    private final Problem problem;
    private final Supplier<PathCount> count;
    private final int mostPaths;
    private final Attempt attempt;

    /** The count is the caller's, who needs it for the connectivity too. */
    public DisjointProductsSolver(Problem problem, Supplier<PathCount> count, int maxPaths, Attempt attempt) {
        this.problem = problem;
        this.count = count;
        this.attempt = attempt;
        mostPaths = attempt.givesUp() ? FEW_PATHS : maxPaths;
    }

    @Override
    public boolean supports(Task task) {
        return task == Task.RELIABILITY;
    }

    @Override
    public double leastSeconds(Task task) {
        return problem.needsAll() || !count.get().isAtMost(mostPaths)
                ? Double.POSITIVE_INFINITY
                : Math.pow((double) count.get().soFar(), 2) / 2 / COMPARISONS_PER_SECOND;
    }

    @Override
    public Solution solve(Task task) {
        count.get().requireAtMost(mostPaths);
        UpDown sum = new DisjointProducts(problem, SimplePaths.shortestFirst(problem, attempt.meter()), attempt.meter())
                .sum(attempt.givesUp() ? FEW_TERMS : Long.MAX_VALUE);
        if (sum == null) {
            throw new LimitException(LimitException.Limit.SIZE, "the paths make too many disjoint products");
        }
        return Solution.exactly(sum);
    }
}
