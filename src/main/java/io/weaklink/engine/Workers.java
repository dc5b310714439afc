package io.weaklink.engine;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on several threads, the caller's among them. No thread outlives the call. */
public final class Workers implements Runnable {
    private static final int MOST_THREADS = 256;

    private final int tasks;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Workers(int tasks, IntConsumer task) {
        this.tasks = tasks;
        this.task = task;
    }

    /** Once a task throws, no more are begun, and the first exception is thrown on. An interrupt reaches all. */
    public static void run(int threads, int tasks, IntConsumer task) {
        Workers workers = new Workers(tasks, task);
        Thread[] helpers = new Thread[Math.max(0, Math.min(Math.min(threads, MOST_THREADS), tasks) - 1)];
        for (int i = 0; i < helpers.length; i++) {
            helpers[i] = new Thread(workers, "weaklink-worker");
            helpers[i].setDaemon(true);
            helpers[i].start();
        }
        workers.run();
        await(helpers);
        Throwable thrown = workers.failure.get();
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public void run() {
        try {
            for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
                task.accept(index);
            }
        } catch (RuntimeException | Error e) {
            next.set(tasks);
            failure.compareAndSet(null, e);
        }
    }

    private static void await(Thread[] helpers) {
        boolean interrupted = false;
        int ended = 0;
        while (ended < helpers.length) {
            try {
                helpers[ended].join();
                ended++;
            } catch (InterruptedException e) {
                interrupted = true;
                for (Thread helper : helpers) {
                    helper.interrupt();
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
