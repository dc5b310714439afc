package io.weaklink.analysis;

import io.weaklink.budget.LimitException;
import io.weaklink.engine.SharedOrder;
import io.weaklink.network.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** How reliable is each of many directions? They share the figures and the order of the sweep, across threads. */
final class MatrixQuestion {
    /** Fewer directions do not repay a search for an order of the whole network. */
    private static final int LEAST_TO_SHARE = 50;

    private static final int MOST_THREADS = 256;

    private final Model model;
    private final Settings settings;
    private final List<Direction> directions;
    private final Reliability[] results;
    private final AtomicInteger next = new AtomicInteger();

    MatrixQuestion(Model model, Settings settings, List<Direction> directions) {
        this.model = model;
        this.settings = settings;
        this.directions = List.copyOf(directions);
        results = new Reliability[directions.size()];
    }

    /** The least reliable first. */
    List<Reliability> answer() {
        SharedOrder order = results.length < LEAST_TO_SHARE || settings.method() == Method.PATHS
                ? null
                : SharedOrder.of(
                        model.numbering.topology(),
                        model.chances,
                        results.length,
                        settings.budget().start());
        int threads = Math.min(Math.min(settings.budget().threads(), MOST_THREADS), results.length);
        if (threads > 1) {
            workInParallel(order, threads);
        }
        // Anything left ran out of memory beside another thread, and now has the heap to itself.
        for (int index = 0; index < results.length; index++) {
            if (results[index] == null) {
                answer(index, order);
            }
        }
        Arrays.sort(results, MatrixQuestion::worstFirst);
        return List.of(results);
    }

    private void answer(int index, @Nullable SharedOrder order) {
        Direction direction = directions.get(index);
        results[index] =
                Limits.within(direction, () -> new ReliabilityQuestion(model, settings, direction).answer(order));
    }

    private void workInParallel(@Nullable SharedOrder order, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Future<?>> workers = new ArrayList<>();
            for (int thread = 0; thread < threads; thread++) {
                workers.add(pool.submit(() -> work(order)));
            }
            for (Future<?> worker : workers) {
                worker.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LimitException(LimitException.Limit.CANCELLED, "the work was cancelled");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private void work(@Nullable SharedOrder order) {
        try {
            for (int index = next.getAndIncrement(); index < results.length; index = next.getAndIncrement()) {
                answer(index, order);
            }
        } catch (RuntimeException e) {
            next.set(results.length);
            if (!(e instanceof LimitException limit && limit.limit() == LimitException.Limit.MEMORY)) {
                throw e;
            }
        }
    }

    private static int worstFirst(Reliability one, Reliability other) {
        int byUnreliability = Double.compare(other.unreliability(), one.unreliability());
        return byUnreliability != 0 ? byUnreliability : Double.compare(one.reliability(), other.reliability());
    }
}
