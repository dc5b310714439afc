package io.weaklink.budget;

import java.math.BigDecimal;

/** A running {@link Budget}. Interrupting the computing thread cancels the work at its next check. */
public final class Meter {
    /** The share of the heap that is left to the collector and to everything but the large tables. */
    private static final double HEAP_RESERVE = 0.1;

    private final long started = System.nanoTime();
    private final double seconds;

    Meter(double seconds) {
        this.seconds = seconds;
    }

    /** Throws {@link LimitException} if the time is up or the thread was interrupted. */
    public void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new LimitException(LimitException.Limit.CANCELLED, "the work was cancelled");
        }
        if (System.nanoTime() - started > seconds * 1e9) {
            String limit = BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
            throw new LimitException(LimitException.Limit.TIME, "the time limit of " + limit + " s ran out");
        }
    }

    /** Throws {@link LimitException} unless the heap has room for that many more bytes. */
    public void reserve(long bytes) {
        if (bytes > freeBytes()) {
            System.gc();
            if (bytes > freeBytes()) {
                throw LimitException.outOfMemory();
            }
        }
    }

    private static double freeBytes() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() * (1 - HEAP_RESERVE) - (double) (runtime.totalMemory() - runtime.freeMemory());
    }
}
