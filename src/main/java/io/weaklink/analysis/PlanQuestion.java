package io.weaklink.analysis;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Evaluator;
import io.weaklink.engine.Problem;
import io.weaklink.engine.cuts.LikelyCuts;
import io.weaklink.engine.plan.Goal;
import io.weaklink.engine.plan.Option;
import io.weaklink.engine.plan.PlanSearch;
import io.weaklink.failure.Probability;
import io.weaklink.network.Candidate;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** What should be bought? Compiles each direction once, searches, and checks the plan on the changed network. */
final class PlanQuestion {
    /** A requirement out of reach gives way to this multiple of the least unreliability that can be had. */
    private static final double NEAR_THE_BEST = 1.01;

    private static final int MOST_CUTS = 2000;
    private static final int MOST_OBSTACLES_EXPLAINED = 5;
    private static final int MOST_CAUSES = 4;
    private static final double LEAST_SHARE_OF_A_CAUSE = 0.05;

    /** How often a plan that rests on estimates is made again because its analysis fell short. */
    private static final int MOST_CORRECTIONS = 2;

    private static final double MARGIN_OF_A_CORRECTION = 0.99;

    /** With no cuts and no compiled sweep there is no plan at all, so a short limit does not hold for those. */
    private static final Duration LEAST_GROUNDWORK = Duration.ofSeconds(10);

    // Shares of the time that is left.
    private static final double SHARE_TO_COMPILE = 0.3;
    private static final double SHARE_FOR_CUTS = 0.15;
    private static final double SHARE_OF_A_WIDE_ANALYSIS = 0.2;

    private final List<Direction> directions;
    private final List<String> statements = new ArrayList<>();
    private final Meter meter;
    private final Meter groundwork;
    private final UpgradeCatalog catalog;
    private final List<Goal> goals = new ArrayList<>();
    private final PlanSearch search;
    private final Analyzer checker;

    PlanQuestion(Planner planner) {
        directions = planner.directions;
        Settings settings = planner.analyzer.settings;
        Monitor monitor = new Monitor(settings, settings.seconds());
        meter = Meter.start(settings.budget(), monitor);
        Duration limit = settings.budget().timeLimit();
        groundwork = Meter.start(
                settings.budget().withTimeLimit(limit.compareTo(LEAST_GROUNDWORK) > 0 ? limit : LEAST_GROUNDWORK),
                monitor);
        statements.add("A copy is in hot standby and shares its element's groups. It costs the element's cost, else 1. "
                + "No element gets more than " + planner.maxCopies + " in all, and groups stay as they are.");
        List<Candidate> candidates = new ArrayList<>(planner.candidates);
        if (planner.costPerKm.isPresent()) {
            candidates.addAll(new LinkSuggestions(planner, groundwork.share(SHARE_FOR_CUTS)).find(statements));
        }
        catalog = new UpgradeCatalog(planner.analyzer, candidates, planner.maxCopies);
        for (Direction direction : directions) {
            goals.add(goal(direction));
        }
        settings.requireNoStop();
        search = new PlanSearch(catalog.options, goals);
        // The check of a plan must not be cut short with the search for it.
        checker = planner.analyzer
                .withStop(() -> false)
                .withShareOfTime(
                        search.isExact()
                                ? Math.max(1, LEAST_GROUNDWORK.toSeconds() / settings.seconds())
                                : SHARE_OF_A_WIDE_ANALYSIS);
        if (!candidates.isEmpty()) {
            statements.add("A new link takes a route of its own, except for the groups that it names.");
        }
        if (!search.isExact()) {
            statements.add("The network is too wide to sweep, so the plan was chosen by its likeliest small cuts.");
        }
    }

    private Goal goal(Direction direction) {
        Problem whole = catalog.model.problem(direction);
        ElementProbabilities unplanned = whole.probabilities().copy();
        ElementProbabilities open = whole.probabilities().copy();
        for (int element : catalog.unbuilt) {
            unplanned.set(element, 0, 1);
            open.set(element, open.up(element) > 0 ? 0.5 : 0, open.up(element) > 0 ? 0.5 : 1);
        }
        int most = Math.max(MOST_CUTS / 10, MOST_CUTS / directions.size());
        LikelyCuts cuts = LikelyCuts.of(whole.with(unplanned), catalog.unbuilt, most, groundwork.share(SHARE_FOR_CUTS));
        Evaluator evaluator = SolverSelector.compile(whole.with(open), groundwork.share(SHARE_TO_COMPILE))
                .orElse(cuts);
        return new Goal(catalog.options, unplanned, open, evaluator, cuts);
    }

    Plan cheapest() {
        int[] everything = search.everything();
        double[] allowed = allowances(Double.POSITIVE_INFINITY);
        double[] least = new double[allowed.length];
        List<Direction> outOfReach = new ArrayList<>();
        for (int i = 0; i < allowed.length; i++) {
            least[i] = goals.get(i).unreliability(everything);
            if (least[i] > allowed[i] * PlanSearch.MET) {
                allowed[i] = NEAR_THE_BEST * least[i];
                outOfReach.add(directions.get(i));
            }
        }
        List<Plan.Obstacle> obstacles = obstacles(outOfReach, everything);
        PlanSearch.Outcome outcome = search.cheapest(allowed, meter);
        double leastCost = outcome.leastCost();
        List<Reliability> after = analyse(outcome.levels());
        for (int round = 0;
                !search.isExact() && round < MOST_CORRECTIONS && correct(allowed, least, outcome.levels(), after);
                round++) {
            outcome = search.cheapest(allowed, meter);
            after = analyse(outcome.levels());
        }
        // Even a plan from estimates is proven, if it is shown to be enough and costs the least that any can.
        boolean atTheBound = Reliability.allMeet(after) && leastCost >= Option.cost(catalog.options, outcome.levels());
        return plan(
                outcome.levels(),
                (outcome.optimal() || atTheBound) && obstacles.isEmpty(),
                leastCost,
                after,
                obstacles);
    }

    /** Allows each direction that fell short as much less as the estimate was too low; returns whether any did. */
    private boolean correct(double[] allowed, double[] least, int[] levels, List<Reliability> after) {
        boolean corrected = false;
        for (Reliability result : after) {
            int i = directions.indexOf(result.direction());
            if (result.verdict().orElse(Verdict.MET) != Verdict.MET) {
                double required = result.direction().requirement().orElseThrow().complement();
                double estimated = goals.get(i).unreliability(levels);
                double lower = Math.max(
                        NEAR_THE_BEST * least[i],
                        MARGIN_OF_A_CORRECTION
                                * estimated
                                * required
                                / result.bounds().upper());
                corrected |= lower < allowed[i];
                allowed[i] = Math.min(allowed[i], lower);
            }
        }
        return corrected;
    }

    /** The lower bound alone, for requirements that are all within reach. */
    double leastCost() {
        return search.leastCost(allowances(Double.POSITIVE_INFINITY));
    }

    Plan within(double budget) {
        double[] scales = allowances(0);
        if (DoubleStream.of(scales).anyMatch(scale -> scale == 0)) {
            Arrays.fill(scales, 1);
        }
        PlanSearch.Outcome outcome = search.mostReliable(scales, budget, meter);
        return plan(outcome.levels(), outcome.optimal(), outcome.leastCost(), analyse(outcome.levels()), List.of());
    }

    private double[] allowances(double withNoRequirement) {
        return directions.stream()
                .mapToDouble(direction ->
                        direction.requirement().map(Probability::complement).orElse(withNoRequirement))
                .toArray();
    }

    private List<Reliability> analyse(int[] levels) {
        return checker.on(catalog.after(levels)).reliabilities(directions);
    }

    private List<Plan.Obstacle> obstacles(List<Direction> outOfReach, int[] everything) {
        if (outOfReach.isEmpty()) {
            return List.of();
        }
        Analyzer atBest = checker.on(catalog.after(everything));
        List<Plan.Obstacle> obstacles = new ArrayList<>();
        for (Reliability result : atBest.reliabilities(outOfReach)) {
            if (result.verdict().orElseThrow() != Verdict.MET) {
                boolean explained = obstacles.size() < MOST_OBSTACLES_EXPLAINED
                        && result.whyUnreachable().isEmpty();
                obstacles.add(
                        new Plan.Obstacle(result, explained ? causes(atBest.rank(result.direction())) : List.of()));
            }
        }
        return obstacles;
    }

    private static List<Ranking.Entry> causes(Ranking ranking) {
        double worst = ranking.elements().get(0).criticality().orElse(0);
        return ranking.elements().stream()
                .filter(entry -> entry.criticality().orElse(0) > LEAST_SHARE_OF_A_CAUSE * worst)
                .limit(MOST_CAUSES)
                .toList();
    }

    private Plan plan(
            int[] levels, boolean optimal, double leastCost, List<Reliability> after, List<Plan.Obstacle> obstacles) {
        Network changed = catalog.after(levels);
        List<Plan.Action> actions = new ArrayList<>();
        for (PlanSearch.Purchase purchase : search.inOrder(levels, meter.untimed())) {
            Element element = catalog.element(purchase.option());
            int bought = levels[purchase.option()];
            BigDecimal price =
                    BigDecimal.valueOf(catalog.options.get(purchase.option()).price());
            actions.add(new Results.PlanAction(
                    changed.element(element.reference()),
                    catalog.owned(element) == 0,
                    catalog.owned(element) + bought,
                    bought,
                    price.multiply(BigDecimal.valueOf(bought)).doubleValue(),
                    purchase.unreliability(),
                    catalog.model.minutesPerYear(purchase.unreliability())));
        }
        List<Reliability> before = actions.isEmpty() ? after : checker.reliabilities(directions);
        return new Plan(
                changed,
                actions,
                new Plan.Proof(optimal, leastCost, search.isExact()),
                before,
                after,
                obstacles,
                new Plan.Notes(List.copyOf(statements), catalog.warnings(actions)));
    }
}
