package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Networks.attributes;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.network.Attributes;
import io.weaklink.network.Candidate;
import io.weaklink.network.Centres;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkBuilder;
import io.weaklink.testing.Networks;
import io.weaklink.testing.Seeds;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Plans for all sites against every plan that can be bought. */
class SitesPlanTest implements Seeds {
    /** A ring of four with a chord, a spur and one link that could be built. */
    private record Case(Network network, List<Candidate> candidates, Centres centres) {
        static Case of(long seed) {
            Random random = new Random(seed);
            Supplier<Attributes> figures =
                    () -> attributes("p=" + (0.7 + 0.29 * random.nextDouble()) + ", cost=" + (1 + random.nextInt(4)));
            Network network = Networks.of(5, 0, 1, 1, 2, 2, 3, 3, 0, 1, 3, 2, 4)
                    .withAttributes(element -> element instanceof Link
                            ? figures.get()
                            : attributes("users=" + (1 + random.nextInt(50)))
                                    .orElse(element.id().equals("2") ? figures.get() : Attributes.NONE));
            return new Case(
                    network,
                    List.of(new Candidate(network.node("4"), network.node("0"), figures.get())),
                    Centres.of(network.nodes("0")));
        }

        Planner planner(Centres asked) {
            return Planner.of(Analyzer.of(network), asked)
                    .withCandidates(candidates)
                    .withMaxCopies(2);
        }

        List<ExhaustivePlans.Outcome> all(Centres asked) {
            return new ExhaustivePlans(network, candidates, asked.directionsOf(network.nodes(), network), 2).outcomes;
        }
    }

    @Property(tries = 12)
    void aTargetIsMetAtTheLeastCost(@ForAll("seeds") long seed) {
        Case asked = Case.of(seed);
        Centres centres = asked.centres().requiring(0.95);
        Plan plan = asked.planner(centres).cheapest();
        OptionalDouble least = asked.all(centres).stream()
                .filter(ExhaustivePlans.Outcome::meetsAll)
                .mapToDouble(ExhaustivePlans.Outcome::cost)
                .min();
        assertThat(plan.meetsRequirements()).isEqualTo(least.isPresent());
        assertThat(plan.obstacles().isEmpty()).isEqualTo(least.isPresent());
        least.ifPresent(cost -> assertThat(plan.cost()).isEqualTo(cost));
        assertLastStepIsTheResult(plan);
    }

    @Property(tries = 12)
    void aBudgetLeavesTheFewestUsersCutOff(@ForAll("seeds") long seed) {
        Case asked = Case.of(seed);
        Plan plan = asked.planner(asked.centres()).within(6);
        double fewest = asked.all(asked.centres()).stream()
                .filter(outcome -> outcome.cost() <= 6)
                .mapToDouble(outcome -> outcome.results().stream()
                        .mapToDouble(result -> result.unreliability()
                                * Double.parseDouble(result.direction()
                                        .from()
                                        .attributes()
                                        .get("users")
                                        .orElseThrow()))
                        .sum())
                .min()
                .orElseThrow();
        assertThat(plan.isOptimal()).isTrue();
        assertClose(plan.sitesAfter().orElseThrow().usersCutOff(), fewest);
        assertLastStepIsTheResult(plan);
    }

    private static void assertLastStepIsTheResult(Plan plan) {
        if (!plan.actions().isEmpty()) {
            Plan.Action last = plan.actions().get(plan.actions().size() - 1);
            assertClose(
                    last.usersCutOff().orElseThrow(),
                    plan.sitesAfter().orElseThrow().usersCutOff());
            assertClose(last.unreliability(), plan.after().get(0).unreliability());
        }
    }

    /** Only the first link of each spur is worth doubling, and one site can never be served. */
    @Test
    void manySitesGetAPlanWithNothingNeedlessAndTheirObstacles() {
        NetworkBuilder builder = Network.builder().node("centre").node("island");
        for (int spur = 0; spur < 90; spur++) {
            builder.node("a" + spur)
                    .node("b" + spur)
                    .link("centre", "a" + spur, 0.99)
                    .link("a" + spur, "b" + spur, 0.999);
        }
        Network network = builder.build();
        Plan plan = Planner.of(
                        Analyzer.of(network),
                        Centres.of(network.nodes("centre")).requiring(0.995))
                .cheapest();
        assertThat(plan.cost()).isEqualTo(90);
        assertThat(plan.after())
                .filteredOn(result -> result.verdict().orElseThrow() != Verdict.MET)
                .hasSize(1);
        assertThat(plan.obstacles())
                .extracting(obstacle -> obstacle.atBest().direction().from().id())
                .containsExactly("island");
        assertThat(plan.actions().get(89).unreliability()).isLessThan(0.005);
        assertThat(plan.isOptimal()).isFalse();
        assertThat(plan.costAtLeast()).isBetween(1.0, 90.0);
    }
}
