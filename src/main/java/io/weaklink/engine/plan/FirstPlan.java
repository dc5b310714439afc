package io.weaklink.engine.plan;

import io.weaklink.budget.internal.Meter;

/** A good plan, quickly: greedy, then without what turned out needless, then with one copy swapped for another. */
final class FirstPlan {
    private final Aim aim;
    private final Meter meter;
    private final int[] top;
    private int[] levels;

    FirstPlan(Aim aim, Meter meter) {
        this.aim = aim;
        this.meter = meter;
        top = aim.top();
        levels = aim.bottom();
    }

    /** Without a budget, the goals must be within reach. Once the time is up it buys in ever larger batches. */
    int[] greedy() {
        Standing standing = aim.standing(levels);
        for (int batch = 1; (aim.hasBudget() || standing.strain() > Standing.MET) && buy(batch, standing); ) {
            meter.untimed().check();
            batch *= meter.secondsLeft() < 0 || meter.isStopped() ? 2 : 1;
            standing = aim.hasBudget()
                    ? aim.standing(levels)
                    : new Standing(aim.goals(), aim.allowed(), levels, standing.atMost);
        }
        return levels;
    }

    /** Raises up to so many options by one level each; returns whether there was any to raise. */
    private boolean buy(int batch, Standing standing) {
        int[] ceiling = top.clone();
        for (int bought = 0; bought < batch; bought++) {
            aim.afford(levels, ceiling, aim.budget());
            int option = standing.bestBuy(aim.options(), ceiling, false, aim.hasBudget());
            if (option < 0) {
                return bought > 0;
            }
            // The standing still has the old level, and must not choose this option again.
            ceiling[option] = levels[option];
            levels[option]++;
        }
        return true;
    }

    /** Improves the plan in place, so that it is whole if the time runs out. */
    void polish(int[] plan) {
        levels = plan;
        do {
            trim();
        } while (swap());
    }

    /** Drops the dearest copy that the aim can do without, as long as there is one. */
    private void trim() {
        Standing standing = aim.standing(levels);
        double bearable = aim.hasBudget() ? standing.strain() * Standing.MET : Standing.MET;
        for (int option = needless(standing, bearable); option >= 0; option = needless(standing, bearable)) {
            levels[option]--;
            meter.check();
            standing = aim.standing(levels);
        }
    }

    private int needless(Standing standing, double bearable) {
        int found = -1;
        double dearest = 0;
        double leastStrain = 0;
        for (int option = 0; option < levels.length; option++) {
            double price = aim.options().get(option).price();
            double strain =
                    levels[option] == 0 || price == 0 ? Double.NaN : standing.strainWith(option, levels[option] - 1);
            if (strain <= bearable && (price > dearest || (price == dearest && strain < leastStrain))) {
                found = option;
                dearest = price;
                leastStrain = strain;
            }
        }
        return found;
    }

    /** One pass over the copies; returns whether any was swapped. */
    private boolean swap() {
        boolean swapped = false;
        double strain = aim.standing(levels).strain();
        for (int out = 0; out < levels.length; out++) {
            if (levels[out] > 0 && aim.options().get(out).price() > 0) {
                meter.check();
                int[] fewer = levels.clone();
                fewer[out]--;
                Standing standing = aim.standing(fewer);
                int in = replacement(fewer, out, standing, strain);
                if (in >= 0) {
                    strain = standing.strainWith(in, fewer[in] + 1);
                    levels[out]--;
                    levels[in]++;
                    swapped = true;
                }
            }
        }
        return swapped;
    }

    /** An option that is cheaper and enough, or else no dearer and better; -1 if there is none. */
    private int replacement(int[] fewer, int out, Standing standing, double strain) {
        int[] ceiling = top.clone();
        aim.afford(fewer, ceiling, aim.hasBudget() ? aim.budget() : aim.cost(levels));
        int best = -1;
        double bestPrice = aim.options().get(out).price();
        double bestStrain = strain;
        for (int in = 0; in < fewer.length; in++) {
            if (in != out && fewer[in] < ceiling[in]) {
                double price = aim.options().get(in).price();
                double then = standing.strainWith(in, fewer[in] + 1);
                boolean better = then < bestStrain * (1 - Aim.LEAST_GAIN);
                if (aim.hasBudget()
                        ? better
                        : then <= Standing.MET && (price < bestPrice || (price == bestPrice && better))) {
                    best = in;
                    bestPrice = price;
                    bestStrain = then;
                }
            }
        }
        return best;
    }
}
