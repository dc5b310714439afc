package io.weaklink.engine.frontier;

/** States with their masses, sorted by where they are bound. One thread writes it, then all read it. */
final class Parcel {
    /** The bins before this one hold the two settled states, under their numbers. */
    static final int FIRST_SHARD = States.FIRST;

    /** Each state's key, then the bits of its mass, which is never zero. */
    final long[] entries;

    /** Where each bin's entries begin, and then where the last ends. */
    final int[] starts;

    /** The distinct states that it was made from. */
    final int sources;

    final double[] settled = new double[FIRST_SHARD];

    Parcel(long[] entries, int[] starts, int sources) {
        this.entries = entries;
        this.starts = starts;
        this.sources = sources;
    }

    /** The words of the states that are not settled. */
    int length() {
        return starts[starts.length - 1] - starts[FIRST_SHARD];
    }

    void addUpSettled(int words) {
        for (int bin = 0; bin < FIRST_SHARD; bin++) {
            double sum = 0;
            for (int at = starts[bin]; at < starts[bin + 1]; at += words + 1) {
                sum += Double.longBitsToDouble(entries[at + words]);
            }
            settled[bin] = sum;
        }
    }
}
