package io.weaklink.analysis;

import io.weaklink.budget.LimitException;
import io.weaklink.network.Direction;
import java.util.function.Supplier;

/** Makes every way of running out look the same to the caller. */
final class Limits {
    private Limits() {}

    /** The engine asks before it allocates, but a fragmented heap can still refuse; its tables are garbage by then. */
    static <T> T within(Direction direction, Supplier<T> question) {
        return within("No answer for " + direction, question);
    }

    static <T> T within(String failure, Supplier<T> question) {
        try {
            return question.get();
        } catch (LimitException e) {
            throw e.during(failure);
        } catch (OutOfMemoryError e) {
            throw LimitException.outOfMemory().during(failure);
        }
    }
}
