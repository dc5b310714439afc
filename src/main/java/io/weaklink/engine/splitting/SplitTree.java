package io.weaklink.engine.splitting;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Folding;
import io.weaklink.engine.IntList;
import io.weaklink.engine.Judge;
import io.weaklink.engine.Workers;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * State splitting, for any monotone criterion (after Doulliez and Jamoulle, 1972). A set of states fails if it has no
 * witness. Else the part with the whole witness up works, and the rest splits by the first element that is down. What
 * is still undecided lies between guaranteed bounds, and once nothing is, they meet.
 *
 * <p>The tree grows in rounds, each of which splits every set above a lower probability than the last. A whole round
 * gives the same tree on any number of threads. Its elements are the parts of a {@link Folding}.
 */
final class SplitTree {
    private static final double FALL_OF_A_ROUND = 2.5;

    /** Sets that are equally likely but for rounding belong to one round. */
    private static final double BELOW_ROUNDING = 1 - 1e-9;

    private static final int SPLITS_BETWEEN_CHECKS = 64;
    private static final int LEAST_FOR_THREADS = 2000;
    private static final int BYTES_OF_A_SPLIT = 80;

    /** The passes recurse once for each element that is down. */
    private static final int MOST_DOWN = 500;

    final Folding folding;
    final ElementProbabilities probabilities;
    final int size;
    final Split root;
    final boolean coversPerfect;

    /** For each element, its weight while it may be up or down: 0 if it is never split on. */
    private final double[] free;

    /** For each element, the chance of being down that it is explored with. A perfect one has the usual chance. */
    private final double[] explored;

    private final Queue<Grower> idle = new ConcurrentLinkedQueue<>();
    private final AtomicLong splits = new AtomicLong();
    private final AtomicLong bytes = new AtomicLong();
    private double threshold = 1;

    /** The share of what is undecided that this round needs to decide; infinite if that is not known. */
    private double enough = Double.POSITIVE_INFINITY;

    /** With {@code coversPerfect}, it also follows the loss of each perfect element alone, for its importance. */
    SplitTree(Folding folding, ElementProbabilities ofElements, boolean coversPerfect) {
        this.folding = folding;
        this.coversPerfect = coversPerfect;
        probabilities = folding.ofParts(ofElements);
        size = folding.parts().length;
        double[] doubtful = IntStream.range(0, size)
                .mapToDouble(probabilities::down)
                .filter(down -> down > 0 && down < 1)
                .sorted()
                .toArray();
        double usual = doubtful.length == 0 ? 0.5 : doubtful[doubtful.length / 2];
        free = Judge.atBest(probabilities, size);
        explored = new double[size];
        for (int element = 0; element < size; element++) {
            // A witness is the better the less it leaves undecided, and the fewer sets that is in.
            double down = probabilities.down(element);
            free[element] += down > 0 || coversPerfect ? down + usual / 2 : 0;
            explored[element] = down > 0 ? down : usual;
        }
        Grower first = new Grower();
        root = first.split(false);
        idle.add(first);
    }

    long splits() {
        return splits.get();
    }

    /** How many elements it may split on. */
    int freeCount() {
        return (int) DoubleStream.of(free)
                .filter(weight -> weight > 0 && weight != Judge.DOWN)
                .count();
    }

    /**
     * Lets the next round end once about so much is left undecided. Many sets are equally likely, so a whole round can
     * go far beyond what is wanted.
     */
    void aimAt(double undecided) {
        enough = 1 - undecided / root.undecided;
    }

    /** Adds rounds until it is complete or no more are wanted. At a limit it throws, and what it has stays true. */
    void grow(BooleanSupplier wantsMore, Meter meter) {
        while (!root.complete && wantsMore.getAsBoolean()) {
            meter.check();
            root.makeRoom();
            try {
                Workers.run(
                        splits() < LEAST_FOR_THREADS ? 1 : meter.threads(),
                        root.elements.length,
                        index -> growBranch(index, meter));
            } finally {
                root.sum(probabilities, explored);
            }
            enough = Double.POSITIVE_INFINITY;
            threshold = Math.min(threshold / FALL_OF_A_ROUND, root.heaviest * BELOW_ROUNDING);
        }
    }

    /** As {@link #grow}, but returns false at a limit. */
    boolean growWithin(BooleanSupplier wantsMore, Meter meter) {
        try {
            grow(wantsMore, meter);
            return true;
        } catch (LimitException e) {
            Limits.rethrowIfCancelled(e);
            return false;
        }
    }

    private void growBranch(int index, Meter meter) {
        Grower grower = idle.poll();
        if (grower == null) {
            grower = new Grower();
        }
        System.arraycopy(free, 0, grower.weights, 0, size);
        double mass = 1;
        for (int i = 0; i < index; i++) {
            grower.weights[root.elements[i]] = 0;
            mass *= probabilities.up(root.elements[i]);
        }
        Split branch = root.child(index);
        grower.wanted = branch == null || enough > 1
                ? Double.POSITIVE_INFINITY
                : enough * mass * probabilities.down(root.elements[index]) * branch.undecided;
        try {
            grower.growChild(root, index, mass, false, 1, meter);
        } finally {
            grower.report();
            idle.add(grower);
        }
    }

    /** One thread's walk down the tree. Its weights are 0 for the elements that are known to be up. */
    private final class Grower {
        private final double[] weights = free.clone();
        private final Judge judge = folding.judges().get();
        private final IntList unknown = new IntList();

        /** The probability that this branch has yet to decide in this round. */
        private double wanted;

        private int newSplits;
        private long newBytes;

        /** Once a perfect element is down, the others stay up. */
        Split split(boolean perfectIsDown) {
            newSplits++;
            int[] witness = judge.witness(weights);
            if (witness == null) {
                return Split.FAILS;
            }
            unknown.clear();
            for (int element : witness) {
                if (weights[element] > 0 && (!perfectIsDown || probabilities.down(element) > 0)) {
                    unknown.add(element);
                }
            }
            if (unknown.isEmpty()) {
                return Split.WORKS;
            }
            Split split = new Split(unknown.toArray());
            split.sum(probabilities, explored);
            newBytes += BYTES_OF_A_SPLIT + 5L * unknown.size();
            return split;
        }

        /** The mass is that of the parent's states in which the earlier elements are up. */
        void growChild(Split parent, int index, double reach, boolean perfectWasDown, int depth, Meter meter) {
            int element = parent.elements[index];
            double mass = reach * explored[element];
            Split child = parent.child(index);
            if (!isDue(child, mass)) {
                return;
            }
            boolean perfectIsDown = perfectWasDown || probabilities.down(element) == 0;
            weights[element] = Judge.DOWN;
            if (child == null) {
                check(depth, meter);
                child = split(perfectIsDown);
                parent.setChild(index, child);
                wanted -= mass * (1 - child.undecided);
            }
            if (isDue(child, mass)) {
                growChildren(child, mass, perfectIsDown, depth + 1, meter);
            }
        }

        /** Whether this round has anything to split there. Most sets have not, and are not entered. */
        private boolean isDue(@Nullable Split set, double mass) {
            return wanted >= 0 && (set == null ? mass >= threshold : !set.complete && mass * set.heaviest >= threshold);
        }

        private void growChildren(Split split, double mass, boolean perfectIsDown, int depth, Meter meter) {
            double reach = mass;
            try {
                for (int i = 0; i < split.elements.length; i++) {
                    growChild(split, i, reach, perfectIsDown, depth, meter);
                    weights[split.elements[i]] = 0;
                    reach *= probabilities.up(split.elements[i]);
                }
            } finally {
                split.sum(probabilities, explored);
            }
            for (int element : split.elements) {
                weights[element] = free[element];
            }
        }

        private void check(int depth, Meter meter) {
            if (depth > MOST_DOWN) {
                throw new LimitException(LimitException.Limit.SIZE, "too many elements are down at once to split on");
            } else if (newSplits >= SPLITS_BETWEEN_CHECKS) {
                report();
                meter.check();
                meter.reserve(0);
                // The collector needs room to move so many small objects.
                if (bytes.get() > Runtime.getRuntime().maxMemory() / 3) {
                    throw Limits.outOfMemory();
                }
            }
        }

        void report() {
            splits.addAndGet(newSplits);
            bytes.addAndGet(newBytes);
            newSplits = 0;
            newBytes = 0;
        }
    }
}
