package io.weaklink.engine;

import java.util.Arrays;

/** A growable list, or stack, of unboxed integers. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[index];
    }

    void set(int index, int item) {
        items[index] = item;
    }

    public int pop() {
        return items[--size];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    /** The items in ascending order, each once. */
    public int[] toSortedSet() {
        int[] sorted = toArray();
        Arrays.sort(sorted);
        int distinct = 0;
        for (int item : sorted) {
            if (distinct == 0 || sorted[distinct - 1] != item) {
                sorted[distinct++] = item;
            }
        }
        return distinct == size ? sorted : Arrays.copyOf(sorted, distinct);
    }
}
