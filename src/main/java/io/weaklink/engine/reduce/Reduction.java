package io.weaklink.engine.reduce;

import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;

/** A problem made small without changing its answer: it works when the required part is up and the core is joined. */
public final class Reduction {
    /** A round that frees a group can enable more merges; stopping early only leaves more for the sweep. */
    private static final int MOST_ROUNDS = 16;

    public final Formula formula;
    public final Core core;
    public final int required;

    private Reduction(Formula formula, Core core, int required) {
        this.formula = formula;
        this.core = core;
        this.required = required;
    }

    /** Uses the figures too, so it holds only while the elements that are certain stay so. */
    public static Reduction forFigures(Problem problem) {
        return of(Certainties.removeFrom(Core.of(problem), problem.chances()), problem);
    }

    /** Holds for any figures. */
    static Reduction forStructure(Problem problem) {
        return of(Core.of(problem), problem);
    }

    private static Reduction of(Core whole, Problem problem) {
        Formula formula = new Formula(problem.topology().elementCount());
        Core core = Blocks.betweenTerminals(whole);
        int required = Formula.SURE;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Topology before = core.topology;
            SeriesParallel merges = new SeriesParallel(core, formula);
            core = merges.run();
            required = formula.series(required, merges.required());
            if (before.groupCount() == 0 || core.topology.elementCount() == before.elementCount()) {
                break;
            }
        }
        return new Reduction(formula, core, required);
    }
}
