package io.weaklink.engine.plan;

import io.weaklink.engine.UpDown;
import java.util.List;

/**
 * An element of which more copies can be bought. A <em>level</em> is how many are; a plan is a level for each option.
 *
 * @param upDown the element's at each level, from 0; a link that is not built yet is never up at level 0
 * @param price of one copy
 */
public record Option(int element, List<UpDown> upDown, double price) {
    int top() {
        return upDown.size() - 1;
    }

    double down(int level) {
        return upDown.get(level).down();
    }

    public static double cost(List<Option> options, int[] levels) {
        double cost = 0;
        for (int i = 0; i < levels.length; i++) {
            cost += levels[i] * options.get(i).price();
        }
        return cost;
    }
}
