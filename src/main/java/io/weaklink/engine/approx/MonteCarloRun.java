package io.weaklink.engine.approx;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.FailureState;
import io.weaklink.engine.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;

/**
 * Draws many samples on all threads. They come in batches, each with its own random numbers, and the batches are
 * gathered in order, so the outcome does not depend on the number of threads.
 */
final class MonteCarloRun {
    /** About a millisecond. */
    private static final int ELEMENTS_PER_BATCH = 200_000;

    private static final int BATCHES_AT_ONCE = 32;

    /** What one batch makes of its samples. */
    interface Observer {
        void observe();
    }

    private MonteCarloRun() {}

    /**
     * Draws up to that many samples; fewer if the time runs out, but always one batch.
     *
     * @param observers makes the observer of a batch, given the sample that it will be asked to look at
     * @param gather takes each finished observer, in order, with the number of samples that it saw
     */
    static <T extends Observer> void run(
            ConditionalSampler sampler,
            long count,
            SplittableRandom random,
            Meter meter,
            Function<FailureState, T> observers,
            ObjLongConsumer<T> gather) {
        int batchSize = 1 + ELEMENTS_PER_BATCH / sampler.problem.topology().elementCount();
        long drawn = 0;
        try {
            while (drawn < count) {
                Meter current = drawn == 0 ? meter.untimed() : meter;
                int most = drawn == 0 ? 1 : BATCHES_AT_ONCE;
                List<Batch<T>> batches = new ArrayList<>();
                for (; drawn < count && batches.size() < most; drawn += Math.min(batchSize, count - drawn)) {
                    FailureState sample = new FailureState(sampler.problem);
                    batches.add(new Batch<>(
                            Math.min(batchSize, count - drawn), random.split(), sample, observers.apply(sample)));
                }
                Workers.run(meter.threads(), batches.size(), i -> batches.get(i).draw(sampler, current));
                for (Batch<T> batch : batches) {
                    gather.accept(batch.observer(), batch.size());
                }
            }
        } catch (LimitException e) {
            Limits.rethrowIfCancelled(e);
        }
    }

    private record Batch<T extends Observer>(long size, SplittableRandom random, FailureState sample, T observer) {
        void draw(ConditionalSampler sampler, Meter meter) {
            // A copy that this thread made shares no cache line with another batch's.
            SplittableRandom own = random.split();
            for (long i = 0; i < size; i++) {
                sampler.draw(sample, own, meter);
                observer.observe();
            }
        }
    }
}
