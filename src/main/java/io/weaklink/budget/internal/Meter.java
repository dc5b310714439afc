package io.weaklink.budget.internal;

import io.weaklink.budget.Budget;
import io.weaklink.budget.LimitException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A running {@link Budget}. Interrupting the thread that started it cancels the work, in every thread, at its next
 * check.
 */
public final class Meter {
    /** The share of the heap that is left to the collector and to everything but the large tables. */
    private static final double HEAP_RESERVE = 0.1;

    private static final int LONGEST_ARRAY = 1 << 30;

    private final Budget budget;
    private final Thread owner;
    private final @Nullable BooleanSupplier stop;
    private final long started = System.nanoTime();
    private final double seconds;

    private Meter(Budget budget, Thread owner, @Nullable BooleanSupplier stop, double seconds) {
        this.budget = budget;
        this.owner = owner;
        this.stop = stop;
        this.seconds = seconds;
    }

    /** Starts the clock. */
    public static Meter start(Budget budget) {
        return new Meter(budget, Thread.currentThread(), null, secondsOf(budget));
    }

    /** Starts a clock that also runs out once {@code stop} is true. Every working thread asks it, and often. */
    public static Meter start(Budget budget, BooleanSupplier stop) {
        return new Meter(budget, Thread.currentThread(), stop, secondsOf(budget));
    }

    public static double secondsOf(Budget budget) {
        Duration limit = budget.timeLimit();
        return limit.getSeconds() + limit.getNano() / 1e9;
    }

    /** Throws {@link LimitException} if the time is up, a stop was asked for, or the thread was interrupted. */
    public void check() {
        if (owner.isInterrupted() || Thread.currentThread().isInterrupted()) {
            throw new LimitException(LimitException.Limit.CANCELLED, "the work was cancelled");
        }
        if (isStopped()) {
            throw new LimitException(LimitException.Limit.TIME, "the work was stopped", true);
        }
        if (secondsLeft() < 0) {
            String limit =
                    BigDecimal.valueOf(secondsOf(budget)).stripTrailingZeros().toPlainString();
            throw new LimitException(LimitException.Limit.TIME, "the time limit of " + limit + " s ran out");
        }
    }

    /** Whether the caller has asked for the best result so far. */
    public boolean isStopped() {
        return stop != null && stop.getAsBoolean();
    }

    /** Negative once the time is up. */
    public double secondsLeft() {
        return seconds - (System.nanoTime() - started) / 1e9;
    }

    public int threads() {
        return budget.threads();
    }

    /** A meter for one stage of the work, which may take this share of the time that is left. */
    public Meter share(double share) {
        return new Meter(budget, owner, stop, share * secondsLeft());
    }

    /** A meter with the same time left, for work beside other threads that must start none of its own. */
    public Meter alone() {
        return new Meter(budget.withThreads(1), owner, stop, secondsLeft());
    }

    /** A meter for quick work without which there is no answer. Only an interrupt ends it. */
    public Meter untimed() {
        return overtime(Double.POSITIVE_INFINITY);
    }

    /** A meter that has this long from now, even after a stop. */
    public Meter overtime(double extraSeconds) {
        return new Meter(budget, owner, null, extraSeconds);
    }

    /** Throws {@link LimitException} unless the heap has room for that many more bytes. */
    public void reserve(long bytes) {
        if (bytes > freeBytes()) {
            System.gc();
            if (bytes > freeBytes()) {
                throw Limits.outOfMemory();
            }
        }
    }

    /** As {@link #reserve}, for one array. Returns its length. */
    public int reserveArray(long length, int bytesEach) {
        if (length > LONGEST_ARRAY) {
            throw new LimitException(LimitException.Limit.SIZE, "one step has more states than an array can hold");
        }
        reserve(length * bytesEach);
        return (int) length;
    }

    private static double freeBytes() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() * (1 - HEAP_RESERVE) - (double) (runtime.totalMemory() - runtime.freeMemory());
    }
}
