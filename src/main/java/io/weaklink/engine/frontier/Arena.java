package io.weaklink.engine.frontier;

import io.weaklink.budget.internal.Meter;
import java.util.ArrayList;
import java.util.List;

/** Room for the parcels of one step, cut from a few arrays that are reused and too large for the collector to move. */
final class Arena {
    /** Just under eight megabytes, so that with its header a slab fills whole regions of the heap. */
    private static final int SLAB = (1 << 20) - 8;

    private final Meter meter;
    private final List<long[]> slabs = new ArrayList<>();
    private int current;
    private int used;

    Arena(Meter meter) {
        this.meter = meter;
    }

    /** Frees every parcel. */
    synchronized void clear() {
        current = 0;
        used = 0;
    }

    /** A parcel whose bins have these sizes, in words. */
    Parcel parcel(int[] sizes, int sources) {
        int length = 0;
        for (int size : sizes) {
            length += size;
        }
        long[] slab;
        int start;
        synchronized (this) {
            while (current < slabs.size() && slabs.get(current).length - used < length) {
                current++;
                used = 0;
            }
            if (current == slabs.size()) {
                // Several parcels to a slab waste less at its end.
                slabs.add(new long[meter.reserveArray(Math.max(SLAB, 4L * length), Long.BYTES)]);
            }
            slab = slabs.get(current);
            start = used;
            used += length;
        }
        int[] starts = new int[sizes.length + 1];
        starts[0] = start;
        for (int bin = 0; bin < sizes.length; bin++) {
            starts[bin + 1] = starts[bin] + sizes[bin];
        }
        return new Parcel(slab, starts, sources);
    }
}
