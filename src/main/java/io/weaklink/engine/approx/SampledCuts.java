package io.weaklink.engine.approx;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.FailureState;
import io.weaklink.engine.IntList;
import io.weaklink.engine.Problem;
import io.weaklink.engine.reduce.Reduced;
import io.weaklink.engine.reduce.SeriesParallelTree;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Cuts of any size, read off samples in which a problem fails. The likeliest come up most often, so this finds what a
 * search for small cuts has missed. Each is a true cut, but need not be minimal.
 */
public final class SampledCuts {
    private static final int SAMPLES = 500;
    private static final double SHARE_OF_ROUNDS = 0.5;

    private SampledCuts() {}

    /**
     * Each cut is its elements in ascending order, including those that are never up. When a limit is reached, the cuts
     * found so far are returned.
     */
    public static List<int[]> of(Problem problem, long seed, Meter meter) {
        Reduced reduced = new Reduced(problem, true);
        SplittableRandom random = new SplittableRandom(seed);
        Set<BitSet> cuts = new LinkedHashSet<>();
        for (int i = 0; i < SAMPLES && reduced.required.down() > 0; i++) {
            cuts.add(unfold(IntStream.of(reduced.reduction.required), reduced, random));
        }
        try {
            if (!reduced.isSolved()) {
                addCutsOfCore(reduced, random, meter, cuts);
            }
        } catch (LimitException e) {
            Limits.rethrowIfCancelled(e);
        }
        return cuts.stream().map(cut -> cut.stream().toArray()).toList();
    }

    private static void addCutsOfCore(Reduced reduced, SplittableRandom random, Meter meter, Set<BitSet> cuts) {
        BoundRefiner refiner = new BoundRefiner(reduced.coreProblem(), random.split(), meter);
        refiner.tighten(refiner::wantsBetterSampler, meter.share(SHARE_OF_ROUNDS));
        ConditionalSampler sampler = refiner.sampler();
        FailureState sample = new FailureState(sampler.problem);
        for (int i = 0; i < SAMPLES && sampler.weight > 0; i++) {
            sampler.draw(sample, random, meter);
            if (!sample.works()) {
                BitSet ofCore = new BitSet();
                sample.addCutTo(ofCore);
                cuts.add(unfold(ofCore.stream().map(element -> reduced.core.parts[element]), reduced, random));
            }
        }
    }

    /** Elements that take these parts down: both operands of a parallel part, and one of a series, by its chance. */
    private static BitSet unfold(IntStream parts, Reduced reduced, SplittableRandom random) {
        SeriesParallelTree tree = reduced.reduction.tree;
        IntList pending = new IntList();
        parts.forEach(pending::add);
        BitSet elements = new BitSet();
        while (!pending.isEmpty()) {
            int part = pending.pop();
            if (tree.isElement(part)) {
                elements.set(part);
            } else if (tree.isParallel(part)) {
                pending.add(tree.left(part));
                pending.add(tree.right(part));
            } else {
                double left = reduced.parts.down(tree.left(part));
                double right = reduced.parts.down(tree.right(part));
                pending.add(
                        right == 0 || random.nextDouble() < left / (left + right) ? tree.left(part) : tree.right(part));
            }
        }
        return elements;
    }
}
