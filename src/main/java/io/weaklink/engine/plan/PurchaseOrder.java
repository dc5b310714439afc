package io.weaklink.engine.plan;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A plan's purchases in the order of what each does for its price, given those before it.
 *
 * @param complete false if the time ran out, so that later steps are in a rough order and have interpolated figures
 */
public record PurchaseOrder(List<Purchase> purchases, boolean complete) {
    /** An option bought up to its level in the plan, and the highest unreliability of any goal after that. */
    public record Purchase(int option, double unreliability) {}

    /** Each step costs an evaluation of every goal. Once the time is up, steps are taken in ever larger batches. */
    public static PurchaseOrder of(int[] plan, List<Option> options, List<Goal> goals, Meter meter) {
        double[] ones = new double[goals.size()];
        Arrays.fill(ones, 1);
        int[] levels = new int[plan.length];
        List<Purchase> purchases = new ArrayList<>();
        boolean complete = true;
        int size = 1;
        PlanEvaluation before = new PlanEvaluation(goals, ones, levels);
        for (int[] batch = best(size, plan, options, before);
                batch.length > 0;
                batch = best(size, plan, options, before)) {
            meter.untimed().check();
            for (int option : batch) {
                levels[option] = plan[option];
            }
            PlanEvaluation after = new PlanEvaluation(goals, ones, levels);
            for (int i = 0; i < batch.length; i++) {
                double ahead = (double) (batch.length - 1 - i) / batch.length;
                purchases.add(new Purchase(
                        batch[i], Math.min(1, after.strain() + ahead * (before.strain() - after.strain()))));
            }
            complete &= batch.length == 1;
            size *= meter.secondsLeft() < 0 ? 2 : 1;
            before = after;
        }
        return new PurchaseOrder(purchases, complete);
    }

    /** Up to so many of the plan's options that are not bought yet, the best first. */
    private static int[] best(int most, int[] plan, List<Option> options, PlanEvaluation now) {
        int[] ceiling = plan.clone();
        IntList chosen = new IntList();
        while (chosen.size() < most) {
            int option = now.bestBuy(options, ceiling, true, true);
            if (option < 0) {
                break;
            }
            chosen.add(option);
            ceiling[option] = 0;
        }
        return chosen.toArray();
    }
}
