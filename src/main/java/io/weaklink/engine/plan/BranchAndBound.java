package io.weaklink.engine.plan;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.budget.internal.Meter;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Looks through all plans, depth first, for one that beats the best so far. Either aim comes to the same question: is
 * there a plan within this cost that keeps within these unreliabilities? Each find tightens one of the two.
 *
 * <p>A branch is a lowest and a highest level for each option. It ends when even its highest levels fall short, or when
 * the {@link CutBound} says that it is too dear; both also fix single options.
 */
final class BranchAndBound {
    /** The share of the time after which the search may judge itself hopeless. */
    private static final double PATIENCE = 0.05;

    /** A hopeful guess at how much longer each step back towards the root takes than all the search below it. */
    private static final double GROWTH = 1.3;

    private final Aim aim;
    private final CutBound bound;
    private final Meter meter;
    private final double seconds;
    private final double grain;
    private final double[] allowed;
    private int[] best;
    private double mostCost;
    private boolean unbeatable;
    private int shallowest = Integer.MAX_VALUE;

    BranchAndBound(Aim aim, CutBound bound, int[] first, Meter meter) {
        this.aim = aim;
        this.bound = bound;
        this.meter = meter;
        seconds = meter.secondsLeft();
        grain = grain(aim.options());
        allowed = aim.allowed().clone();
        mostCost = aim.budget();
        best = first;
        keep(first);
    }

    /** The largest amount of which every price is a multiple, down to a thousandth; else 0. */
    static double grain(List<Option> options) {
        long common = 0;
        for (Option option : options) {
            double thousandths = 1000 * option.price();
            if (thousandths > 1e15 || Math.abs(thousandths - Math.rint(thousandths)) > 1e-13 * thousandths) {
                return 0;
            }
            common = ArithmeticUtils.gcd(common, Math.round(thousandths));
        }
        return common / 1000.0;
    }

    int[] best() {
        return best;
    }

    /** Returns whether the best plan is proven so; it is not if the search gave up or the time ran out. */
    boolean run() {
        try {
            bound.extraCost(aim.bottom(), aim.top(), allowed, true);
            return explore(aim.bottom(), aim.top(), Standing.unknown(allowed.length), 0);
        } catch (LimitException e) {
            Limits.rethrowIfCancelled(e);
            return false;
        }
    }

    private void keep(int[] levels) {
        best = levels.clone();
        if (aim.hasBudget()) {
            double strain = aim.standing(levels).strain();
            unbeatable = strain == 0;
            Arrays.setAll(allowed, goal -> aim.allowed()[goal] * strain * (1 - Aim.LEAST_GAIN));
        } else {
            double cost = aim.cost(levels);
            unbeatable = cost == 0;
            mostCost = grain > 0 ? cost - grain : cost * (1 - 10 * Aim.COST_ROUNDING);
        }
    }

    /** Returns false to give up. */
    private boolean explore(int[] lower, int[] upper, double[] atMost, int depth) {
        while (!unbeatable && narrow(lower, upper, atMost)) {
            Standing standing = new Standing(aim.goals(), allowed, lower, atMost);
            if (standing.strain() <= Standing.MET) {
                keep(lower);
                continue;
            }
            keepOnlyLastCopiesThatSuffice(lower, upper, standing);
            int option = standing.bestBuy(aim.options(), upper, false, false);
            if (option < 0) {
                break;
            }
            int[] more = lower.clone();
            more[option]++;
            if (!explore(more, upper.clone(), standing.atMost, depth + 1) || isHopeless(depth)) {
                return false;
            }
            upper[option] = lower[option];
        }
        return true;
    }

    private boolean isHopeless(int depth) {
        shallowest = Math.min(shallowest, depth);
        double spent = seconds - meter.secondsLeft();
        return spent > PATIENCE * seconds && spent * Math.pow(GROWTH, shallowest) > seconds;
    }

    /** An option that leaves no money for anything else must do the job alone. */
    private void keepOnlyLastCopiesThatSuffice(int[] lower, int[] upper, Standing standing) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (int option = 0; option < lower.length; option++) {
            cheapest = lower[option] < upper[option] ? Math.min(cheapest, price(option)) : cheapest;
        }
        double left = moneyLeft(lower);
        for (int option = 0; option < lower.length; option++) {
            if (lower[option] < upper[option]
                    && price(option) + cheapest > left
                    && standing.strainWith(option, lower[option] + 1) > Standing.MET) {
                upper[option] = lower[option];
            }
        }
    }

    /** Moves the levels together as far as can be shown; returns false if no plan between them will do. */
    private boolean narrow(int[] lower, int[] upper, double[] atMost) {
        boolean raised = true;
        while (raised) {
            meter.check();
            if (!lowerCeilings(lower, upper)) {
                return false;
            }
            Standing atBest = new Standing(aim.goals(), allowed, upper, atMost);
            if (atBest.strain() > Standing.MET) {
                return false;
            }
            raised = atBest.raiseToWhatIsNeeded(lower);
        }
        return true;
    }

    private boolean lowerCeilings(int[] lower, int[] upper) {
        aim.afford(lower, upper, mostCost);
        double spare = moneyLeft(lower) - bound.extraCost(lower, upper, allowed, false);
        for (int option = 0; option < lower.length && spare >= 0; option++) {
            while (bound.surcharge(option) * (upper[option] - lower[option]) > spare) {
                upper[option]--;
            }
        }
        return spare >= 0;
    }

    private double moneyLeft(int[] levels) {
        return mostCost * (1 + Aim.COST_ROUNDING) - aim.cost(levels);
    }

    private double price(int option) {
        return aim.options().get(option).price();
    }
}
