package io.weaklink.engine.paths;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.Odds;
import io.weaklink.engine.Problem;

/**
 * The figure of Osadchiy, Chursin and Yasinsky: every simple path is taken as independent of the others, and all are
 * put in parallel. It counts a shared element once for each path through it, so it is an upper bound on the reliability
 * (Esary and Proschan), not the reliability.
 */
public final class IndependentPaths {
    private IndependentPaths() {}

    /** Visits every path, so count them first. The terminals are factored out. */
    public static Odds upperBound(Problem problem, Meter meter) {
        PathElements elements = new PathElements(problem);
        SimplePaths paths = new SimplePaths(problem, meter);
        Odds anyPath = Odds.NEVER;
        while (paths.advance()) {
            anyPath = anyPath.or(problem.chances().allOf(elements.betweenTerminals(paths.arcs())));
        }
        return problem.chances().allOf(elements.ofTerminals()).and(anyPath);
    }
}
