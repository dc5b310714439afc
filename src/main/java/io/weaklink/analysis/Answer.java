package io.weaklink.analysis;

import io.weaklink.engine.UpDown;
import io.weaklink.failure.Probability;
import java.util.Optional;

/** What a method found of a direction's reliability, and how sure it is. */
record Answer(Probability probability, Method method, boolean exact, Bounds bounds, Optional<Estimate> estimate) {
    static Answer exactly(UpDown upDown, Method method) {
        Probability probability = Model.probability(upDown);
        Bounds bounds = new Bounds(probability.complement(), probability.complement());
        return new Answer(probability, method, true, bounds, Optional.empty());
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
