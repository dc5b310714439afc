package io.weaklink.budget;

import java.time.Duration;

/** What one question may spend. Memory is whatever the Java heap has free. */
public final class Budget {
    private final Duration timeLimit;
    private final int threads;

    private Budget(Duration timeLimit, int threads) {
        this.timeLimit = timeLimit;
        this.threads = threads;
    }

    /** Thirty seconds, on every processor. */
    public static Budget standard() {
        return new Budget(Duration.ofSeconds(30), Runtime.getRuntime().availableProcessors());
    }

    public Budget withTimeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("The time limit must be positive, not " + limit);
        }
        return new Budget(limit, threads);
    }

    public Budget withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("There must be at least one thread, not " + count);
        }
        return new Budget(timeLimit, count);
    }

    public Duration timeLimit() {
        return timeLimit;
    }

    public int threads() {
        return threads;
    }
}
