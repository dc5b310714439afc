package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.budget.Budget;
import io.weaklink.failure.Probability;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import io.weaklink.testing.Seeds;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Plans for a bridge with a tail of three links, whose closed form lets every plan be tried. The prices are uneven, so
 * that the greedy plan is often not the best.
 */
class PricedPlanTest implements Seeds {
    private static final Network SHAPE = Networks.of(7, 0, 1, 0, 2, 1, 2, 1, 3, 2, 3, 3, 4, 4, 5, 5, 6);
    private static final int LINKS = 8;
    private static final int LEVELS = 3;
    private static final double ROUNDING = 1 + 1e-9;
    private static final Budget HURRIED = Budget.standard().withTimeLimit(Duration.ofNanos(1));

    /** Ties get only a small share of the time, which a pause of the machine must not use up. */
    private static final Budget PATIENT = Budget.standard().withTimeLimit(Duration.ofHours(1));

    private record Choice(double cost, double unreliability) {}

    private static final class Offer {
        final double[] down;
        final double[] prices;
        final double allowed;
        final double budget;
        final List<Choice> choices;

        Offer(long seed) {
            Random random = new Random(seed);
            double unit = new double[] {1, 0.25, 0.001, Math.PI, 1000}[random.nextInt(5)];
            int dearest = random.nextBoolean() ? 3 : 12;
            boolean alike = random.nextInt(3) == 0;
            down = random.doubles(LINKS, 0.02, 0.4).map(q -> alike ? 0.2 : q).toArray();
            prices = random.ints(LINKS, 1, dearest + 1)
                    .mapToDouble(units -> units * unit)
                    .toArray();
            choices = IntStream.range(0, (int) Math.pow(LEVELS, LINKS))
                    .mapToObj(this::choice)
                    .toList();
            allowed = choices.get(random.nextInt(choices.size())).unreliability() * 1.0001;
            budget = choices.get(random.nextInt(choices.size())).cost() * 0.7001;
        }

        private Choice choice(int number) {
            int[] bought = new int[LINKS];
            Arrays.setAll(bought, link -> number / (int) Math.pow(LEVELS, link) % LEVELS);
            return choice(bought);
        }

        Choice choice(int[] bought) {
            double[] q = new double[LINKS];
            double cost = 0;
            for (int link = 0; link < LINKS; link++) {
                q[link] = Math.pow(down[link], 1 + bought[link]);
                cost += bought[link] * prices[link];
            }
            double withRung = either(q[0] * q[1], q[3] * q[4]);
            double withoutRung = either(q[0], q[3]) * either(q[1], q[4]);
            double bridge = (1 - q[2]) * withRung + q[2] * withoutRung;
            return new Choice(cost, either(either(bridge, q[5]), either(q[6], q[7])));
        }

        private static double either(double one, double other) {
            return one + (1 - one) * other;
        }

        Planner planner(Budget limits) {
            Map<String, String> figures = new HashMap<>();
            for (int link = 0; link < LINKS; link++) {
                figures.put(
                        "link:" + SHAPE.links().get(link).id(),
                        "unavailability=" + down[link] + ", cost=" + prices[link]);
            }
            Network network = Networks.with(SHAPE, figures);
            return Planner.of(
                    Analyzer.of(network).withBudget(limits),
                    List.of(network.direction("0", "6").requiring(Probability.of(1 - allowed, allowed))));
        }

        double leastCost(double unreliability) {
            return choices.stream()
                    .filter(choice -> choice.unreliability() <= unreliability * ROUNDING)
                    .mapToDouble(Choice::cost)
                    .min()
                    .orElseThrow();
        }

        double leastUnreliability(double cost) {
            return choices.stream()
                    .filter(choice -> choice.cost() <= cost * ROUNDING)
                    .mapToDouble(Choice::unreliability)
                    .min()
                    .orElseThrow();
        }
    }

    private static double left(Plan plan) {
        return plan.after().get(0).unreliability();
    }

    @Property(seed = "1", tries = 150)
    void theCheapestPlanIsAlsoTheMostReliableAtItsCost(@ForAll("seeds") long seed) {
        Offer offer = new Offer(seed);
        Plan plan = offer.planner(PATIENT).cheapest();
        assertThat(plan.isOptimal()).isTrue();
        assertClose(plan.cost(), offer.leastCost(offer.allowed));
        assertClose(plan.costAtLeast(), plan.cost());
        assertClose(left(plan), offer.leastUnreliability(plan.cost()));
        assertClose(plan.before().get(0).unreliability(), offer.choices.get(0).unreliability());
    }

    @Property(seed = "2", tries = 150)
    void theMostReliablePlanIsAlsoTheCheapestThatIsAsGood(@ForAll("seeds") long seed) {
        Offer offer = new Offer(seed);
        Plan plan = offer.planner(PATIENT).within(offer.budget);
        assertThat(plan.isOptimal()).isTrue();
        assertClose(left(plan), offer.leastUnreliability(offer.budget));
        assertClose(plan.cost(), offer.leastCost(left(plan)));
    }

    @Property(seed = "3", tries = 150)
    void aHurriedPlanClaimsNoMoreThanIsTrue(@ForAll("seeds") long seed) {
        Offer offer = new Offer(seed);
        double least = offer.leastCost(offer.allowed);
        Plan cheapest = offer.planner(HURRIED).cheapest();
        assertThat(cheapest.meetsRequirements()).isTrue();
        assertThat(cheapest.costAtLeast()).isLessThanOrEqualTo(least * ROUNDING);
        assertThat(cheapest.isOptimal()).isEqualTo(cheapest.cost() <= cheapest.costAtLeast() * ROUNDING);

        Plan best = offer.planner(HURRIED).within(offer.budget);
        assertThat(best.cost()).isLessThanOrEqualTo(offer.budget);
        assertThat(best.costAtLeast()).isLessThanOrEqualTo(offer.leastCost(left(best)) * ROUNDING);
        assertThat(best.isOptimal()).isFalse();
    }

    @Property(seed = "4", tries = 50)
    void eachStepDoesTheMostForItsPriceOfThoseThatAreLeft(@ForAll("seeds") long seed) {
        Offer offer = new Offer(seed);
        List<Plan.Action> steps = offer.planner(PATIENT).cheapest().actions();
        int[] bought = new int[LINKS];
        for (int done = 0; done < steps.size(); done++) {
            int[] before = bought;
            double now = offer.choice(before).unreliability();
            List<Double> gains = steps.subList(done, steps.size()).stream()
                    .map(step -> (now - offer.choice(with(before, step)).unreliability()) / step.cost())
                    .toList();
            assertClose(
                    gains.get(0), gains.stream().max(Comparator.naturalOrder()).orElseThrow());
            bought = with(before, steps.get(done));
            assertClose(steps.get(done).unreliability(), offer.choice(bought).unreliability());
        }
    }

    private static int[] with(int[] bought, Plan.Action step) {
        int[] more = bought.clone();
        more[SHAPE.links().indexOf(SHAPE.link(step.element().id()))] = step.copiesBought();
        return more;
    }
}
