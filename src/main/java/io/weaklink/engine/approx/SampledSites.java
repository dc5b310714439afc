package io.weaklink.engine.approx;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.SiteEvaluator;
import io.weaklink.engine.SiteProblem;

/** The sites of a network too wide to sweep, estimated afresh for each set of figures from the same random numbers. */
public final class SampledSites implements SiteEvaluator {
    /** A reading then takes about a hundredth of the time limit. */
    private static final double ELEMENTS_PER_SECOND_ALLOWED = 1.5e6;

    private static final double MOST_ELEMENTS = 1e9;

    private final SiteProblem problem;
    private final long seed;
    private final long count;
    private final Meter meter;

    public SampledSites(SiteProblem problem, long seed, double timeLimit, Meter meter) {
        count = 1
                + (long) Math.min(MOST_ELEMENTS, ELEMENTS_PER_SECOND_ALLOWED * timeLimit)
                        / problem.topology.elementCount();
        this.problem = problem;
        this.seed = seed;
        this.meter = meter.untimed();
    }

    @Override
    public double[] unreliabilities(ElementProbabilities probabilities) {
        return read(probabilities, new double[problem.topology.nodeCount()]).unreliability();
    }

    @Override
    public Reading read(ElementProbabilities probabilities, double[] users) {
        SiteSampling samples = new SiteSampling(problem.with(probabilities), users, seed, meter);
        samples.draw(count, () -> false, meter);
        return samples.reading();
    }

    @Override
    public boolean isExact() {
        return false;
    }
}
