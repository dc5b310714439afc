package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.failure.Probability;
import io.weaklink.network.Attributes;
import io.weaklink.network.Candidate;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Group;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import io.weaklink.testing.Networks;
import io.weaklink.testing.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PlanPropertiesTest implements Seeds {
    private static final String[] PRICES = {"1", "1", "1", "2", "2.5", "7", "0.3", "0", "1.23456"};

    /** A random network with prices, up to two candidates and up to three directions, each with a requirement. */
    private record Offer(Network network, List<Candidate> candidates, List<Direction> directions, int maxCopies) {
        static Offer of(long seed, int mostImprovable, int maxCopies) {
            Random random = new Random(seed);
            RandomCase drawn = random.nextBoolean() ? RandomCase.small(seed) : RandomCase.medium(seed);
            boolean equalPrices = random.nextInt(3) == 0;
            List<Candidate> candidates = new ArrayList<>();
            List<Node> nodes = drawn.network().nodes();
            for (int count = random.nextInt(3); count > 0; count--) {
                Attributes attributes = Networks.attributes(
                        "p=" + (random.nextInt(5) == 0 ? "1" : "0.9") + ", cost=" + PRICES[random.nextInt(6)]);
                List<String> groups = drawn.network().groups().stream()
                        .filter(any -> random.nextInt(3) == 0)
                        .map(Element::id)
                        .toList();
                candidates.add(new Candidate(
                        nodes.get(random.nextInt(nodes.size())),
                        nodes.get(random.nextInt(nodes.size())),
                        attributes.withGroups(groups)));
            }
            List<Element> open = new ArrayList<>(ExhaustivePlans.improvable(drawn.network(), maxCopies));
            Collections.shuffle(open, random);
            List<Element> full = open.subList(Math.min(open.size(), mostImprovable - candidates.size()), open.size());
            Network network = drawn.network()
                    .withAttributes(element -> element instanceof Group
                            ? element.attributes()
                            : Networks.attributes("cost=" + (equalPrices ? "1" : PRICES[random.nextInt(PRICES.length)]))
                                    .orElse(element.attributes())
                                    .withFigures(
                                            full.contains(element)
                                                    ? element.figures().withCopies(maxCopies)
                                                    : element.figures()));
            List<Direction> directions = new ArrayList<>();
            for (int count = 1 + random.nextInt(3); count > 0; count--) {
                Direction direction = directions.isEmpty()
                        ? drawn.direction()
                        : drawn.withManyTerminals(seed + count).direction();
                direction = random.nextInt(5) == 0
                        ? direction.whileDown(List.of(network.links().get(0)))
                        : direction;
                double now = Analyzer.of(network).reliability(direction).unreliability();
                directions.add(direction.requiring(
                        Probability.of(now * Math.pow(0.1, random.nextDouble() * random.nextDouble()))
                                .not()));
            }
            return new Offer(network, candidates, directions, maxCopies);
        }

        Planner planner() {
            return Planner.of(Analyzer.of(network), directions)
                    .withCandidates(candidates)
                    .withMaxCopies(maxCopies);
        }

        double strain(List<Reliability> results) {
            boolean scaled = directions.stream()
                    .allMatch(direction -> direction.requirement().orElseThrow().complement() > 0);
            return results.stream()
                    .mapToDouble(result -> result.unreliability()
                            / (scaled
                                    ? result.direction()
                                            .requirement()
                                            .orElseThrow()
                                            .complement()
                                    : 1))
                    .max()
                    .orElseThrow();
        }
    }

    private static void assertEqualToExhaustiveSearch(Offer offer, double budget) {
        List<ExhaustivePlans.Outcome> all = new ExhaustivePlans(
                        offer.network(), offer.candidates(), offer.directions(), offer.maxCopies())
                .outcomes;
        OptionalDouble least = all.stream()
                .filter(ExhaustivePlans.Outcome::meetsAll)
                .mapToDouble(ExhaustivePlans.Outcome::cost)
                .min();
        Plan cheapest = offer.planner().cheapest();
        assertThat(cheapest.meetsRequirements()).isEqualTo(least.isPresent());
        assertThat(cheapest.obstacles().isEmpty()).isEqualTo(least.isPresent());
        if (least.isPresent()) {
            assertThat(cheapest.isOptimal()).isTrue();
            assertClose(cheapest.cost(), least.getAsDouble());
        }
        Plan best = offer.planner().within(budget);
        assertThat(best.isOptimal()).isTrue();
        assertThat(best.cost()).isLessThanOrEqualTo(budget);
        assertClose(
                offer.strain(best.after()),
                all.stream()
                        .filter(outcome -> outcome.cost() <= budget + 1e-9)
                        .mapToDouble(outcome -> offer.strain(outcome.results()))
                        .min()
                        .orElseThrow());
        if (!best.actions().isEmpty()) {
            assertClose(
                    best.actions().get(best.actions().size() - 1).unreliability(),
                    best.after().get(0).unreliability());
        }
    }

    @Property(tries = 120)
    void aPlanEqualsExhaustiveSearch(@ForAll("seeds") long seed) {
        assertEqualToExhaustiveSearch(Offer.of(seed, 5, 3), Math.floorMod(seed, 8));
    }

    @Property(tries = 8)
    void soItDoesWithTwelveImprovableElements(@ForAll("seeds") long seed) {
        assertEqualToExhaustiveSearch(Offer.of(seed, 12, 2), Math.floorMod(seed, 12));
    }

    @Property(tries = 300)
    void theLowerBoundNeverExceedsTheProvenCost(@ForAll("seeds") long seed) {
        Offer offer = Offer.of(seed, 12, 3);
        Plan cheapest = offer.planner().cheapest();
        if (cheapest.isOptimal()) {
            assertThat(new PlanQuestion(offer.planner()).leastCost()).isLessThanOrEqualTo(cheapest.cost() * (1 + 1e-9));
        }
    }
}
