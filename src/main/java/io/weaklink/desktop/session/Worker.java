package io.weaklink.desktop.session;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.format.NetworkFileException;
import io.weaklink.network.NetworkException;
import java.awt.EventQueue;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job at a time off the event thread. Starting another cancels the last, and nothing that a cancelled job
 * publishes arrives, so a stale result cannot be shown.
 */
public final class Worker {
    /** The work, which hands what it finds to the event thread as it goes. */
    public interface Job {
        void run(Executor publisher);
    }

    private final Runnable changed;
    private final Consumer<String> failed;
    private volatile @Nullable Thread running;
    private String activity = "";

    /**
     * Both are told on the event thread.
     *
     * @param changed told when a job has ended
     * @param failed given the reason if it could not
     */
    public Worker(Runnable changed, Consumer<String> failed) {
        this.changed = changed;
        this.failed = failed;
    }

    public void start(String description, Job job) {
        cancel();
        activity = description;
        Thread thread = new Thread(() -> run(job), "weaklink-worker");
        thread.setDaemon(true);
        running = thread;
        thread.start();
    }

    private void run(Job job) {
        Thread self = Thread.currentThread();
        Executor publisher = news -> EventQueue.invokeLater(() -> {
            if (self.equals(running)) {
                news.run();
            }
        });
        String problem = problemOf(job, publisher);
        publisher.execute(() -> {
            running = null;
            if (problem != null) {
                failed.accept(problem);
            }
            changed.run();
        });
    }

    private static @Nullable String problemOf(Job job, Executor publisher) {
        try {
            job.run(publisher);
            return null;
        } catch (NetworkException | NetworkFileException | LimitException e) {
            return e.getMessage();
        } catch (OutOfMemoryError e) {
            return Limits.during("The network is too large", Limits.outOfMemory())
                            .getMessage() + ".";
        } catch (RuntimeException | StackOverflowError e) {
            e.printStackTrace();
            return "This is a bug in Weaklink. Please report it: " + e;
        }
    }

    public void cancel() {
        Thread thread = running;
        running = null;
        if (thread != null) {
            thread.interrupt();
        }
    }

    /** What is being done; empty if nothing is. */
    public Optional<String> activity() {
        return running == null ? Optional.empty() : Optional.of(activity);
    }
}
