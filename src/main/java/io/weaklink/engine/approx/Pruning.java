package io.weaklink.engine.approx;

import io.weaklink.engine.frontier.Schedule;
import io.weaklink.engine.frontier.States;
import java.util.Arrays;

/**
 * Keeps a sweep within its means by dropping the lightest states before each step. The widest steps get most of the
 * work, and what one step does not use passes to the later ones.
 */
final class Pruning {
    /** Masses are compared by their exponent and first three bits, which needs no sorting. */
    private static final int SHIFT = 49;

    private static final int FEWEST_STATES = 4;

    /** This many states are always kept if there is room, so that a small network comes out exact. */
    private static final int FEW_STATES = 32;

    private final Schedule schedule;
    private final int mostStates;
    private final double negligible;
    private final int[] counts = new int[classOf(2) + 1];
    private final double[] masses = new double[counts.length];
    private double workLeft;
    private double weightLeft;
    private double dropped;
    private int kept;

    /**
     * Starts with nothing dropped.
     *
     * @param work the states to follow, over all steps
     * @param mostStates the states to follow in any one step
     * @param negligible the mass that may be dropped, over all steps, even if there is room for it
     */
    Pruning(Schedule schedule, long work, int mostStates, double negligible) {
        this.schedule = schedule;
        this.mostStates = mostStates;
        this.negligible = negligible / Math.max(1, schedule.steps().size());
        workLeft = (double) work;
        for (int step = 0; step < schedule.steps().size(); step++) {
            weightLeft += weight(step);
        }
    }

    private double weight(int step) {
        double width = schedule.widthAt(step) + 2.0;
        return width * width * width;
    }

    double dropped() {
        return dropped;
    }

    /** The states that the last call left. */
    int kept() {
        return kept;
    }

    void before(int step, double[] mass, int size) {
        double room = Math.max(FEWEST_STATES, Math.min(mostStates, workLeft * weight(step) / weightLeft));
        double threshold = Double.longBitsToDouble((long) lightestToKeep(mass, size, room) << SHIFT);
        double lost = 0;
        kept = 0;
        for (int state = States.FIRST; state < size; state++) {
            if (mass[state] < threshold) {
                lost += mass[state];
                mass[state] = 0;
            } else if (mass[state] > 0) {
                kept++;
            }
        }
        dropped += lost;
        workLeft -= kept;
        weightLeft -= weight(step);
    }

    private int lightestToKeep(double[] mass, int size, double room) {
        int lowest = counts.length - 1;
        int highest = 0;
        int left = 0;
        for (int state = States.FIRST; state < size; state++) {
            if (mass[state] > 0) {
                int at = classOf(mass[state]);
                counts[at]++;
                masses[at] += mass[state];
                lowest = Math.min(lowest, at);
                highest = Math.max(highest, at);
                left++;
            }
        }
        int lightest = lowest;
        double lost = 0;
        while (lightest <= highest && (left > room || (left > FEW_STATES && lost + masses[lightest] <= negligible))) {
            left -= counts[lightest];
            lost += masses[lightest++];
        }
        Arrays.fill(counts, lowest, Math.max(lowest, highest + 1), 0);
        Arrays.fill(masses, lowest, Math.max(lowest, highest + 1), 0);
        return lightest;
    }

    private static int classOf(double mass) {
        return (int) (Double.doubleToRawLongBits(mass) >>> SHIFT);
    }
}
