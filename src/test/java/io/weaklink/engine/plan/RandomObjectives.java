package io.weaklink.engine.plan;

import io.weaklink.budget.Budget;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Problem;
import io.weaklink.engine.ProgressGauge;
import io.weaklink.engine.RandomProblems;
import io.weaklink.engine.Solver;
import io.weaklink.engine.Topology;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.cuts.LikelyCuts;
import io.weaklink.engine.frontier.FrontierSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random options and goals that the dearest plan meets, with the best plans found by trying every one. */
final class RandomObjectives {
    private static final double[] PRICES = {1, 1, 1, 2, 2.5, 0.3, 0, 1.23456};

    private final List<Option> options;
    private final List<Goal> goals = new ArrayList<>();
    private final double[] allowed;

    private RandomObjectives(
            Random random,
            Topology topology,
            ElementProbabilities probabilities,
            List<Option> options,
            int... targets) {
        this.options = options;
        Meter meter = Meter.start(Budget.standard()).untimed();
        allowed = new double[targets.length];
        for (int i = 0; i < targets.length; i++) {
            Problem problem = new Problem(topology, probabilities, 0, new int[] {targets[i]});
            FrontierSolver frontier =
                    new FrontierSolver(problem, null, new Solver.Attempt(meter, new ProgressGauge(), false));
            Goal goal = new Goal(
                    options,
                    probabilities,
                    probabilities,
                    frontier.compile().orElseThrow(),
                    LikelyCuts.of(problem, new int[0], 50, meter));
            double worst = goal.unreliability(new int[options.size()]);
            double best =
                    goal.unreliability(options.stream().mapToInt(Option::top).toArray());
            allowed[i] = (1 + 1e-6) * best * Math.pow(worst / best, random.nextDouble());
            goals.add(goal);
        }
    }

    static RandomObjectives small(long seed) {
        Random random = new Random(seed);
        Topology topology = RandomProblems.topology(random, 5, 7, 1);
        ElementProbabilities probabilities = new ElementProbabilities(topology.elementCount());
        double scale = random.nextBoolean() ? 0.005 : 0.25;
        for (int element = 0; element < topology.elementCount(); element++) {
            double down = scale * (0.05 + random.nextDouble());
            probabilities.set(element, 1 - down, down);
        }
        List<Option> options = random.ints(0, topology.groupElement(0))
                .distinct()
                .limit(6)
                .mapToObj(element ->
                        option(element, probabilities, 2 + random.nextInt(2), PRICES[random.nextInt(PRICES.length)]))
                .toList();
        return new RandomObjectives(
                random, topology, probabilities, options, random.nextBoolean() ? new int[] {1} : new int[] {1, 2});
    }

    /** Across a ring of equal links, where more plans tie than any search could go through. */
    static RandomObjectives ring(int size) {
        int[] ends =
                IntStream.range(0, 2 * size).map(arc -> (arc + 1) / 2 % size).toArray();
        Topology topology = new Topology(size, ends, 0, new int[2 * size][0]);
        ElementProbabilities probabilities = new ElementProbabilities(topology.elementCount());
        IntStream.range(size, 2 * size).forEach(link -> probabilities.set(link, 0.99, 0.01));
        List<Option> options = IntStream.range(size, 2 * size)
                .mapToObj(link -> option(link, probabilities, 2, 1))
                .toList();
        return new RandomObjectives(new Random(1), topology, probabilities, options, size / 2);
    }

    private static Option option(int element, ElementProbabilities probabilities, int mostCopies, double price) {
        List<UpDown> upDown = IntStream.rangeClosed(1, mostCopies)
                .mapToDouble(copies -> Math.pow(probabilities.down(element), copies))
                .mapToObj(down -> new UpDown(1 - down, down))
                .toList();
        return new Option(element, upDown, price);
    }

    Objective cheapest() {
        return within(Double.POSITIVE_INFINITY);
    }

    Objective within(double budget) {
        return new Objective(options, goals, allowed, budget);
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
        return plans().filter(plan -> strain(plan) <= mostStrain * PlanEvaluation.MET)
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
