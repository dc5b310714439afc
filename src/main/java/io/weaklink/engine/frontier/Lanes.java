package io.weaklink.engine.frontier;

/** Operations on all the equal-sized fields of a {@code long} at once. */
final class Lanes {
    private Lanes() {}

    /** The lowest bit of each of the first {@code count} lanes. */
    static long ones(int count, int bits) {
        long ones = 0;
        for (int lane = 0; lane < count; lane++) {
            ones |= 1L << (lane * bits);
        }
        return ones;
    }

    static int get(long word, int lane, int bits) {
        return (int) (word >>> (lane * bits)) & ((1 << bits) - 1);
    }

    static long with(long word, int lane, int bits, int value) {
        return word ^ ((long) (get(word, lane, bits) ^ value) << (lane * bits));
    }

    /** The lowest bit of every lane that holds the value, among the lanes in {@code ones}. */
    static long holding(long word, long ones, int bits, int value) {
        long difference = word ^ (ones * value);
        long lowBits = ones * ((1 << (bits - 1)) - 1);
        // Adding the low bits carries into a lane's top bit unless they were all zero.
        long nonZero = ((difference & lowBits) + lowBits) | difference;
        return (~nonZero >>> (bits - 1)) & ones;
    }

    /** The word with every lane that holds {@code old} holding {@code replacement} instead. */
    static long replace(long word, long ones, int bits, int old, int replacement) {
        return word ^ (holding(word, ones, bits, old) * (old ^ replacement));
    }
}
