package io.weaklink.engine.plan;

import io.weaklink.engine.ElementProbabilities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A lower bound on what it costs to meet the goals, from their likeliest cuts.
 *
 * <p>The events "this cut is down and no likelier one is" exclude each other, so their probabilities add up to no more
 * than Q. By Harris's inequality each is at least the cut's own probability times a weight that holds for every plan.
 * The bound is the Lagrangian dual of keeping that sum within what is allowed: each cut either pays for its probability
 * or buys copies, at a share of their price that no other cut has claimed.
 */
final class CutBound {
    // Multipliers are tried in powers of two, as the cost of the whole allowance over the mean price.
    private static final int LEAST_POWER = -8;
    private static final int GREATEST_POWER = 16;
    private static final int NEARBY = 2;

    /** A cut's weighted probability without its options, and those. */
    @SuppressWarnings("ArrayRecordComponent") // Terms are neither compared nor changed.
    private record Term(double factor, int[] options) {}

    private final List<Option> options;
    private final List<List<Term>> terms = new ArrayList<>();
    private final int[] powers;
    private final double meanPrice;
    private double[] unclaimed = {};

    CutBound(List<Option> options, List<Goal> goals) {
        this.options = options;
        for (Goal goal : goals) {
            terms.add(termsOf(goal));
        }
        powers = new int[goals.size()];
        meanPrice = options.stream().mapToDouble(Option::price).average().orElse(0);
    }

    private List<Term> termsOf(Goal goal) {
        Map<Integer, Integer> optionOf = new HashMap<>();
        for (int option = 0; option < options.size(); option++) {
            if (goal.moves(option)) {
                optionOf.put(options.get(option).element(), option);
            }
        }
        List<Term> found = new ArrayList<>();
        for (int[] cut : goal.cuts.cuts()) {
            double factor = weight(cut, goal.cuts.cuts().subList(0, found.size()), goal.unplanned);
            for (int element : cut) {
                factor *= optionOf.containsKey(element) ? 1 : goal.unplanned.down(element);
            }
            found.add(new Term(
                    factor,
                    IntStream.of(cut)
                            .map(element -> optionOf.getOrDefault(element, -1))
                            .filter(option -> option >= 0)
                            .toArray()));
        }
        return found;
    }

    /** At most the chance that no earlier cut is down, given that this one is. */
    private static double weight(int[] cut, List<int[]> earlier, ElementProbabilities probabilities) {
        double weight = 1;
        BitSet counted = new BitSet();
        for (int[] other : earlier) {
            double down = 1;
            int uncertain = 0;
            int last = 0;
            for (int element : other) {
                if (probabilities.down(element) < 1 && Arrays.binarySearch(cut, element) < 0) {
                    down *= probabilities.down(element);
                    uncertain++;
                    last = element;
                }
            }
            // Many earlier cuts may hang on the same one element, which need be up only once.
            if (uncertain != 1 || !counted.get(last)) {
                weight *= 1 - down;
                counted.set(last, counted.get(last) || uncertain == 1);
            }
        }
        return weight;
    }

    /**
     * The least that a plan between the levels costs beyond the lower ones, if it meets the goals.
     *
     * @param afresh whether to try every multiplier, and keep the best to start from next time
     */
    double extraCost(int[] lower, int[] upper, double[] allowed, boolean afresh) {
        unclaimed = options.stream().mapToDouble(Option::price).toArray();
        double total = 0;
        for (int goal = 0; goal < terms.size(); goal++) {
            double best = 0;
            double[] bestLeft = unclaimed;
            int last = afresh ? GREATEST_POWER : powers[goal] + NEARBY;
            for (int power = afresh ? LEAST_POWER : powers[goal] - NEARBY;
                    power <= last;
                    power += afresh ? 1 : NEARBY) {
                double whole = Math.scalb(meanPrice, power);
                double[] left = unclaimed.clone();
                double bound = allowed[goal] > 0
                        ? claim(terms.get(goal), whole / allowed[goal], lower, upper, left) - whole
                        : 0;
                if (bound > best) {
                    best = bound;
                    bestLeft = left;
                    powers[goal] = afresh ? power : powers[goal];
                }
            }
            total += best;
            unclaimed = bestLeft;
        }
        return total * (1 - Objective.COST_ROUNDING);
    }

    private double claim(List<Term> cuts, double multiplier, int[] lower, int[] upper, double[] left) {
        double sum = 0;
        for (Term cut : cuts) {
            double penalty = multiplier * cut.factor();
            double shrink = 1;
            double share = Double.POSITIVE_INFINITY;
            int copies = 0;
            for (int index : cut.options()) {
                Option option = options.get(index);
                penalty *= option.down(lower[index]);
                if (lower[index] < upper[index] && penalty > 0) {
                    // Every further copy multiplies the unavailability by the same factor.
                    shrink = Math.min(shrink, option.down(lower[index] + 1) / option.down(lower[index]));
                    share = Math.min(share, left[index]);
                    copies += upper[index] - lower[index];
                }
            }
            share = Math.min(share, penalty * (1 - shrink));
            for (int index : cut.options()) {
                left[index] -= lower[index] < upper[index] ? share : 0;
            }
            for (; copies > 0 && penalty * (1 - shrink) > share; copies--) {
                sum += share;
                penalty *= shrink;
            }
            sum += penalty;
        }
        return sum;
    }

    /** By how much each copy of the option raises the last {@link #extraCost}. */
    double surcharge(int option) {
        return unclaimed[option];
    }
}
