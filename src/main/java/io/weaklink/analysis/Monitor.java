package io.weaklink.analysis;

import io.weaklink.engine.ProgressGauge;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Tells the caller of a question's progress, and tells the work whether the caller wants it to stop. The working
 * threads ask it at every check of their meter, so it needs no thread of its own.
 */
final class Monitor implements BooleanSupplier {
    private static final long NANOS_BETWEEN_REPORTS = 250_000_000;

    final ProgressGauge gauge = new ProgressGauge();

    private final Settings settings;
    private final double seconds;
    private final long started = System.nanoTime();
    private volatile long due = started + NANOS_BETWEEN_REPORTS;
    private double fraction;

    /** The work takes that many seconds at most, which may be infinite. */
    Monitor(Settings settings, double seconds) {
        this.settings = settings;
        this.seconds = seconds;
    }

    /** Raises the share of the work that is done. */
    synchronized void reach(double done) {
        fraction = Math.min(1, Math.max(fraction, done));
    }

    @Override
    public boolean getAsBoolean() {
        Consumer<Progress> listener = settings.progress();
        if (listener != null && System.nanoTime() - due > 0) {
            report(listener);
        }
        return settings.isStopped();
    }

    private synchronized void report(Consumer<Progress> listener) {
        long now = System.nanoTime();
        if (now - due > 0) {
            due = now + NANOS_BETWEEN_REPORTS;
            ProgressGauge.Reading reading = gauge.read();
            reach(Math.max(reading.fraction(), (now - started) / 1e9 / seconds));
            listener.accept(new Progress(
                    fraction,
                    new Bounds(reading.lower(), reading.upper()),
                    Double.isNaN(reading.estimate()) ? OptionalDouble.empty() : OptionalDouble.of(reading.estimate())));
        }
    }
}
