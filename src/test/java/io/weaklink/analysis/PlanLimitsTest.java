package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.budget.Budget;
import io.weaklink.failure.Probability;
import io.weaklink.network.Candidate;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a plan says when a requirement is out of reach or just within it, and when the search gives up. */
class PlanLimitsTest {
    private static Planner planner(Analyzer analyzer, String to, double target) {
        return Planner.of(
                analyzer, List.of(analyzer.network().direction("0", to).requiring(Probability.of(target))));
    }

    @Test
    void outOfReachThePlanStopsNearTheBestAndNamesOnlyTheRealCauses() {
        Network network = Networks.with(
                Networks.with(Networks.grid(1, 2), Map.of("link:0--1", "p=0.9, groups=duct;pole;bridge")),
                Map.of("group:duct", "p=0.9", "group:pole", "p=0.98", "group:bridge", "p=0.998"));
        Plan plan = planner(Analyzer.of(network), "1", 0.99).withMaxCopies(6).cheapest();
        double groups = 0.9 * 0.98 * 0.998;
        assertThat(plan.isOptimal()).isFalse();
        assertClose(plan.after().get(0).unreliability(), 1 - groups * 0.999);
        Plan.Obstacle obstacle = plan.obstacles().get(0);
        assertClose(obstacle.atBest().unreliability(), 1 - groups * 0.999999);
        assertThat(obstacle.causes().stream().map(cause -> cause.element().id()))
                .containsExactly("duct", "pole");
    }

    @Test
    void aRequirementThatOnlyEverythingMeetsIsWithinReach() {
        Network network = Networks.with(Networks.grid(1, 3), Map.of("link:0--1", "p=0.5", "link:1--2", "p=0.99"));
        Plan plan = planner(Analyzer.of(network), "2", 0.874999125).cheapest();
        assertThat(plan.meetsRequirements()).isTrue();
        assertThat(plan.isOptimal()).isTrue();
        assertThat(plan.cost()).isEqualTo(4);
    }

    @Test
    void aNewLinkThatIsNeverUpIsNoWayOut() {
        Network pair = Networks.of(2, 0, 1);
        Planner planner = planner(Analyzer.of(pair, Networks.uniform(0.9, 1)), "1", 0.99);
        Candidate dead = new Candidate(pair.node("0"), pair.node("1"), Networks.attributes("p=0, cost=0.1"));
        Plan plan = planner.withCandidates(List.of(dead)).cheapest();
        assertThat(plan.cost()).isEqualTo(1);
        assertThat(plan.statements()).last().asString().contains("A new link takes a route of its own");
        assertThat(planner.cheapest().statements()).singleElement().asString().contains("more than 3 in all");
    }

    /** A hundred like cells give more plans of one cost than any machine could rule out. */
    @Test
    void aSearchThatGivesUpProvesNothing() {
        Analyzer analyzer = Analyzer.of(Networks.grid(3, 50), Networks.uniform(0.8, 1))
                .withBudget(Budget.standard().withTimeLimit(Duration.ofSeconds(1)));
        Plan plan = planner(analyzer, "149", 0.9).cheapest();
        assertThat(plan.meetsRequirements()).isTrue();
        assertThat(plan.isOptimal()).isFalse();
        assertThat(plan.costAtLeast()).isPositive().isLessThan(plan.cost());
    }
}
