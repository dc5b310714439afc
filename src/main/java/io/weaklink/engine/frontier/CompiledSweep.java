package io.weaklink.engine.frontier;

import io.weaklink.engine.Chances;
import io.weaklink.engine.Evaluator;
import io.weaklink.engine.Importance;
import io.weaklink.engine.Odds;
import io.weaklink.engine.reduce.Reduced;
import io.weaklink.engine.reduce.Reduction;

/**
 * A sweep whose reduction, order and states are kept. Other figures change only the mass that moves along its
 * transitions, so each answer is two passes over arrays, with no hashing.
 */
final class CompiledSweep implements Evaluator {
    private final Reduction reduction;
    private final Trace trace;

    CompiledSweep(Reduction reduction, Trace trace) {
        this.reduction = reduction;
        this.trace = trace;
    }

    @Override
    public Importance importance(Chances chances) {
        Reduced reduced = new Reduced(reduction, chances);
        Odds ofCore = reduced.isSolved() ? Odds.SURE : trace.replay(reduced.chances);
        return reduced.importance(trace.importance(reduced.chances, reduced.core.parts.length, ofCore));
    }

    @Override
    public boolean isExact() {
        return true;
    }
}
