package io.weaklink.testing;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Planner;
import io.weaklink.analysis.Ranking;
import io.weaklink.analysis.Scenario;
import io.weaklink.analysis.Variant;
import io.weaklink.analysis.Verdict;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Group;
import io.weaklink.network.Network;
import java.util.Comparator;
import java.util.Map;

/** The obvious way to plan, for comparison: rank, copy whatever takes the most off Q for its cost, and rank again. */
public final class PlainGreedy {
    private PlainGreedy() {}

    /** What it spends to meet the direction's requirement, which must be within reach. */
    public static double cost(Network network, Scenario scenario, Direction direction) {
        Ranking ranking = Analyzer.of(network, scenario).rank(direction);
        if (ranking.reliability().verdict().orElseThrow() == Verdict.MET) {
            return 0;
        }
        Element best = ranking.elements().stream()
                .filter(entry -> !(entry.element() instanceof Group)
                        && entry.element().figures().copies() < Planner.DEFAULT_MAX_COPIES)
                .max(Comparator.comparingDouble(PlainGreedy::gainForTheMoney))
                .orElseThrow()
                .element();
        Network better = Variant.of(network, scenario)
                .withCopies(Map.of(best, best.figures().copies() + 1))
                .network();
        return best.attributes().cost() + cost(better, scenario, direction);
    }

    private static double gainForTheMoney(Ranking.Entry entry) {
        double down = entry.availability().complement();
        double ofOneCopy = Math.pow(down, 1.0 / entry.element().figures().copies());
        return entry.birnbaum()
                * down
                * (1 - ofOneCopy)
                / entry.element().attributes().cost();
    }
}
