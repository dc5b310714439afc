package io.weaklink.engine.plan;

import io.weaklink.engine.Odds;
import java.util.List;

/**
 * An element of which more copies can be bought. A <em>level</em> is how many are; a plan is a level for each option.
 *
 * @param odds the element's at each level, from 0; a link that is not built yet is never up at level 0
 * @param price of one copy
 */
public record Option(int element, List<Odds> odds, double price) {
    public int top() {
        return odds.size() - 1;
    }

    double down(int level) {
        return odds.get(level).down();
    }

    public static double cost(List<Option> options, int[] levels) {
        double cost = 0;
        for (int i = 0; i < levels.length; i++) {
            cost += levels[i] * options.get(i).price();
        }
        return cost;
    }
}
