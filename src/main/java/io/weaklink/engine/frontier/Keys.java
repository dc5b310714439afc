package io.weaklink.engine.frontier;

/** Operations on the keys of states, each so many words of an array. With one word, the compiler drops the loops. */
final class Keys {
    private static final long HASH_MULTIPLIER = 0x9e3779b97f4a7c15L;

    private Keys() {}

    /** Its high bits are the good ones. */
    static long hash(long[] keys, int at, int words) {
        long hash = (keys[at] ^ (keys[at] >>> 29)) * HASH_MULTIPLIER;
        for (int word = 1; word < words; word++) {
            long mixed = hash ^ keys[at + word];
            hash = (mixed ^ (mixed >>> 29)) * HASH_MULTIPLIER;
        }
        return hash;
    }

    /** Zero if the two are equal. */
    static long difference(long[] one, int oneAt, long[] other, int otherAt, int words) {
        long difference = one[oneAt] ^ other[otherAt];
        for (int word = 1; word < words; word++) {
            difference |= one[oneAt + word] ^ other[otherAt + word];
        }
        return difference;
    }

    static void copy(long[] from, int at, long[] to, int place, int words) {
        to[place] = from[at];
        for (int word = 1; word < words; word++) {
            to[place + word] = from[at + word];
        }
    }
}
