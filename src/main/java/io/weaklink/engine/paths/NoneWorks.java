package io.weaklink.engine.paths;

import io.weaklink.budget.internal.Meter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits the event "none of these sets of variables is wholly up" into mutually exclusive products, one at a time. A
 * product negates whole sets rather than single variables (Heidtmann, 1989), which gives far fewer of them.
 */
final class NoneWorks {
    /**
     * Every variable of {@code up} is up, and each set in {@code broken} has one down. No two of them overlap, so their
     * probabilities multiply.
     *
     * @param settled how many of the sets are known to fail in this product
     */
    record Product(BitSet up, List<BitSet> broken, int settled) {}

    private final List<BitSet> sets;
    private final Meter meter;
    private final Deque<Product> open = new ArrayDeque<>();
    private final BitSet scratch = new BitSet();

    NoneWorks(List<BitSet> sets, Meter meter) {
        this.sets = sets;
        this.meter = meter;
        open.push(new Product(new BitSet(), List.of(), 0));
    }

    /** The next product, or null after the last. */
    @Nullable
    Product next() {
        while (!open.isEmpty()) {
            meter.check();
            Product product = open.pop();
            int index = product.settled();
            while (index < sets.size() && implies(product, sets.get(index))) {
                index++;
            }
            if (index == sets.size()) {
                return product;
            }
            split(product, index);
        }
        return null;
    }

    /** Whether the set fails whenever the product holds. */
    private boolean implies(Product product, BitSet set) {
        for (BitSet broken : product.broken()) {
            if (contains(set, broken, scratch)) {
                return true;
            }
        }
        return false;
    }

    static boolean contains(BitSet whole, BitSet part, BitSet scratch) {
        scratch.clear();
        scratch.or(part);
        scratch.andNot(whole);
        return scratch.isEmpty();
    }

    /** Queues the ways in which a set can fail: in its overlap with each broken set in turn, or elsewhere. */
    private void split(Product product, int index) {
        BitSet rest = without(sets.get(index), product.up());
        BitSet up = product.up();
        List<BitSet> broken = new ArrayList<>(product.broken());
        for (int i = 0; i < broken.size(); i++) {
            if (broken.get(i).intersects(rest)) {
                BitSet outside = without(broken.get(i), rest);
                BitSet overlap = without(broken.get(i), outside);
                broken.set(i, overlap);
                open.push(new Product(up, new ArrayList<>(broken), index + 1));
                broken.set(i, outside);
                rest.andNot(overlap);
                up = (BitSet) up.clone();
                up.or(overlap);
            }
        }
        if (!rest.isEmpty()) {
            broken.add(rest);
            open.push(new Product(up, broken, index + 1));
        }
    }

    static BitSet without(BitSet set, BitSet removed) {
        BitSet rest = (BitSet) set.clone();
        rest.andNot(removed);
        return rest;
    }
}
