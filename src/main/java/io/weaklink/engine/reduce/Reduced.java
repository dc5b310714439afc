package io.weaklink.engine.reduce;

import io.weaklink.engine.Chances;
import io.weaklink.engine.Importance;
import io.weaklink.engine.Odds;
import io.weaklink.engine.Problem;

/** A {@link Reduction} with figures. It carries what is found out about the core back to the whole problem. */
public final class Reduced {
    public final Reduction reduction;
    public final Core core;

    /** The chances of every part of the formula. */
    public final Chances parts;

    /** The chances of the core's elements. */
    public final Chances chances;

    public final Odds required;

    /** Elements that are always up or always down stay in the core if their importance is wanted. */
    public Reduced(Problem problem, boolean keepsCertainElements) {
        this(keepsCertainElements ? Reduction.forStructure(problem) : Reduction.forFigures(problem), problem.chances());
    }

    public Reduced(Reduction reduction, Chances elements) {
        this.reduction = reduction;
        core = reduction.core;
        parts = reduction.formula.evaluate(elements);
        chances = new Chances(core.parts.length);
        for (int element = 0; element < core.parts.length; element++) {
            int part = core.parts[element];
            if (part != Formula.SURE) {
                chances.set(element, parts.up(part), parts.down(part));
            }
        }
        required = reduction.required == Formula.SURE ? Odds.SURE : parts.of(reduction.required);
    }

    /** Whether the required part is all there is. */
    public boolean isSolved() {
        return core.terminals.length < 2;
    }

    /** The core as a problem of its own, unless this {@link #isSolved}. Its terminals never fail. */
    public Problem coreProblem() {
        return Problem.ofAll(core.topology, chances, core.terminals);
    }

    /** The unreliability of the whole, from that of the core. */
    public double down(double ofCore) {
        return Math.min(1, required.down() + required.up() * ofCore);
    }

    /** The importance of the problem's elements, from that of the core's. */
    public Importance importance(Importance inCore) {
        Odds ofCore = inCore.result();
        Importance importance = new Importance(reduction.formula.partCount(), required.and(ofCore));
        for (int element = 0; element < core.parts.length; element++) {
            if (core.parts[element] != Formula.SURE) {
                importance.set(
                        core.parts[element],
                        down(inCore.downIfPerfect(element)),
                        required.up() * inCore.birnbaum(element));
            }
        }
        if (reduction.required != Formula.SURE) {
            importance.set(reduction.required, ofCore.down(), ofCore.up());
        }
        reduction.formula.carryBack(importance, parts);
        return importance;
    }
}
