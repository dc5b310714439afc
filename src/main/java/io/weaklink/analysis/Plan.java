package io.weaklink.analysis;

import io.weaklink.network.Element;
import io.weaklink.network.Network;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What to buy, and what it gives. The results after it come from analysing the changed network afresh.
 *
 * <p>With several directions, a step's figures are those of whichever is the least reliable at that point.
 */
public final class Plan {
    /**
     * One line of the shopping list.
     *
     * @param element as it is in the changed {@link #network}
     * @param isNew whether it is a link that the network did not have
     * @param copies the new total
     * @param unreliability what is left after this step and those before it
     */
    public record Step(
            Element element,
            boolean isNew,
            int copies,
            int copiesBought,
            double cost,
            double unreliability,
            OptionalDouble downtimeMinutesPerYear) {}

    /**
     * A requirement that no plan meets.
     *
     * @param atBest the result with everything bought that can be
     * @param causes what is most to blame even then; empty if no path could work
     */
    public record Obstacle(Reliability atBest, List<Ranking.Entry> causes) {}

    /** How good the plan is known to be. */
    record Proof(boolean optimal, double leastCost, boolean exact) {}

    private final Network network;
    private final List<Step> steps;
    private final Proof proof;
    private final List<Reliability> before;
    private final List<Reliability> after;
    private final List<Obstacle> obstacles;
    private final List<String> statements;

    Plan(
            Network network,
            List<Step> steps,
            Proof proof,
            List<Reliability> before,
            List<Reliability> after,
            List<Obstacle> obstacles,
            List<String> statements) {
        this.network = network;
        this.steps = List.copyOf(steps);
        this.proof = proof;
        this.before = before;
        this.after = after;
        this.obstacles = List.copyOf(obstacles);
        this.statements = List.copyOf(statements);
    }

    /** The network with the plan carried out. */
    public Network network() {
        return network;
    }

    /** What does the most for its price comes first. */
    public List<Step> steps() {
        return steps;
    }

    public double cost() {
        BigDecimal sum = BigDecimal.ZERO;
        for (Step step : steps) {
            sum = sum.add(BigDecimal.valueOf(step.cost()));
        }
        return sum.doubleValue();
    }

    /** Whether it is proven that no plan is cheaper for the requirements, or more reliable for the budget. */
    public boolean isOptimal() {
        return proof.optimal();
    }

    /** Guaranteed: no plan that meets the requirements, or under a budget does as well as this one, costs less. */
    public double leastCost() {
        return Math.min(cost(), proof.leastCost());
    }

    /** Whether the steps' figures are exact; on a network too wide to sweep they are estimates from its small cuts. */
    public boolean hasExactSteps() {
        return proof.exact();
    }

    /** Each direction as it is, the worst first. */
    public List<Reliability> before() {
        return before;
    }

    /** Each direction in the changed network, the worst first. */
    public List<Reliability> after() {
        return after;
    }

    /** Whether every requirement is shown to be met after it. */
    public boolean meetsRequirements() {
        return Reliability.allMeet(after);
    }

    /** For these, the plan only comes within a hundredth of the least unreliability that can be had. */
    public List<Obstacle> obstacles() {
        return obstacles;
    }

    /** What was assumed about copies, costs and new links. */
    public List<String> statements() {
        return statements;
    }
}
