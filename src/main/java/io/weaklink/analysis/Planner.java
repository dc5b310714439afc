package io.weaklink.analysis;

import io.weaklink.budget.internal.Limits;
import io.weaklink.network.Candidate;
import io.weaklink.network.Direction;
import io.weaklink.network.NetworkException;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds what to buy so that some directions meet their requirements: extra copies of nodes and links, each at its
 * {@code cost}, and new links. Immutable. The analyzer's time limit is for the search; analysing the result comes on
 * top.
 */
public final class Planner {
    /** What {@link #withMaxCopies} is unless set. */
    public static final int DEFAULT_MAX_COPIES = 3;

    /** Far past any real use, and past the digits of most unavailabilities. */
    public static final int MOST_COPIES = 100;

    final Analyzer analyzer;
    final List<Direction> directions;
    final int maxCopies;
    final List<Candidate> candidates;
    final OptionalDouble costPerKm;

    private Planner(
            Analyzer analyzer,
            List<Direction> directions,
            int maxCopies,
            List<Candidate> candidates,
            OptionalDouble costPerKm) {
        this.analyzer = analyzer;
        this.directions = List.copyOf(directions);
        this.maxCopies = maxCopies;
        this.candidates = List.copyOf(candidates);
        this.costPerKm = costPerKm;
    }

    public static Planner of(Analyzer analyzer, List<Direction> directions) {
        if (directions.isEmpty()) {
            throw new IllegalArgumentException("A plan needs at least one direction");
        }
        return new Planner(analyzer, directions, DEFAULT_MAX_COPIES, List.of(), OptionalDouble.empty());
    }

    public static Planner of(Analyzer analyzer, Direction direction) {
        return of(analyzer, List.of(direction));
    }

    /** The most copies that any element may have in all. */
    public Planner withMaxCopies(int copies) {
        if (copies < 1 || copies > MOST_COPIES) {
            throw new IllegalArgumentException("The most copies are from 1 to " + MOST_COPIES + ", not " + copies);
        }
        return new Planner(analyzer, directions, copies, candidates, costPerKm);
    }

    /** Links that may be built. */
    public Planner withCandidates(List<Candidate> links) {
        return new Planner(analyzer, directions, maxCopies, links, costPerKm);
    }

    /** Also considers the shortest links that would bridge the likeliest cuts, between nodes that are located. */
    public Planner withSuggestedLinks(double pricePerKm) {
        return new Planner(
                analyzer, directions, maxCopies, candidates, OptionalDouble.of(amount("The cost of a km", pricePerKm)));
    }

    /** The cheapest plan that meets every requirement; throws {@link NetworkException} if no direction has one. */
    public Plan cheapest() {
        requireARequirement();
        return Limits.within("No plan", () -> new PlanQuestion(this).cheapest());
    }

    /**
     * The plan within the budget that lifts the worst direction the most. If all have requirements, the worst is the
     * one furthest from its own.
     */
    public Plan within(double budget) {
        amount("The budget", budget);
        return Limits.within("No plan", () -> new PlanQuestion(this).within(budget));
    }

    /** The availability, or the number of copies, that would do if every element that can fail had the same. */
    public UniformPlan uniform() {
        requireARequirement();
        return new UniformQuestion(analyzer, directions).answer();
    }

    private void requireARequirement() {
        if (directions.stream().allMatch(direction -> direction.requirement().isEmpty())) {
            throw new NetworkException("No direction has a requirement to plan for. Give a target or a budget.");
        }
    }

    private static double amount(String name, double value) {
        return Scenario.amount(name, value).orElseThrow();
    }
}
