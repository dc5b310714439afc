package io.weaklink.engine.frontier;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.Evaluator;
import io.weaklink.engine.Importance;
import io.weaklink.engine.Problem;
import io.weaklink.engine.ProgressGauge;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.order.OrderSearch;
import io.weaklink.engine.order.SharedOrder;
import io.weaklink.engine.order.StateEstimate;
import io.weaklink.engine.reduce.Reduced;
import io.weaklink.engine.reduce.ReducedGraph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exact method for large networks, end to end: reduce, choose an order, sweep, and undo the reduction. */
public final class FrontierSolver {
    // Frontier widths at which to blame the width for a limit, and at which to stop suggesting a larger one.
    private static final int WIDE = 10;
    private static final int HOPELESS = 20;

    /**
     * The terms of one try at an exact answer.
     *
     * @param givesUp whether to throw {@link LimitException} as soon as the meter is seen not to suffice
     */
    public record Attempt(Meter meter, ProgressGauge gauge, boolean givesUp) {}

    private final Reduced reduced;
    private final StateEstimate estimate;
    private final Schedule schedule;
    private final boolean coversCertainElements;
    private final Attempt attempt;

    private FrontierSolver(
            Problem problem, boolean coversCertainElements, @Nullable SharedOrder shared, Attempt attempt) {
        this.coversCertainElements = coversCertainElements;
        this.attempt = attempt;
        reduced = new Reduced(problem, coversCertainElements);
        ReducedGraph core = reduced.core;
        estimate = StateEstimate.of(core.topology, reduced.probabilities);
        double mostStates = attempt.givesUp() ? StateEstimate.statesWithin(attempt.meter()) : Double.POSITIVE_INFINITY;
        int[] nodes = shared == null ? null : shared.restrictedTo(core, estimate, mostStates);
        if (nodes == null) {
            OrderSearch.Effort effort = OrderSearch.Effort.forExact(1, mostStates);
            nodes = OrderSearch.nodeOrder(core.topology, core.terminals, estimate, effort, attempt.meter());
        }
        schedule = Schedule.along(nodes, reduced, coversCertainElements);
    }

    /** Prepares for the reliability, and for the importance of the elements that are not certain. */
    public static FrontierSolver of(Problem problem, @Nullable SharedOrder shared, Attempt attempt) {
        return new FrontierSolver(problem, false, shared, attempt);
    }

    /** Prepares for the importance of every element, those that are certain too. */
    public static FrontierSolver forRanking(Problem problem, Attempt attempt) {
        return new FrontierSolver(problem, true, null, attempt);
    }

    public UpDown reliability() {
        return reduced.required.and(sweep(null));
    }

    /** One pass forward and one back. It keeps sixteen bytes for every state of every step. */
    public Importance importance() {
        DecisionDiagram diagram = new DecisionDiagram(coversCertainElements, attempt.meter());
        UpDown ofCore = sweep(diagram);
        try {
            return reduced.importance(diagram.importance(reduced.probabilities, reduced.core.parts.length, ofCore));
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory();
        }
    }

    /** Sweeps once and keeps the transitions, at the cost in memory of {@link #importance}. */
    public Evaluator compile() {
        DecisionDiagram diagram = new DecisionDiagram(coversCertainElements, attempt.meter());
        sweep(diagram);
        return new CompiledSweep(reduced.reduction, diagram.untimed());
    }

    private UpDown sweep(@Nullable DecisionDiagram diagram) {
        if (reduced.isSolved()) {
            return UpDown.SURE;
        }
        try {
            return takeSteps(diagram);
        } catch (LimitException e) {
            throw explained(e);
        } catch (OutOfMemoryError e) {
            // A fragmented heap can refuse a table that the meter found room for.
            throw explained(Limits.outOfMemory());
        }
    }

    private UpDown takeSteps(@Nullable DecisionDiagram diagram) {
        Meter meter = attempt.meter();
        Forecast forecast = new Forecast(schedule, estimate, diagram != null, attempt);
        Sweep sweep = new Sweep(new States(FrontierSpec.of(schedule), meter), reduced.probabilities, meter, diagram);
        List<Step> steps = schedule.steps();
        for (int step = 0; step < steps.size(); step++) {
            if (diagram == null && ShardedSweep.pays(sweep.size(), forecast.statesAhead(), steps.size() - step)) {
                return takeSteps(new ShardedSweep(sweep, reduced.probabilities, meter), step, forecast);
            }
            forecast.before(step, sweep.size(), reduced.down(sweep.mass()[States.APART]));
            sweep.take(steps.get(step), false);
        }
        return sweep.result();
    }

    private UpDown takeSteps(ShardedSweep sweep, int first, Forecast forecast) {
        for (int step = first; step < schedule.steps().size(); step++) {
            forecast.before(step, sweep.size(), reduced.down(sweep.result().down()));
            sweep.take(schedule.steps().get(step));
        }
        return sweep.result();
    }

    private LimitException explained(LimitException stop) {
        int width = schedule.slotCount();
        if (width < WIDE || stop.limit() == LimitException.Limit.CANCELLED) {
            return stop;
        }
        LimitException tooWide = Limits.during("the network is too wide (" + width + " nodes across)", stop);
        String advice = ". More is unlikely to help; --method auto gives bounds";
        return width < HOPELESS ? tooWide : new LimitException(stop.limit(), tooWide.getMessage() + advice, true);
    }
}
