package io.weaklink.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How the goals stand under one plan. A goal's <em>strain</em> is its unreliability over what it is allowed, so it is
 * met at 1 or less. Only goals that may still fall short are read.
 */
final class PlanEvaluation {
    /** As in a verdict, a shortfall within rounding error does not count. */
    static final double MET = 1 + 1e-12;

    /** The power of a goal's relative strain that weights it. At 8, a goal at 0.9 of the worst counts for 0.43. */
    private static final int FOCUS = 8;

    /** Replaces a price of 0 in a division, so that free options still rank by their gain. */
    private static final double NEXT_TO_NOTHING = 1e-100;

    private final List<Goal.Reading> readings = new ArrayList<>();
    private final List<Double> allowances = new ArrayList<>();
    private final int[] levels;

    /** For each goal, an unreliability that no plan with these levels or higher ones exceeds. */
    final double[] atMost;

    /** Reads every goal. */
    PlanEvaluation(List<Goal> goals, double[] allowed, int[] levels) {
        this(goals, allowed, levels, unknown(goals.size()));
    }

    PlanEvaluation(List<Goal> goals, double[] allowed, int[] levels, double[] known) {
        this.levels = levels.clone();
        atMost = known.clone();
        for (int goal = 0; goal < atMost.length; goal++) {
            if (strain(known[goal], allowed[goal]) > MET) {
                readings.add(goals.get(goal).read(levels));
                allowances.add(allowed[goal]);
                atMost[goal] = readings.get(readings.size() - 1).now();
            }
        }
    }

    static double[] unknown(int goals) {
        double[] unknown = new double[goals];
        Arrays.fill(unknown, Double.POSITIVE_INFINITY);
        return unknown;
    }

    private static double strain(double unreliability, double allowed) {
        return unreliability == 0 ? 0 : unreliability / allowed;
    }

    double strain() {
        double worst = 0;
        for (int i = 0; i < readings.size(); i++) {
            worst = Math.max(worst, strain(readings.get(i).now(), allowances.get(i)));
        }
        return worst;
    }

    /** The worst strain if one option had another level. */
    double strainWith(int option, int level) {
        double worst = 0;
        for (int i = 0; i < readings.size(); i++) {
            worst = Math.max(worst, strain(readings.get(i).with(option, level), allowances.get(i)));
        }
        return worst;
    }

    /** Raises each level to the least that will do when all others are as in this plan; returns whether any rose. */
    boolean raiseToWhatIsNeeded(int[] lower) {
        boolean raised = false;
        for (int option = 0; option < lower.length; option++) {
            while (lower[option] < levels[option] && strainWith(option, lower[option]) > MET) {
                lower[option]++;
                raised = true;
            }
        }
        return raised;
    }

    /**
     * The option whose rise does the most for its price, or -1 if none can rise.
     *
     * @param ceiling the level that each may reach
     * @param leap whether it goes there at once, rather than one level up
     * @param liftsWorst whether goals count by their strain, rather than equally while they fall short
     */
    int bestBuy(List<Option> options, int[] ceiling, boolean leap, boolean liftsWorst) {
        double worst = strain();
        double[] weights = new double[readings.size()];
        for (int i = 0; i < weights.length; i++) {
            double now = readings.get(i).now();
            double strain = strain(now, allowances.get(i));
            double weight = liftsWorst ? Math.pow(strain / worst, FOCUS) : strain > MET ? 1 : 0;
            weights[i] = now == 0 ? 0 : weight / now;
        }
        int best = -1;
        double most = -1;
        for (int option = 0; option < levels.length; option++) {
            if (levels[option] < ceiling[option]) {
                int to = leap ? ceiling[option] : levels[option] + 1;
                double gain = 0;
                for (int i = 0; i < weights.length; i++) {
                    gain += weights[i] * readings.get(i).gain(option, levels[option], to);
                }
                double value = gain
                        / ((to - levels[option])
                                * Math.max(NEXT_TO_NOTHING, options.get(option).price()));
                best = value > most ? option : best;
                most = Math.max(most, value);
            }
        }
        return best;
    }
}
