package io.weaklink.engine.plan;

import io.weaklink.budget.Budget;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.Chances;
import io.weaklink.engine.Gauge;
import io.weaklink.engine.Odds;
import io.weaklink.engine.Problem;
import io.weaklink.engine.RandomProblems;
import io.weaklink.engine.Topology;
import io.weaklink.engine.cuts.LikelyCuts;
import io.weaklink.engine.frontier.Frontier;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random options and goals that the dearest plan meets, with the best plans found by trying every one. */
final class RandomAims {
    private static final double[] PRICES = {1, 1, 1, 2, 2.5, 0.3, 0, 1.23456};

    private final List<Option> options;
    private final List<Goal> goals = new ArrayList<>();
    private final double[] allowed;

    private RandomAims(Random random, Topology topology, Chances chances, List<Option> options, int... targets) {
        this.options = options;
        Meter meter = Meter.start(Budget.standard()).untimed();
        allowed = new double[targets.length];
        for (int i = 0; i < targets.length; i++) {
            Problem problem = new Problem(topology, chances, 0, new int[] {targets[i]});
            Frontier frontier = Frontier.of(problem, null, new Frontier.Attempt(meter, new Gauge(), false));
            Goal goal = new Goal(
                    options, chances, chances, frontier.compile(), LikelyCuts.of(problem, new int[0], 50, meter));
            double worst = goal.unreliability(new int[options.size()]);
            double best =
                    goal.unreliability(options.stream().mapToInt(Option::top).toArray());
            allowed[i] = (1 + 1e-6) * best * Math.pow(worst / best, random.nextDouble());
            goals.add(goal);
        }
    }

    static RandomAims small(long seed) {
        Random random = new Random(seed);
        Topology topology = RandomProblems.topology(random, 5, 7, 1);
        Chances chances = new Chances(topology.elementCount());
        double scale = random.nextBoolean() ? 0.005 : 0.25;
        for (int element = 0; element < topology.elementCount(); element++) {
            double down = scale * (0.05 + random.nextDouble());
            chances.set(element, 1 - down, down);
        }
        List<Option> options = random.ints(0, topology.groupElement(0))
                .distinct()
                .limit(6)
                .mapToObj(element ->
                        option(element, chances, 2 + random.nextInt(2), PRICES[random.nextInt(PRICES.length)]))
                .toList();
        return new RandomAims(
                random, topology, chances, options, random.nextBoolean() ? new int[] {1} : new int[] {1, 2});
    }

    /** Across a ring of equal links, where more plans tie than any search could go through. */
    static RandomAims ring(int size) {
        int[] ends =
                IntStream.range(0, 2 * size).map(arc -> (arc + 1) / 2 % size).toArray();
        Topology topology = new Topology(size, ends, 0, new int[2 * size][0]);
        Chances chances = new Chances(topology.elementCount());
        IntStream.range(size, 2 * size).forEach(link -> chances.set(link, 0.99, 0.01));
        List<Option> options = IntStream.range(size, 2 * size)
                .mapToObj(link -> option(link, chances, 2, 1))
                .toList();
        return new RandomAims(new Random(1), topology, chances, options, size / 2);
    }

    private static Option option(int element, Chances chances, int mostCopies, double price) {
        List<Odds> odds = IntStream.rangeClosed(1, mostCopies)
                .mapToDouble(copies -> Math.pow(chances.down(element), copies))
                .mapToObj(down -> new Odds(1 - down, down))
                .toList();
        return new Option(element, odds, price);
    }

    Aim cheapest() {
        return within(Double.POSITIVE_INFINITY);
    }

    Aim within(double budget) {
        return new Aim(options, goals, allowed, budget);
    }

    Stream<int[]> plans() {
        int count = options.stream().mapToInt(option -> option.top() + 1).reduce(1, Math::multiplyExact);
        return IntStream.range(0, count).mapToObj(this::plan);
    }

    private int[] plan(int number) {
        int[] levels = new int[options.size()];
        int rest = number;
        for (int i = 0; i < levels.length; i++) {
            levels[i] = rest % (options.get(i).top() + 1);
            rest /= options.get(i).top() + 1;
        }
        return levels;
    }

    double strain(int[] plan) {
        return IntStream.range(0, allowed.length)
                .mapToDouble(i -> goals.get(i).unreliability(plan) / allowed[i])
                .max()
                .orElseThrow();
    }

    double leastCost(double mostStrain) {
        return plans().filter(plan -> strain(plan) <= mostStrain * Standing.MET)
                .mapToDouble(plan -> Option.cost(options, plan))
                .min()
                .orElseThrow();
    }

    double leastStrain(double budget) {
        return plans().filter(plan -> Option.cost(options, plan) <= budget + 1e-9)
                .mapToDouble(this::strain)
                .min()
                .orElseThrow();
    }
}
