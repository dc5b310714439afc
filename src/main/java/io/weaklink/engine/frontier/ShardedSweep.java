package io.weaklink.engine.frontier;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Carries a {@link Sweep} on when its table has outgrown the processor's cache, on all threads.
 *
 * <p>States are split by hash into shards that each fit the cache. A thread gathers one shard, takes the step, and
 * sorts the successors by shard into a {@link Parcel}, so main memory is only read and written in runs. The number of
 * shards and the order of every sum depend on the states alone: any number of threads gives the same digits.
 */
final class ShardedSweep {
    /** The average step must have this many states, since a smaller table fits the cache without shards. */
    private static final int FEWEST_STATES_A_STEP = 100_000;

    /** Taking over early lets the loops be compiled while the steps are still short. */
    private static final int FEWEST_STATES_NOW = 5000;

    /** About a second's work. With less, compiling this class's loops costs more than they save. */
    private static final double FEWEST_STATES_AHEAD = 2e7;

    /** Smaller shards make the runs in a parcel too short for the processor to read ahead. */
    private static final int WORDS_PER_SHARD = 100_000;

    private static final int MOST_SHARD_BITS = 10;

    private final FrontierSpec spec;
    private final ElementProbabilities probabilities;
    private final Meter meter;
    private final int wordsPerShard;
    private final List<Step.Flag> flags = new ArrayList<>();
    private final ShardWorker[] workers;
    private List<Parcel> received;
    private Arena inUse;
    private Arena spare;
    private int shardBits;
    private int size;
    private double joined;
    private double apart;

    ShardedSweep(Sweep begun, ElementProbabilities probabilities, Meter meter) {
        this(begun, probabilities, meter, WORDS_PER_SHARD);
    }

    ShardedSweep(Sweep begun, ElementProbabilities probabilities, Meter meter, int wordsPerShard) {
        this.probabilities = probabilities;
        this.meter = meter;
        this.wordsPerShard = wordsPerShard;
        spec = begun.states().spec;
        workers = new ShardWorker[Math.min(meter.threads(), 1 << MOST_SHARD_BITS)];
        inUse = new Arena(meter);
        spare = new Arena(meter);
        size = begun.size();
        double[] mass = begun.mass();
        joined = mass[States.JOINED];
        apart = mass[States.APART];
        int words = spec.words();
        long[] entries = new long[meter.reserveArray(size * (words + 1L), Long.BYTES)];
        int length = 0;
        for (int state = States.FIRST; state < size; state++) {
            if (mass[state] > 0) {
                Keys.copy(begun.states().keys(), state * words, entries, length, words);
                entries[length + words] = Double.doubleToRawLongBits(mass[state]);
                length += words + 1;
            }
        }
        received = List.of(new Parcel(entries, new int[] {0, 0, 0, length}, size));
    }

    static boolean pays(int states, double statesAhead, int stepsAhead) {
        return states > FEWEST_STATES_NOW
                && statesAhead > Math.max(FEWEST_STATES_AHEAD, (double) FEWEST_STATES_A_STEP * stepsAhead);
    }

    /** The states that the last link's step began with. */
    int size() {
        return size;
    }

    /** The probabilities of the states that have ended joined or apart. After the last step, all have. */
    UpDown result() {
        return new UpDown(joined, apart);
    }

    void take(Step step) {
        if (step instanceof Step.Flag flag) {
            flags.add(flag);
            return;
        }
        Parcel[] sent = new Parcel[1 << shardBits];
        shardBits = nextShardBits();
        Arena target = spare;
        spare = inUse;
        inUse = target;
        target.clear();
        AtomicInteger next = new AtomicInteger();
        Workers.run(workers.length, Math.min(workers.length, sent.length), thread -> {
            if (workers[thread] == null) {
                workers[thread] = new ShardWorker(spec, probabilities, meter);
            }
            for (int shard = next.getAndIncrement(); shard < sent.length; shard = next.getAndIncrement()) {
                sent[shard] = workers[thread].take(received, shard, flags, (Step.Link) step, shardBits, target);
            }
        });
        received = List.of(sent);
        flags.clear();
        settle();
    }

    private void settle() {
        double newlyJoined = 0;
        double newlyApart = 0;
        size = 0;
        for (Parcel parcel : received) {
            newlyJoined += parcel.settled[States.JOINED];
            newlyApart += parcel.settled[States.APART];
            size += parcel.sources;
        }
        joined += newlyJoined;
        apart += newlyApart;
    }

    private int nextShardBits() {
        long words = 0;
        for (Parcel parcel : received) {
            words += parcel.length();
        }
        // Each flag doubles the states.
        int bits = Long.SIZE - Long.numberOfLeadingZeros(words / wordsPerShard) + Math.min(2, flags.size());
        return Math.min(MOST_SHARD_BITS, bits);
    }
}
