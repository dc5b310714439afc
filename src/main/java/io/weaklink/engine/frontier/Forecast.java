package io.weaklink.engine.frontier;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.engine.Solver;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.order.StateEstimate;

/**
 * Predicts what an exact sweep will cost: at first from the frontier's width at each step, then from how the states so
 * far compare with that. It errs towards going on, because an exact answer is worth some wasted time.
 */
public final class Forecast {

    /** The estimate from the widths alone can be this many times too high. */
    private static final double WIDTH_ERROR = 10;

    /** Scaled to the states seen so far, it can still be this many times too high. */
    private static final double SCALED_ERROR = 3;

    /** Smaller steps say little about the later ones, and cost little. */
    private static final int TELLING_STATES = 200_000;

    private static final int DIAGRAM_BYTES = 16;

    private final Solver.Attempt attempt;
    private final boolean keepsDiagram;

    /** For each step, the estimated states of it and all later ones. */
    private final double[] ahead;

    private final double secondsAtStart;
    private double seen;
    private double statesAhead;

    public Forecast(Schedule schedule, StateEstimate estimate, boolean keepsDiagram, Solver.Attempt attempt) {
        this.attempt = attempt;
        this.keepsDiagram = keepsDiagram;
        ahead = new double[schedule.steps().size() + 1];
        for (int step = ahead.length - 2; step >= 0; step--) {
            ahead[step] = ahead[step + 1] + estimate.atWidth(schedule.widthAt(step));
        }
        secondsAtStart = attempt.meter().secondsLeft();
    }

    /** From the widths alone. A small sweep counts as taking no time, so that it is always tried. */
    double leastSeconds() {
        double states = ahead[0] / WIDTH_ERROR;
        return states < TELLING_STATES ? 0 : states / StateEstimate.STATES_PER_SECOND;
    }

    /** Gives up if the attempt may, and the widths alone show that the sweep will not fit. */
    public void beforeStart() {
        require(ahead[0] / WIDTH_ERROR, StateEstimate.STATES_PER_SECOND);
    }

    /** Shows the progress, and gives up if the attempt may and the rest will not fit. */
    public void before(int step, int states, double lowerBound) {
        seen += states;
        double done = ahead[0] - ahead[step + 1];
        attempt.gauge().show(done / ahead[0], lowerBound * (1 - UpDown.ROUNDING), 1, Double.NaN);
        statesAhead = ahead[step + 1] * seen / done;
        if (states > TELLING_STATES) {
            double seconds = secondsAtStart - attempt.meter().secondsLeft();
            // The JIT compiler takes up the first second, so that says nothing of the speed.
            require(statesAhead / SCALED_ERROR, seconds < 1 ? StateEstimate.STATES_PER_SECOND : seen / seconds);
        }
    }

    /** About how many states the steps after the last one will have. */
    double statesAhead() {
        return statesAhead;
    }

    private void require(double states, double perSecond) {
        if (!attempt.givesUp() || states < TELLING_STATES) {
            return;
        }
        if (states / perSecond > attempt.meter().secondsLeft()) {
            throw new LimitException(LimitException.Limit.TIME, "an exact answer would take too long");
        }
        if (keepsDiagram && states * DIAGRAM_BYTES > Runtime.getRuntime().maxMemory()) {
            throw Limits.outOfMemory();
        }
    }
}
