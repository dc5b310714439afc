package io.weaklink.engine;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Solver} found.
 *
 * @param best the answer, or the best estimate within the bounds
 * @param exact whether it is exact, and the importance with it
 * @param lower a guaranteed bound on the unreliability, as is {@code upper}
 * @param importance null for the task {@link Solver.Task#RELIABILITY}
 */
public record Solution(
        UpDown best,
        boolean exact,
        double lower,
        double upper,
        @Nullable Interval sampled,
        @Nullable Importance importance,
        Set<Caveat> caveats) {
    /** An interval from samples, which holds the unreliability with that confidence. */
    public record Interval(double lower, double upper, double confidence, long samples) {}

    /** What the reader of an estimate must be told. */
    public enum Caveat {
        /** The clock ended work that was to be of a fixed size, so another run may differ. */
        CUT_SHORT,
        /** So few samples failed that the importance says little. */
        FEW_FAILURES
    }

    public static Solution exactly(UpDown answer) {
        return new Solution(answer, true, answer.down(), answer.down(), null, null, Set.of());
    }

    public static Solution exactly(Importance importance) {
        UpDown answer = importance.result();
        return new Solution(answer, true, answer.down(), answer.down(), null, importance, Set.of());
    }
}
