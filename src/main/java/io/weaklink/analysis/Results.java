package io.weaklink.analysis;

import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The records behind the public result interfaces. An interface can gain a figure without breaking any caller. */
final class Results {
    private Results() {}

    record RankingResult(Reliability reliability, List<Ranking.Entry> elements) implements Ranking {}

    record RankingEntry(
            Element element,
            Probability availability,
            double birnbaum,
            OptionalDouble criticality,
            double unreliabilityIfDown,
            double unreliabilityIfPerfect,
            OptionalDouble raw,
            OptionalDouble rrw,
            OptionalDouble savedMinutesPerYear,
            boolean singlePointOfFailure)
            implements Ranking.Entry {}

    record Cuts(Direction direction, int maxSize, List<CutList.Cut> cuts, Optional<String> whyUnreachable)
            implements CutList {}

    record Paths(Direction direction, List<PathList.Path> paths, boolean complete, Optional<String> whyUnreachable)
            implements PathList {}

    record PlanAction(
            Element element,
            boolean isNew,
            int copies,
            int copiesBought,
            double cost,
            double unreliability,
            OptionalDouble downtimeMinutesPerYear)
            implements Plan.Action {
        @Override
        public String toString() {
            return (isNew ? "new " : "") + element + ": " + copies + " in all, for " + Statements.plain(cost);
        }
    }

    record Uniform(
            Optional<Probability> neededAvailability,
            OptionalInt copies,
            List<Reliability> after,
            Network network,
            int elementsAlike,
            boolean isExact)
            implements UniformPlan {}

    /** Empty if there is nothing to divide by. */
    static OptionalDouble ratio(double numerator, double denominator) {
        double ratio = numerator / denominator;
        return Double.isFinite(ratio) ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }
}
