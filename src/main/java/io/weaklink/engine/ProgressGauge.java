package io.weaklink.engine;

/** Where a computation shows how far it has got, for another thread to read. */
public final class ProgressGauge {
    /**
     * What is known so far.
     *
     * @param fraction the share of the work that is done, where that is known; else 0
     * @param lower a guaranteed bound on the unreliability, as is {@code upper}
     * @param estimate NaN if there is none yet
     */
    public record Reading(double fraction, double lower, double upper, double estimate) {}

    private volatile Reading reading = new Reading(0, 0, 1, Double.NaN);

    public Reading read() {
        return reading;
    }

    /** Bounds that were shown before still hold, so the interval only ever closes. */
    public synchronized void show(double fraction, double lower, double upper, double estimate) {
        Reading last = reading;
        double highest = Math.min(last.upper(), upper);
        double lowest = Math.min(highest, Math.max(last.lower(), lower));
        reading = new Reading(fraction, lowest, highest, Math.max(lowest, Math.min(highest, estimate)));
    }
}
