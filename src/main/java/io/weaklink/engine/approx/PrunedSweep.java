package io.weaklink.engine.approx;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.Problem;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.frontier.DecisionDiagram;
import io.weaklink.engine.frontier.FrontierSpec;
import io.weaklink.engine.frontier.Schedule;
import io.weaklink.engine.frontier.States;
import io.weaklink.engine.frontier.Step;
import io.weaklink.engine.frontier.Sweep;
import io.weaklink.engine.order.OrderSearch;
import io.weaklink.engine.order.StateEstimate;
import io.weaklink.engine.reduce.Reduced;
import io.weaklink.engine.reduce.ReducedGraph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sweep that follows only its heaviest states. The mass that it drops is undecided, so the unreliability lies between
 * the mass that ended apart and that plus the dropped mass.
 */
final class PrunedSweep {
    /** Several sweeps and a sampler may be in the heap at once. */
    private static final double HEAP_SHARE = 0.25;

    // What a state that is followed takes, with its successors and the room to grow.
    private static final int BYTES_PER_STATE = 160;
    private static final int BYTES_PER_WORD = 120;

    final Reduced reduced;
    private final UpDown decided;
    private final double dropped;

    /**
     * Reduces, orders and sweeps.
     *
     * @param work about how many states to follow, over all steps
     * @param negligible the mass that may be dropped to save time
     */
    PrunedSweep(Problem problem, long work, double negligible, Meter meter, @Nullable DecisionDiagram diagram) {
        reduced = new Reduced(problem, false);
        if (reduced.isSolved()) {
            decided = UpDown.SURE;
            dropped = 0;
            return;
        }
        ReducedGraph core = reduced.core;
        StateEstimate estimate = StateEstimate.of(core.topology, reduced.probabilities);
        OrderSearch.Effort effort = new OrderSearch.Effort(3, (double) work, true);
        Schedule schedule = Schedule.along(
                OrderSearch.nodeOrder(core.topology, core.terminals, estimate, effort, meter), reduced, false);
        States states = new States(FrontierSpec.of(schedule), meter);
        double room = Runtime.getRuntime().maxMemory()
                * HEAP_SHARE
                / (BYTES_PER_STATE + BYTES_PER_WORD * states.spec.words());
        Pruning pruning = new Pruning(schedule, work, (int) room, negligible);
        Sweep sweep = new Sweep(states, reduced.probabilities, meter, diagram);
        List<Step> steps = schedule.steps();
        for (int step = 0; step < steps.size(); step++) {
            pruning.before(step, sweep.mass(), sweep.size());
            sweep.take(steps.get(step), sweep.size() > 2 * pruning.kept());
        }
        decided = sweep.result();
        dropped = pruning.dropped();
    }

    double lower() {
        return reduced.down(decided.down());
    }

    double upper() {
        return reduced.down(decided.down() + dropped);
    }

    /** Null if anything was dropped. */
    @Nullable
    UpDown exact() {
        return dropped == 0 ? reduced.required.and(decided) : null;
    }

    /** How far apart the two bounds are. */
    double dropped() {
        return reduced.required.up() * dropped;
    }
}
