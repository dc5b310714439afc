package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.failure.Probability;
import io.weaklink.network.Candidate;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkBuilder;
import io.weaklink.testing.Networks;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Plans from small cuts. A spur of 0.9 leads to four parallel links, which are too many for a small cut, and those lead
 * into a clique that is too wide to sweep and as good as perfect.
 */
class WidePlanTest {
    private static final double UNSEEN = Math.pow(0.3, 4);
    private static final Network NETWORK = network();

    private static Network network() {
        NetworkBuilder network = Networks.complete(28).toBuilder()
                .node("start")
                .node("gate")
                .link("spur", "start", "gate", Networks.attributes("p=0.9"));
        for (int link = 0; link < 4; link++) {
            network.link(null, "gate", "0", Networks.attributes("p=0.7, cost=100"));
        }
        return network.build();
    }

    private static Planner planner(double target) {
        return Planner.of(
                        Analyzer.of(NETWORK),
                        List.of(NETWORK.direction("start", "1").requiring(Probability.of(target))))
                .withMaxCopies(5);
    }

    private static void assertLeaves(Plan plan, double unreliability) {
        Bounds bounds = plan.after().get(0).bounds();
        assertThat(bounds.lower()).isBetween(0.99 * unreliability, (1 + 1e-12) * unreliability);
        assertThat(bounds.upper()).isBetween((1 - 1e-12) * unreliability, 1.01 * unreliability);
    }

    @Test
    void aPlanThatIsEnoughAndCostsTheLowerBoundIsProven() {
        Plan plan = planner(0.98).cheapest();
        assertThat(plan.cost()).isEqualTo(1);
        assertThat(plan.isOptimal()).isTrue();
        assertThat(plan.hasExactActions()).isFalse();
        assertThat(plan.statements()).last().asString().contains("too wide to sweep");
        assertClose(plan.actions().get(0).unreliability(), 0.01);
        assertLeaves(plan, 0.01 + 0.99 * UNSEEN);
    }

    @Test
    void aPlanThatFallsShortIsMadeAgainAndNotCalledProven() {
        Plan plan = planner(0.985).cheapest();
        assertThat(plan.meetsRequirements()).isTrue();
        assertThat(plan.cost()).isEqualTo(2);
        assertThat(plan.costAtLeast()).isEqualTo(1);
        assertThat(plan.isOptimal()).isFalse();
        assertLeaves(plan, 0.001 + 0.999 * UNSEEN);
    }

    @Test
    void aPlanWithinABudgetIsNotCalledProven() {
        Plan plan = planner(0.98).within(2);
        assertThat(plan.isOptimal()).isFalse();
        assertLeaves(plan, 0.001 + 0.999 * UNSEEN);
    }

    @Test
    void aNewLinkCountsOnlyIfItBridgesTheCutAndIsBought() {
        Plan plan = planner(0.99)
                .withCandidates(List.of(link("gate", "5", "0.1"), link("start", "5", "0.5"), link("6", "start", "9")))
                .cheapest();
        assertThat(plan.cost()).isEqualTo(0.5);
        assertThat(plan.isOptimal()).isTrue();
        assertClose(plan.actions().get(0).unreliability(), 0.1 * 0.05);
        assertLeaves(plan, (0.1 + 0.9 * UNSEEN) * 0.05);
    }

    /** All the spur's copies leave 0.0081, so the four links must be bought although they are in no small cut. */
    @Test
    void aRequirementThatNeedsMoreThanTheSmallCutsIsMet() {
        Plan plan = planner(0.995).cheapest();

        assertThat(plan.meetsRequirements()).isTrue();
        assertThat(plan.obstacles()).isEmpty();
        assertThat(plan.cost()).isEqualTo(102);
        assertLeaves(plan, 0.001 + 0.999 * UNSEEN * 0.3);
    }

    @Test
    void outOfReachThePlanComesNearWhatBuyingEverythingGives() {
        Plan plan = planner(0.9999).withMaxCopies(3).cheapest();

        double least = 0.001 + 0.999 * Math.pow(UNSEEN, 3);
        assertThat(plan.obstacles())
                .singleElement()
                .satisfies(obstacle ->
                        assertThat(obstacle.atBest().unreliability()).isBetween(0.9999 * least, 1.0001 * least));
        assertThat(plan.after().get(0).bounds().upper()).isBetween(least, 1.0101 * least);
    }

    @Test
    void aBudgetIsSpentBeyondTheSmallCuts() {
        assertLeaves(planner(0.98).within(104), 1e-5 + (1 - 1e-5) * UNSEEN * 0.3);
    }

    private static Candidate link(String source, String target, String cost) {
        return new Candidate(NETWORK.node(source), NETWORK.node(target), Networks.attributes("p=0.95, cost=" + cost));
    }
}
