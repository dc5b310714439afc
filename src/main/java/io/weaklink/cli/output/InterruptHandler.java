package io.weaklink.cli.output;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Progress;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Watches over a long run of the process: it shows the progress, and turns Ctrl-C into a stop with the best result so
 * far. It does nothing until the first report of progress, so a short run pays nothing for it.
 */
public final class InterruptHandler implements Consumer<Progress>, BooleanSupplier, Runnable {
    /** How long Ctrl-C waits for the result to be written. */
    private static final long MOST_SECONDS = 15;

    /** Null unless the run has the process to itself. */
    private static @Nullable InterruptHandler current;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile @Nullable ProgressLine line;
    private volatile boolean stopped;

    private InterruptHandler() {}

    public static void begin() {
        current = new InterruptHandler();
    }

    public static Analyzer over(Analyzer analyzer) {
        return current == null ? analyzer : analyzer.withProgress(current).withStop(current);
    }

    /** Makes way for other text on the terminal. */
    public static void clearLine() {
        ProgressLine shown = current == null ? null : current.line;
        if (shown != null) {
            shown.clear();
        }
    }

    /** Everything has been written, so the process may end. */
    public static void end() {
        clearLine();
        if (current != null) {
            current.finished.countDown();
        }
    }

    @Override
    public synchronized void accept(Progress progress) {
        ProgressLine shown = line;
        if (shown == null) {
            shown = new ProgressLine();
            line = shown;
            hookIntoShutdown();
        }
        if (!stopped) {
            shown.show(progress);
        }
    }

    private void hookIntoShutdown() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this, "stop"));
        } catch (IllegalStateException alreadyEnding) {
            stopped = true;
        }
    }

    @Override
    public boolean getAsBoolean() {
        return stopped;
    }

    /** Runs as the process ends, for whatever reason, and holds it until the result is out. */
    @Override
    public void run() {
        if (finished.getCount() == 0) {
            return;
        }
        synchronized (this) {
            clearLine();
            System.err.println("Stopped early. What follows is the best that was found so far.");
            stopped = true;
        }
        try {
            finished.await(MOST_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
