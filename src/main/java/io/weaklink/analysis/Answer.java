package io.weaklink.analysis;

import io.weaklink.engine.Solution;
import io.weaklink.failure.Probability;
import java.util.Optional;

/** What a method found of a direction's reliability, and how sure it is. */
record Answer(Probability probability, Method method, boolean exact, Bounds bounds, Optional<Estimate> estimate) {
    static Answer of(SolverSelector.Found found, long seed) {
        Solution solution = found.solution();
        Probability best = Model.probability(solution.best());
        if (solution.exact()) {
            return new Answer(
                    best, found.method(), true, new Bounds(best.complement(), best.complement()), Optional.empty());
        }
        Bounds bounds = new Bounds(
                Math.min(solution.lower(), best.complement()), Math.max(solution.upper(), best.complement()));
        Optional<Estimate> estimate = Optional.ofNullable(solution.sampled())
                .map(sampled ->
                        new Estimate(sampled.lower(), sampled.upper(), sampled.confidence(), sampled.samples(), seed));
        return new Answer(best, found.method(), false, bounds, estimate);
    }

    Verdict judgedBy(Probability requirement) {
        if (exact) {
            return probability.meets(requirement) ? Verdict.MET : Verdict.NOT_MET;
        } else if (withComplement(bounds.upper()).meets(requirement)) {
            return Verdict.MET;
        }
        return withComplement(bounds.lower()).meets(requirement) ? Verdict.UNDECIDED : Verdict.NOT_MET;
    }

    static Probability withComplement(double unreliability) {
        return Probability.of(1 - unreliability, unreliability);
    }
}
