package io.weaklink.engine;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.Meter;
import java.util.Arrays;

/**
 * The distinct states of a sweep between two steps, numbered, and the rule that takes them to the next step. It knows
 * nothing of probabilities.
 *
 * <p>Each frontier node has a <em>lane</em>. A set of joined nodes is led by the member that leaves the frontier last:
 * the leader's lane says whether the set holds a terminal ({@link #MARKED}) or not ({@link #PLAIN}), and the others
 * point at the leader's slot. A node that is down points at itself. Equal states are thus equal bit for bit, with no
 * renaming, and a marked leader that leaves has lost its terminal for good.
 */
abstract sealed class States permits PackedStates, WideStates {
    /** The state in which all terminals are joined. It and {@link #APART} have the same number at every step. */
    static final int JOINED = 0;

    static final int APART = 1;

    /** The number of the first undecided state. */
    static final int FIRST = 2;

    /** A successor that the caller wants found. */
    static final int WANTED = -1;

    static final int PLAIN = 0;
    static final int MARKED = 1;

    /** A lane points at a slot by holding its number plus this. */
    static final int POINTER = 2;

    static final long HASH_MULTIPLIER = 0x9e3779b97f4a7c15L;

    /** States between checks of the clock. Short calls also let the compiler optimise the loop sooner. */
    static final int CHUNK = 256;

    private static final int LONGEST_ARRAY = 1 << 30;

    /** The states that the current step starts from, {@link #words} longs each. */
    long[] sources = {};

    long[] keys;
    int size = FIRST + 1;

    /** Open addressing on the numbers of states; 0 is an empty cell. */
    int[] table = {};

    /** Whether the current step leaves every state where it is, and only adds more. */
    boolean keepsStates;

    int tableBits;
    final int words;

    private final Meter meter;
    private long[] spare = {};
    private int indexed = FIRST;

    /** Starts with one undecided state, the empty frontier. */
    States(int words, Meter meter) {
        this.words = words;
        this.meter = meter;
        keys = new long[size * words];
    }

    static States startOf(Schedule schedule, Meter meter) {
        return PackedStates.fit(schedule) ? new PackedStates(schedule, meter) : new WideStates(schedule, meter);
    }

    int size() {
        return size;
    }

    /**
     * Takes the step. Where {@code ifUp} or {@code ifDown} holds {@link #WANTED} for a state, it receives the number of
     * that state's successor. With {@code tidy}, no state outlives a link's step unless it is wanted.
     */
    void advance(Step step, boolean tidy, int[] ifUp, int[] ifDown) {
        int count = size;
        if (step instanceof Step.Flag flag) {
            keys = withRoomToDouble(keys, count);
            raiseFlag(flag.flag(), ifUp, ifDown);
            return;
        }
        Step.Link link = (Step.Link) step;
        keepsStates = link.keepsStates() && !tidy;
        prepareTable();
        for (int from = FIRST; from < count; from += CHUNK) {
            meter.check();
            decide(link, from, Math.min(count, from + CHUNK), ifUp, ifDown);
        }
        indexed = size;
    }

    /** No two successors of this step are equal, so none is looked up. */
    private void raiseFlag(int flag, int[] ifUp, int[] ifDown) {
        long bit = flagBits(1L << flag);
        int count = size;
        for (int state = FIRST; state < count; state++) {
            ifUp[state] = state;
            if (ifDown[state] == WANTED) {
                for (int word = 0; word < words; word++) {
                    keys[size * words + word] = keys[state * words + word];
                }
                keys[size * words] |= bit;
                ifDown[state] = size++;
            }
        }
    }

    private void prepareTable() {
        // A step at most doubles the states, so the table never gets more than four fifths full.
        int bits = Long.SIZE - Long.numberOfLeadingZeros(size * 5L / 2);
        if (!keepsStates || bits > tableBits) {
            clearTable(bits);
        }
        if (keepsStates) {
            keys = withRoomToDouble(keys, size);
            sources = keys;
            for (; indexed < size; indexed++) {
                index(indexed);
            }
        } else {
            sources = keys;
            keys = withRoomToDouble(spare, 0);
            spare = sources;
            size = FIRST;
        }
    }

    private void clearTable(int bits) {
        if (table.length < 1L << bits) {
            table = new int[0];
            table = new int[reserve(1L << bits, Integer.BYTES)];
        } else {
            Arrays.fill(table, 0, 1 << bits, 0);
        }
        tableBits = bits;
        indexed = FIRST;
    }

    private long[] withRoomToDouble(long[] array, int statesToKeep) {
        long needed = 2L * size * words;
        if (array.length >= needed) {
            return array;
        }
        long[] larger = new long[reserve(needed + needed / 2, Long.BYTES)];
        System.arraycopy(array, 0, larger, 0, statesToKeep * words);
        return larger;
    }

    private int reserve(long length, int bytesEach) {
        if (length > LONGEST_ARRAY) {
            throw new LimitException(LimitException.Limit.SIZE, "one step has more states than an array can hold");
        }
        meter.reserve(length * bytesEach);
        return (int) length;
    }

    private void index(int state) {
        int cell = cellOf(hash(state));
        while (table[cell] != 0) {
            cell = nextCell(cell);
        }
        table[cell] = state;
    }

    final int cellOf(long hash) {
        return (int) (hash >>> (Long.SIZE - tableBits));
    }

    final int nextCell(int cell) {
        return (cell + 1) & ((1 << tableBits) - 1);
    }

    abstract long hash(int state);

    /** Where these flags are in a state's first word. */
    abstract long flagBits(long flags);

    /** Finds the wanted successors of the sources numbered {@code from} up to {@code to}. */
    abstract void decide(Step.Link step, int from, int to, int[] ifUp, int[] ifDown);
}
