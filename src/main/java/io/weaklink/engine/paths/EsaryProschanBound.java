package io.weaklink.engine.paths;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.Problem;
import io.weaklink.engine.UpDown;

/**
 * The figure of Osadchiy, Chursin and Yasinsky: every simple path is taken as independent of the others, and all are
 * put in parallel. It counts a shared element once for each path through it, so it is an upper bound on the reliability
 * (Esary and Proschan), not the reliability.
 */
public final class EsaryProschanBound {
    private EsaryProschanBound() {}

    /** Visits every path, so count them first. The terminals are factored out. */
    public static UpDown upperBound(Problem problem, Meter meter) {
        PathElements elements = new PathElements(problem);
        SimplePaths paths = new SimplePaths(problem, meter);
        UpDown anyPath = UpDown.NEVER;
        while (paths.advance()) {
            anyPath = anyPath.or(problem.probabilities().allOf(elements.betweenTerminals(paths.arcs())));
        }
        return problem.probabilities().allOf(elements.ofTerminals()).and(anyPath);
    }
}
