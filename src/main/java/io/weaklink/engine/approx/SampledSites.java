package io.weaklink.engine.approx;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.SiteEvaluator;
import io.weaklink.engine.SiteProblem;

/** The sites of a network too wide to sweep, estimated afresh for each set of figures from the same random numbers. */
public final class SampledSites implements SiteEvaluator {
    /** About half a second. */
    private static final long ELEMENTS_PER_READING = 100_000_000;

    private final SiteProblem problem;
    private final long seed;
    private final Meter meter;

    public SampledSites(SiteProblem problem, long seed, Meter meter) {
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
        samples.draw(1 + ELEMENTS_PER_READING / problem.topology.elementCount(), () -> false, meter);
        return samples.reading();
    }

    @Override
    public boolean isExact() {
        return false;
    }
}
