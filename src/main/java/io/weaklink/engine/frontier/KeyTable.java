package io.weaklink.engine.frontier;

import io.weaklink.budget.internal.Meter;
import java.util.Arrays;

/** Numbers the distinct keys of states as they come, from {@link States#FIRST}, by open addressing. */
final class KeyTable {
    /** A table up to this size stays in the processor's cache. */
    private static final int CACHED_BITS = 16;

    /** The keys by their numbers. */
    long[] keys = {};

    int size = States.FIRST;

    private final FrontierSpec spec;
    private final Meter meter;

    /** The numbers of keys; 0 is an empty cell. */
    private int[] cells = {};

    private int bits;
    private int indexed = States.FIRST;

    KeyTable(FrontierSpec spec, Meter meter) {
        this.spec = spec;
        this.meter = meter;
    }

    /** Forgets every key, and makes room for that many. */
    void clear(long most) {
        size = States.FIRST;
        makeRoom(most);
        clearCells(bitsFor(most));
    }

    /** Keeps the keys, those that were appended too, and makes room for that many in all. */
    void extend(long most) {
        makeRoom(most);
        if (bitsFor(most) > bits) {
            clearCells(bitsFor(most));
        }
        for (; indexed < size; indexed++) {
            int cell = cellOf(keys, indexed * spec.words());
            while (cells[cell] != 0) {
                cell = nextCell(cell);
            }
            cells[cell] = indexed;
        }
    }

    /** Makes room for that many keys in all, but not yet for looking them up. */
    void makeRoom(long most) {
        long needed = (most + States.FIRST) * spec.words();
        if (keys.length < needed) {
            // Drop the old array first if it holds no key, so that both are never in the heap at once.
            keys = size > States.FIRST ? keys : new long[0];
            keys = Arrays.copyOf(keys, meter.reserveArray(needed + needed / 2, Long.BYTES));
        }
    }

    /** Adds a copy of a key with more bits in its first word, which the caller knows to be new. Returns its number. */
    int append(int number, long firstBits) {
        int words = spec.words();
        Keys.copy(keys, number * words, keys, size * words, words);
        keys[size * words] |= firstBits;
        return size++;
    }

    /** Finds or adds the key that begins there. A settled one has its fixed number. */
    int numberOf(long[] from, int at) {
        long first = from[at];
        if (first < 0) {
            return (int) ~first;
        }
        int words = spec.words();
        int cell = cellOf(from, at);
        for (int found = cells[cell]; found != 0; found = cells[cell]) {
            if (Keys.difference(keys, found * words, from, at, words) == 0) {
                return found;
            }
            cell = nextCell(cell);
        }
        Keys.copy(from, at, keys, size * words, words);
        cells[cell] = size;
        indexed = size + 1;
        return size++;
    }

    /** Reads what the look-ups of so many keys will need, in a loop with no branches, so that cache misses overlap. */
    void prefetch(long[] wanted, int count) {
        if (bits > CACHED_BITS) {
            int words = spec.words();
            long sum = 0;
            for (int i = 0; i < count; i++) {
                sum += keys[cells[cellOf(wanted, i * words)] * words];
            }
            // Stored, or the compiler would drop the loop; the place of a settled state is never read as a key.
            keys[States.JOINED] = sum;
        }
    }

    /** The table never gets more than four fifths full. */
    private static int bitsFor(long most) {
        return Long.SIZE - Long.numberOfLeadingZeros(most * 5 / 4 + 1);
    }

    private void clearCells(int newBits) {
        if (cells.length < 1L << newBits) {
            cells = new int[0];
            cells = new int[meter.reserveArray(1L << newBits, Integer.BYTES)];
        } else {
            Arrays.fill(cells, 0, 1 << newBits, 0);
        }
        bits = newBits;
        indexed = States.FIRST;
    }

    private int cellOf(long[] from, int at) {
        return (int) (Keys.hash(from, at, spec.words()) >>> (Long.SIZE - bits));
    }

    private int nextCell(int cell) {
        return (cell + 1) & ((1 << bits) - 1);
    }
}
