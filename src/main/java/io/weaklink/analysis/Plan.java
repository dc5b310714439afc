package io.weaklink.analysis;

import io.weaklink.network.Element;
import io.weaklink.network.Network;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What to buy, and what it gives. The results after it come from analysing the changed network afresh.
 *
 * <p>With several directions, an action's figures are those of whichever is the least reliable at that point.
 */
public final class Plan {
    /** One line of the shopping list. */
    public sealed interface Action permits Results.PlanAction {
        /** As it is in the changed {@link Plan#network}. */
        Element element();

        /** Whether it is a link that the network did not have. */
        boolean isNew();

        /** The new total. */
        int copies();

        int copiesBought();

        double cost();

        /** What is left after this action and those before it. */
        double unreliability();

        /** The same as a downtime; empty unless the measure is steady. */
        OptionalDouble downtimeMinutesPerYear();

        /** The users that are still cut off on average after it; empty unless the plan is for centres. */
        OptionalDouble usersCutOff();
    }

    /**
     * A requirement that no plan meets.
     *
     * @param atBest the result with everything bought that can be
     * @param causes what is most to blame even then; empty if no path could work
     */
    public record Obstacle(Reliability atBest, List<Ranking.Entry> causes) {}

    /** How good the plan is known to be. */
    record Proof(boolean optimal, double leastCost, boolean exact) {}

    /** The results without the plan and with it. */
    record Effect(
            List<Reliability> before,
            List<Reliability> after,
            Optional<Sites> sitesBefore,
            Optional<Sites> sitesAfter) {
        Effect(List<Reliability> before, List<Reliability> after) {
            this(before, after, Optional.empty(), Optional.empty());
        }

        Effect(Sites before, Sites after) {
            this(before.reliabilities(), after.reliabilities(), Optional.of(before), Optional.of(after));
        }
    }

    record Notes(List<String> statements, List<String> warnings) {}

    private final Network network;
    private final List<Action> actions;
    private final Proof proof;
    private final Effect effect;
    private final List<Obstacle> obstacles;
    private final Notes notes;

    Plan(Network network, List<Action> actions, Proof proof, Effect effect, List<Obstacle> obstacles, Notes notes) {
        this.network = network;
        this.actions = List.copyOf(actions);
        this.proof = proof;
        this.effect = effect;
        this.obstacles = List.copyOf(obstacles);
        this.notes = notes;
    }

    /** The network with the plan carried out. */
    public Network network() {
        return network;
    }

    /** What does the most for its price comes first. */
    public List<Action> actions() {
        return actions;
    }

    public double cost() {
        BigDecimal sum = BigDecimal.ZERO;
        for (Action action : actions) {
            sum = sum.add(BigDecimal.valueOf(action.cost()));
        }
        return sum.doubleValue();
    }

    /** Whether it is proven that no plan is cheaper for the requirements, or more reliable for the budget. */
    public boolean isOptimal() {
        return proof.optimal();
    }

    /** Guaranteed: no plan that meets the requirements, or under a budget does as well as this one, costs less. */
    public double costAtLeast() {
        return Math.min(cost(), proof.leastCost());
    }

    /**
     * Whether the actions' figures are exact. They are estimates on a network too wide to sweep, and if the time ran
     * out while they were put in order.
     */
    public boolean hasExactActions() {
        return proof.exact();
    }

    /** Each direction as it is, the worst first. */
    public List<Reliability> before() {
        return effect.before();
    }

    /** Each direction in the changed network, the worst first. */
    public List<Reliability> after() {
        return effect.after();
    }

    /** Every site as it is; empty unless the plan is for centres. */
    public Optional<Sites> sitesBefore() {
        return effect.sitesBefore();
    }

    /** Every site in the changed network; empty unless the plan is for centres. */
    public Optional<Sites> sitesAfter() {
        return effect.sitesAfter();
    }

    /** Whether every requirement is shown to be met after it. */
    public boolean meetsRequirements() {
        return Reliability.allMeet(after());
    }

    /**
     * The requirements that even buying everything does not meet. For these, the plan aims to come within a hundredth
     * of the least unreliability that can be had.
     */
    public List<Obstacle> obstacles() {
        return obstacles;
    }

    /** What was assumed about copies, costs and new links. */
    public List<String> statements() {
        return notes.statements();
    }

    /** Whatever in the network, the new links or the costs may not be what its author meant. */
    public List<String> warnings() {
        return notes.warnings();
    }
}
