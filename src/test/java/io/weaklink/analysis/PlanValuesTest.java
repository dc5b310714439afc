package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Close.assertDigits;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.budget.Budget;
import io.weaklink.failure.Probability;
import io.weaklink.network.Attributes;
import io.weaklink.network.Candidate;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import io.weaklink.testing.Networks;
import io.weaklink.testing.PlainGreedy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlanValuesTest {
    private static Planner bridge(double target) {
        Network bridge = Networks.bridge();
        return Planner.of(
                Analyzer.of(bridge), List.of(bridge.direction("1", "4").requiring(Probability.of(target))));
    }

    private static List<String> bought(Plan plan) {
        return plan.actions().stream()
                .map(action -> action.element().id() + "×" + action.copies())
                .toList();
    }

    @Test
    void theBridgeHasThePublishedPlans() {
        assertThat(bought(bridge(0.99).cheapest())).containsExactly("5×2");
        assertClose(bridge(0.99).cheapest().after().get(0).unreliability(), 0.009671325);
        assertThat(bought(bridge(0.995).cheapest())).containsExactly("5×2", "1×2");
        assertClose(bridge(0.995).cheapest().after().get(0).unreliability(), 0.00494429125);
        assertThat(bridge(0.999).cheapest().cost()).isEqualTo(4);
        assertThat(bought(bridge(0.995).within(3))).containsExactlyInAnyOrder("1×2", "5×3");
        assertClose(bridge(0.995).within(3).after().get(0).unreliability(), 0.0011237186875);
        assertThat(bridge(0.9).cheapest().actions()).isEmpty();
    }

    @Test
    void aChainOfThreeHasThePapersTwoAnswers() {
        Network fragment = Networks.of(2, 0, 1);
        UniformPlan plan = Planner.of(
                        Analyzer.of(fragment, Networks.uniform(0.96, 0.96)),
                        List.of(fragment.direction("0", "1").requiring(Probability.of(0.995))))
                .uniform();
        assertDigits(plan.neededAvailability().orElseThrow().value(), "0.9983305478");
        assertThat(plan.copies()).hasValue(2);
        assertDigits(plan.after().get(0).reliability(), "0.9952076759");
    }

    @Test
    void theNeededAvailabilityGivesTheTargetOnAMesh() {
        double p =
                bridge(0.999999999).uniform().neededAvailability().orElseThrow().complement();
        assertClose(2 * p * p + 2 * Math.pow(p, 3) - 5 * Math.pow(p, 4) + 2 * Math.pow(p, 5), 1e-9);
    }

    @Test
    void aSharedDuctCapsCopiesAndOnlyAnotherRouteHelps() {
        Network one = Networks.with(Networks.of(2, 0, 1), Map.of("link:0--1", "p=0.9, groups=duct"));
        Network network = Networks.with(one, Map.of("group:duct", "p=0.99"));
        Planner planner = Planner.of(
                Analyzer.of(network), List.of(network.direction("0", "1").requiring(Probability.of(0.995))));
        Plan.Obstacle obstacle = planner.cheapest().obstacles().get(0);
        assertClose(obstacle.atBest().reliability(), 0.99 * 0.999);
        assertThat(obstacle.causes().get(0).element().id()).isEqualTo("duct");
        assertThat(planner.uniform().neededAvailability()).isEmpty();
        assertThat(planner.uniform().copies()).isEmpty();

        Node from = network.node("0");
        Node to = network.node("1");
        Plan plan = planner.withCandidates(List.of(
                        new Candidate(from, to, Networks.attributes("p=0.9999, cost=1, groups=duct")),
                        new Candidate(from, to, Networks.attributes("p=0.99, cost=10"))))
                .cheapest();
        assertThat(plan.cost()).isEqualTo(10);
        assertClose(plan.after().get(0).unreliability(), 0.01 * (1 - 0.99 * 0.9));
    }

    @Test
    void twoNewLinksAreBoughtThoughNeitherHelpsAlone() {
        Network apart = Networks.of(3);
        Attributes cable = Networks.attributes("p=0.999");
        Plan plan = Planner.of(
                        Analyzer.of(apart), List.of(apart.direction("0", "2").requiring(Probability.of(0.99))))
                .withCandidates(List.of(
                        new Candidate(apart.node("0"), apart.node("1"), cable),
                        new Candidate(apart.node("1"), apart.node("2"), cable)))
                .cheapest();
        assertThat(plan.cost()).isEqualTo(2);
        assertThat(plan.meetsRequirements()).isTrue();
    }

    @Test
    void weightsStayAvailabilitiesBesideANewLink() {
        Network weighted = Networks.with(Networks.of(2, 0, 1), Map.of("link:0--1", "weight=0.5"));
        Plan plan = Planner.of(Analyzer.of(weighted), List.of(weighted.direction("0", "1")))
                .withCandidates(
                        List.of(new Candidate(weighted.node("0"), weighted.node("1"), Networks.attributes("p=0.9"))))
                .within(1);
        assertClose(plan.after().get(0).unreliability(), 0.05);
    }

    @Test
    void withNoTimeToSearchThereIsStillAPlanThatIsEnough() {
        Network grid = Networks.grid(3, 30);
        Analyzer hurried = Analyzer.of(grid, Networks.uniform(0.9, 0.99))
                .withBudget(Budget.standard().withTimeLimit(Duration.ofNanos(1)));
        Plan plan = Planner.of(hurried, List.of(grid.direction("0", "89").requiring(Probability.of(0.999))))
                .cheapest();
        assertThat(plan.meetsRequirements()).isTrue();
        assertThat(plan.isOptimal()).isFalse();
        assertThat(plan.costAtLeast()).isPositive().isLessThan(plan.cost());
    }

    @Test
    void onAWideNetworkTheBestThatCanBeHadBuysEverything() {
        Network grid = Networks.grid(18, 18);
        Direction corners = grid.direction("0", "323").requiring(1);
        Analyzer analyzer = Analyzer.of(grid, Networks.uniform(0.999, 1))
                .withBudget(Budget.standard().withTimeLimit(Duration.ofSeconds(1)));
        Plan plan = Planner.of(analyzer, corners).withMaxCopies(2).cheapest();
        assertThat(plan.hasExactActions()).isFalse();
        // With every link doubled, only the two cuts at the corners count: the next are a million times rarer.
        assertThat(plan.obstacles().get(0).atBest().bounds().lower()).isBetween(1.99e-12, 2.00001e-12);
    }

    @Test
    void aMeshIsNeverDearerThanPlainGreedyAndAWideOneIsPlannedByItsCuts() {
        for (int side : new int[] {6, 30}) {
            Network grid = Networks.grid(side, side);
            Scenario scenario = Networks.uniform(0.99, 0.999);
            Direction corners =
                    grid.direction("0", Integer.toString(side * side - 1)).requiring(Probability.of(0.99999));
            Plan plan = Planner.of(
                            Analyzer.of(grid, scenario)
                                    .withBudget(Budget.standard().withTimeLimit(Duration.ofSeconds(10))),
                            List.of(corners))
                    .cheapest();
            assertThat(plan.meetsRequirements()).isTrue();
            assertThat(plan.hasExactActions()).isEqualTo(side == 6);
            assertThat(plan.isOptimal()).isEqualTo(plan.costAtLeast() == plan.cost());
            assertThat(plan.costAtLeast()).isBetween(3.0, plan.cost());
            if (side == 6) {
                assertThat(plan.isOptimal()).isTrue();
                assertThat(plan.cost()).isLessThanOrEqualTo(PlainGreedy.cost(grid, scenario, corners));
            }
        }
    }
}
