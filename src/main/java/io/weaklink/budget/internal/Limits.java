package io.weaklink.budget.internal;

import io.weaklink.budget.LimitException;
import java.util.function.Supplier;

/** Makes every way of running out look the same to the caller. */
public final class Limits {
    private Limits() {}

    /** The engine asks before it allocates, but a fragmented heap can still refuse; its tables are garbage by then. */
    public static <T> T within(String attempt, Supplier<T> work) {
        try {
            return work.get();
        } catch (LimitException e) {
            throw during(attempt, e);
        } catch (OutOfMemoryError e) {
            throw during(attempt, outOfMemory());
        }
    }

    public static LimitException outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new LimitException(
                LimitException.Limit.MEMORY, "the " + megabytes + " MB of memory that Java may use ran out");
    }

    /** The same limit, with what was being attempted put before the message. */
    public static LimitException during(String attempt, LimitException stop) {
        return new LimitException(stop.limit(), attempt + ": " + stop.getMessage(), stop.isHopeless());
    }

    /** After any other limit, a lesser answer is still wanted. */
    public static void rethrowIfCancelled(LimitException stop) {
        if (stop.limit() == LimitException.Limit.CANCELLED) {
            throw stop;
        }
    }
}
