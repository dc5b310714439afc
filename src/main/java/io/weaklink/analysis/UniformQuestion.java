package io.weaklink.analysis;

import io.weaklink.failure.Figure;
import io.weaklink.failure.Figures;
import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Group;
import io.weaklink.network.Network;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** How good must every element be, or how many of each must there be? Every trial is a whole analysis. */
final class UniformQuestion {
    /** The search for an element's ln(q / p) stays within this distance of 0. */
    private static final double WIDEST_LOG_ODDS = 64;

    private static final double EXACT_ACCURACY = 1e-11;
    private static final double ESTIMATED_ACCURACY = 1e-3;
    private static final int MOST_TRIALS = 200;
    private static final double SHARE_OF_A_TRIAL = 0.1;

    private final Analyzer analyzer;
    private final List<Direction> directions;
    private final Network network;
    private final Set<Element> alike = new HashSet<>();
    private final Map<Double, Double> tried = new HashMap<>();
    private boolean exact = true;

    UniformQuestion(Analyzer analyzer, List<Direction> directions) {
        this.analyzer = analyzer.withShareOfTime(SHARE_OF_A_TRIAL).withMaxPaths(1);
        this.directions = directions.stream()
                .filter(direction -> direction.requirement().isPresent())
                .toList();
        network = analyzer.explicitNetwork();
        for (Element element : network.elements()) {
            Probability own = analyzer.availability(element);
            if (!(element instanceof Group) && own.value() > 0 && own.complement() > 0) {
                alike.add(element);
            }
        }
    }

    UniformPlan answer() {
        Optional<Probability> availability = neededAvailability();
        int enough = 1;
        int tooFew = 0;
        while (!meets(withCopies(enough)) && enough < Planner.MOST_COPIES && availability.isPresent()) {
            tooFew = enough;
            enough = Math.min(Planner.MOST_COPIES, 2 * enough);
        }
        while (enough - tooFew > 1) {
            int middle = (enough + tooFew) / 2;
            if (meets(withCopies(middle))) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        Network changed = withCopies(availability.isPresent() ? enough : Planner.MOST_COPIES);
        List<Reliability> results = analyse(changed);
        return new Results.Uniform(
                availability,
                Reliability.allMeet(results) ? OptionalInt.of(enough) : OptionalInt.empty(),
                results,
                changed,
                alike.size(),
                exact);
    }

    /** Searches the logarithm of the odds, in which the logarithm of Q is nearly a straight line. */
    private Optional<Probability> neededAvailability() {
        double low = -1;
        double high = 1;
        while (shortfall(low) > 0 && low > -WIDEST_LOG_ODDS) {
            high = low;
            low *= 4;
        }
        if (shortfall(low) > 0) {
            return Reliability.allMeet(analyse(withEvery(Probability.ONE)))
                    ? Optional.of(Probability.ONE)
                    : Optional.empty();
        }
        while (shortfall(high) <= 0 && high < WIDEST_LOG_ODDS) {
            low = high;
            high *= 4;
        }
        if (shortfall(high) <= 0) {
            return Optional.of(Probability.ZERO);
        }
        BrentSolver solver = new BrentSolver(exact ? EXACT_ACCURACY : ESTIMATED_ACCURACY);
        return Optional.of(availabilityAt(solver.solve(MOST_TRIALS, this::shortfall, low, high)));
    }

    private static Probability availabilityAt(double logOdds) {
        double odds = Math.exp(logOdds);
        return Probability.of(1 / (1 + odds), odds / (1 + odds));
    }

    /** The logarithm of the worst unreliability over what is allowed; above 0 while a requirement is not met. */
    private double shortfall(double logOdds) {
        return tried.computeIfAbsent(
                logOdds,
                key -> analyse(withEvery(availabilityAt(logOdds))).stream()
                        .mapToDouble(result -> logOf(result.probability().not())
                                - logOf(result.direction()
                                        .requirement()
                                        .orElseThrow()
                                        .not()))
                        .max()
                        .orElseThrow());
    }

    private static double logOf(Probability probability) {
        return Math.max(Math.log(Double.MIN_VALUE), probability.log());
    }

    private Network withEvery(Probability availability) {
        return changed(figures -> Figures.NONE.with(Figure.AVAILABILITY, availability.toString()));
    }

    private Network withCopies(int copies) {
        return changed(figures -> copies > figures.copies() ? figures.withCopies(copies) : figures);
    }

    private Network changed(UnaryOperator<Figures> change) {
        return network.withAttributes(element -> alike.contains(element)
                ? element.attributes().withFigures(change.apply(element.figures()))
                : element.attributes());
    }

    private List<Reliability> analyse(Network changed) {
        List<Reliability> results = analyzer.on(changed).reliabilities(directions);
        analyzer.settings.requireNoStop();
        exact &= results.stream().allMatch(Reliability::isExact);
        return results;
    }

    private boolean meets(Network changed) {
        return Reliability.allMeet(analyse(changed));
    }
}
