package io.weaklink.engine.approx;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.FailureState;
import io.weaklink.engine.IntList;
import io.weaklink.engine.Problem;
import io.weaklink.engine.frontier.DecisionDiagram;
import io.weaklink.engine.frontier.States;
import io.weaklink.engine.reduce.Reduced;
import io.weaklink.engine.reduce.SeriesParallelTree;
import java.util.SplittableRandom;

/**
 * Draws samples in which a subnetwork is not known to work: its pruned sweep ends apart, or in a dropped state. Every
 * failure of the whole network is such a sample, so the unreliability is {@link #weight} times the share of the samples
 * in which the whole fails. That share depends on how good the subnetwork is, not on how rare a failure is.
 *
 * <p>Samples are independent and have exactly their conditional distribution, so the count of failures is binomial.
 * Immutable, and safe to share between threads.
 */
final class ConditionalSampler {
    final Problem problem;

    /** The probability of the event that samples are drawn from. */
    final double weight;

    private final Reduced subnetwork;
    private final DecisionDiagram diagram;

    /** The sweep must be of this problem with some links taken out, and must have filled the diagram. */
    ConditionalSampler(Problem problem, PrunedSweep sweep, DecisionDiagram diagram) {
        this.problem = problem;
        this.diagram = diagram;
        subnetwork = sweep.reduced;
        weight = subnetwork.down(subnetwork.isSolved() ? 0 : diagram.conditionOnFailure(subnetwork.probabilities));
    }

    /** Draws every element freely, then redraws those that the condition bears on. */
    void draw(FailureState sample, SplittableRandom random, Meter meter) {
        meter.check();
        boolean[] down = sample.down;
        ElementProbabilities probabilities = problem.probabilities();
        for (int element = 0; element < down.length; element++) {
            down[element] = random.nextDouble() < probabilities.down(element);
        }
        IntList pending = new IntList();
        boolean requiredDown = random.nextDouble() < subnetwork.required.down() / weight;
        decide(subnetwork.reduction.required, requiredDown, pending);
        int state = requiredDown ? States.APART : States.FIRST;
        for (int step = 0; step < diagram.layers().size() && state != States.APART; step++) {
            DecisionDiagram.Layer layer = diagram.layers().get(step);
            boolean isDown = random.nextDouble() < layer.mass()[state];
            decide(subnetwork.core.parts[layer.element()], isDown, pending);
            state = (isDown ? layer.ifDown() : layer.ifUp())[state];
        }
        while (!pending.isEmpty()) {
            int decision = pending.pop();
            unfold(decision >> 1, (decision & 1) == 1, pending, down, random);
        }
    }

    private static void decide(int part, boolean isDown, IntList pending) {
        if (part != SeriesParallelTree.SURE) {
            pending.add(2 * part + (isDown ? 1 : 0));
        }
    }

    /** Passes what is decided of a part on to its operands. One that is not decided keeps its free draw. */
    private void unfold(int part, boolean isDown, IntList pending, boolean[] down, SplittableRandom random) {
        SeriesParallelTree tree = subnetwork.reduction.tree;
        if (tree.isElement(part)) {
            down[part] = isDown;
            return;
        }
        int left = tree.left(part);
        ElementProbabilities parts = subnetwork.parts;
        if (tree.isParallel(part) == isDown) {
            decide(left, isDown, pending);
            decide(tree.right(part), isDown, pending);
        } else if (random.nextDouble()
                < (isDown ? parts.down(left) / parts.down(part) : parts.up(left) / parts.up(part))) {
            decide(left, isDown, pending);
        } else {
            decide(left, !isDown, pending);
            decide(tree.right(part), isDown, pending);
        }
    }
}
