package io.weaklink.engine;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.Meter;
import org.jspecify.annotations.Nullable;

/** The exact method for large networks, end to end: reduce, choose an order, sweep, and undo the reduction. */
public final class Frontier {
    // Frontier widths at which to blame the width for a limit, and at which to stop suggesting a larger one.
    private static final int WIDE = 10;
    private static final int HOPELESS = 20;

    private final Reduction reduction;
    private final Chances parts;
    private final Chances coreChances;
    private final Schedule schedule;
    private final boolean coversCertainElements;
    private final Meter meter;

    private Frontier(Problem problem, boolean coversCertainElements, @Nullable SharedOrder shared, Meter meter) {
        this.coversCertainElements = coversCertainElements;
        this.meter = meter;
        reduction = coversCertainElements ? Reduction.forStructure(problem) : Reduction.forFigures(problem);
        Core core = reduction.core;
        parts = reduction.formula.evaluate(problem.chances());
        coreChances = reduction.coreChances(parts);
        boolean[] fallible = new boolean[core.parts.length];
        for (int element = 0; element < fallible.length; element++) {
            fallible[element] =
                    coversCertainElements ? core.parts[element] != Formula.SURE : coreChances.down(element) > 0;
        }
        StateEstimate estimate = StateEstimate.of(core.topology, coreChances);
        int[] nodes = shared == null ? null : shared.restrictedTo(core, estimate);
        if (nodes == null) {
            nodes = OrderSearch.nodeOrder(core.topology, core.terminals, estimate, 1, meter);
        }
        schedule = new Schedule(core.topology, core.terminals, LinkOrder.following(core.topology, nodes), fallible);
    }

    /** Prepares for the reliability, and for the importance of the elements that are not certain. */
    public static Frontier of(Problem problem, @Nullable SharedOrder shared, Meter meter) {
        return new Frontier(problem, false, shared, meter);
    }

    /** Prepares for the importance of every element, those that are certain too. */
    public static Frontier forRanking(Problem problem, Meter meter) {
        return new Frontier(problem, true, null, meter);
    }

    public Odds reliability() {
        return reduction.requiredOdds(parts).and(sweep(null));
    }

    /** One pass forward and one back. It keeps sixteen bytes for every state of every step. */
    public Importance importance() {
        Trace trace = new Trace(coversCertainElements, meter);
        Odds ofCore = sweep(trace);
        Odds required = reduction.requiredOdds(parts);
        int[] coreParts = reduction.core.parts;
        Importance inCore = trace.importance(coreChances, coreParts.length, ofCore);

        Importance importance = new Importance(reduction.formula.partCount(), required.and(ofCore));
        for (int element = 0; element < coreParts.length; element++) {
            if (coreParts[element] != Formula.SURE) {
                importance.set(
                        coreParts[element],
                        required.down() + required.up() * inCore.downIfPerfect(element),
                        required.up() * inCore.birnbaum(element));
            }
        }
        if (reduction.required != Formula.SURE) {
            importance.set(reduction.required, ofCore.down(), ofCore.up());
        }
        importance.carryBack(reduction.formula, parts);
        return importance;
    }

    private Odds sweep(@Nullable Trace trace) {
        if (reduction.core.terminals.length < 2) {
            return Odds.SURE;
        }
        try {
            return new Sweep(schedule, States.startOf(schedule, meter), coreChances, meter, trace).run();
        } catch (LimitException e) {
            throw explained(e);
        } catch (OutOfMemoryError e) {
            // A fragmented heap can refuse a table that the meter found room for.
            throw explained(LimitException.outOfMemory());
        }
    }

    private LimitException explained(LimitException stop) {
        int width = schedule.slotCount();
        if (width < WIDE || stop.limit() == LimitException.Limit.CANCELLED) {
            return stop;
        }
        LimitException tooWide = stop.during("the network is too wide (" + width + " nodes across)");
        return width < HOPELESS
                ? tooWide
                : tooWide.hopeless("More is unlikely to help; its small cuts can still be listed");
    }
}
