package io.weaklink.engine.reduce;

import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Importance;
import io.weaklink.engine.Problem;
import io.weaklink.engine.UpDown;

/** A {@link Reduction} with figures. It carries what is found out about the core back to the whole problem. */
public final class Reduced {
    public final Reduction reduction;
    public final ReducedGraph core;

    /** The probabilities of every part of the series-parallel tree. */
    public final ElementProbabilities parts;

    /** The probabilities of the core's elements. */
    public final ElementProbabilities probabilities;

    public final UpDown required;

    /** Elements that are always up or always down stay in the core if their importance is wanted. */
    public Reduced(Problem problem, boolean keepsCertainElements) {
        this(
                keepsCertainElements ? Reduction.forStructure(problem) : Reduction.forFigures(problem),
                problem.probabilities());
    }

    public Reduced(Reduction reduction, ElementProbabilities elements) {
        this.reduction = reduction;
        core = reduction.core;
        parts = reduction.tree.evaluate(elements);
        probabilities = new ElementProbabilities(core.parts.length);
        for (int element = 0; element < core.parts.length; element++) {
            int part = core.parts[element];
            if (part != SeriesParallelTree.SURE) {
                probabilities.set(element, parts.up(part), parts.down(part));
            }
        }
        required = reduction.required == SeriesParallelTree.SURE ? UpDown.SURE : parts.of(reduction.required);
    }

    /** Whether the required part is all there is. */
    public boolean isSolved() {
        return core.terminals.length < 2;
    }

    /** The core as a problem of its own, unless this {@link #isSolved}. Its terminals never fail. */
    public Problem coreProblem() {
        return Problem.ofAll(core.topology, probabilities, core.terminals);
    }

    /** The unreliability of the whole, from that of the core. */
    public double down(double ofCore) {
        return Math.min(1, required.down() + required.up() * ofCore);
    }

    /** The importance of the problem's elements, from that of the core's. */
    public Importance importance(Importance inCore) {
        UpDown ofCore = inCore.result();
        Importance importance = new Importance(reduction.tree.partCount(), required.and(ofCore));
        for (int element = 0; element < core.parts.length; element++) {
            if (core.parts[element] != SeriesParallelTree.SURE) {
                importance.set(
                        core.parts[element],
                        down(inCore.downIfPerfect(element)),
                        required.up() * inCore.birnbaum(element));
            }
        }
        if (reduction.required != SeriesParallelTree.SURE) {
            importance.set(reduction.required, ofCore.down(), ofCore.up());
        }
        reduction.tree.carryBack(importance, parts);
        return importance;
    }
}
