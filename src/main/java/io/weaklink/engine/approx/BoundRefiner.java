package io.weaklink.engine.approx;

import io.weaklink.budget.LimitException;
import io.weaklink.budget.internal.Limits;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.FailureState;
import io.weaklink.engine.Problem;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.Workers;
import io.weaklink.engine.frontier.DecisionDiagram;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on the unreliability of a core from both sides, in rounds of growing work. Each round sweeps a {@link
 * Subnetwork} for an upper bound, a {@link Contraction} for a lower one, and, while that keeps up, the whole core for
 * both. Samples only choose what is swept, so the bounds hold whatever is drawn.
 *
 * <p>Work is counted in states, not seconds, so a round's outcome depends on neither the clock nor the threads.
 */
final class BoundRefiner {

    private static final long FIRST_WORK = 20_000;

    /** The largest sweep that is kept for sampling from. */
    private static final long MOST_DIAGRAM_WORK =
            Math.min(6_000_000, Runtime.getRuntime().maxMemory() / 300);

    /** A state costs about as much as this many elements of a sample. */
    private static final int ELEMENTS_PER_STATE = 4;

    /** Within this ratio, four samples in five are failures, and a better sampler would save little. */
    private static final double ENOUGH_FOR_SAMPLING = 1.25;

    /** Refining stops after this many large rounds in a row that each leave {@link #IDLE_SHARE} of the interval. */
    private static final int MOST_IDLE_ROUNDS = 3;

    private static final double IDLE_SHARE = 0.98;

    private static final int FEWEST_SAMPLES = 24;

    /** The subnetwork stops growing for a round once this many detours take more samples than their gain is worth. */
    private static final int DETOURS_TO_JUDGE = 8;

    /** The share of the interval that a sweep may drop just to save time. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Problem problem;
    private final SplittableRandom random;
    private final Subnetwork subnetwork;
    private final Contraction contraction;
    private long work;
    private double lower;
    private double upper = 1;
    private @Nullable UpDown exact;
    private ConditionalSampler sampler;
    private @Nullable BinomialEstimate tally;
    private double droppedOfSubnetwork;
    private double droppedOfWhole;
    private long workOfWhole;

    /** Begins with a tree and the terminals' surroundings, which takes about linear time and is never cut short. */
    BoundRefiner(Problem problem, SplittableRandom random, Meter meter) {
        this.problem = problem;
        this.random = random;
        work = Math.max(FIRST_WORK, 8L * problem.topology().elementCount());
        subnetwork = new Subnetwork(problem);
        contraction = new Contraction(problem);
        Meter untimed = meter.untimed();
        DecisionDiagram diagram = new DecisionDiagram(false, untimed);
        sampler = new ConditionalSampler(
                problem, new PrunedSweep(subnetwork.problem(), work, 0, untimed, diagram), diagram);
        upper = sampler.weight;
        lower = contraction.someTerminalIsCutOff();
        attempt(() -> raise(new PrunedSweep(contraction.problem(), FIRST_WORK, 0, untimed, null).lower()));
    }

    synchronized double lower() {
        return Math.min(lower, upper);
    }

    synchronized double upper() {
        return upper;
    }

    /** Null unless a sweep of the whole dropped nothing. */
    synchronized @Nullable UpDown exact() {
        return exact;
    }

    /** The best so far. */
    synchronized ConditionalSampler sampler() {
        return sampler;
    }

    /** The samples of the last round, which are as good an estimate as any others. */
    synchronized @Nullable BinomialEstimate tally() {
        return tally;
    }

    /** Whether the next round can still improve the sampler. */
    boolean improvesSampler() {
        return work <= MOST_DIAGRAM_WORK;
    }

    boolean wantsBetterSampler() {
        return improvesSampler() && sampler().weight > ENOUGH_FOR_SAMPLING * lower();
    }

    /** Takes rounds while they are wanted and pay. Returns false if the time ran out first. */
    boolean tighten(BooleanSupplier wanted, Meter meter) {
        int idle = 0;
        double seconds = 0;
        try {
            while (wanted.getAsBoolean() && exact() == null && upper() > lower() && idle < MOST_IDLE_ROUNDS) {
                double left = meter.secondsLeft();
                double gap = upper() - lower();
                if (left < seconds) {
                    return false;
                }
                round(meter);
                seconds = left - meter.secondsLeft();
                idle = upper() - lower() > IDLE_SHARE * gap && !improvesSampler() ? idle + 1 : 0;
            }
            return true;
        } catch (LimitException e) {
            Limits.rethrowIfCancelled(e);
            return false;
        }
    }

    /** If the time runs out, what one side has found by then is kept. */
    void round(Meter meter) {
        ConditionalSampler source = sampler();
        double before = upper();
        double gap = before - lower();
        SplittableRandom forUpper = random.split();
        SplittableRandom forLower = random.split();
        Runnable[] sides = {
            () -> fromAbove(source, gap, forUpper.split(), meter),
            () -> fromBelow(source, gap, forLower.split(), meter),
            () -> fromBothSides(gap, meter)
        };
        Workers.run(meter.threads(), sides.length, side -> attempt(sides[side]));
        // While the upper bound still falls steeply, the subnetwork needs more links rather than more work.
        work *= upper() < before / 8 && droppedOfSubnetwork < upper() / 8 ? 1 : 2;
    }

    /** A sweep that is too large for the states or the heap leaves the bounds as they are. */
    private static void attempt(Runnable side) {
        try {
            side.run();
        } catch (LimitException e) {
            if (e.limit() == LimitException.Limit.TIME || e.limit() == LimitException.Limit.CANCELLED) {
                throw e;
            }
        } catch (OutOfMemoryError ignored) {
            // Its tables are garbage by now.
        }
    }

    private long samplesPerRound() {
        return Math.max(
                FEWEST_SAMPLES, work * ELEMENTS_PER_STATE / problem.topology().elementCount());
    }

    private void fromAbove(ConditionalSampler source, double gap, SplittableRandom own, Meter meter) {
        // More links widen the sweep, so a detour must be worth about as much as the mass that the sweep drops.
        double tolerated = Math.max(droppedOfSubnetwork / 2, gap / 64);
        double samplesToJudge = DETOURS_TO_JUDGE * source.weight / tolerated;
        FailureState sample = new FailureState(problem);
        int detours = 0;
        long judged = 0;
        for (long left = samplesPerRound(); left > 0 && judged < samplesToJudge; left--) {
            source.draw(sample, own, meter);
            judged++;
            if (subnetwork.learnFrom(sample) && ++detours == DETOURS_TO_JUDGE) {
                detours = 0;
                judged = 0;
            }
        }
        DecisionDiagram diagram = improvesSampler() ? new DecisionDiagram(false, meter) : null;
        // If the sweep cannot be done, the subnetwork must not grow further.
        droppedOfSubnetwork = 1;
        PrunedSweep sweep = new PrunedSweep(subnetwork.problem(), work, gap * NEGLIGIBLE, meter, diagram);
        droppedOfSubnetwork = sweep.dropped();
        cap(sweep, diagram);
    }

    private void fromBelow(ConditionalSampler source, double gap, SplittableRandom own, Meter meter) {
        FailureState sample = new FailureState(problem);
        long samples = samplesPerRound();
        long failures = 0;
        for (long i = 0; i < samples; i++) {
            source.draw(sample, own, meter);
            failures += contraction.learnFrom(sample) ? 1 : 0;
        }
        synchronized (this) {
            tally = new BinomialEstimate(source.weight, samples, failures);
        }
        double negligible = Math.min(gap, lower()) * NEGLIGIBLE;
        PrunedSweep sweep = new PrunedSweep(contraction.problem(), work / 2, negligible, meter, null);
        raise(sweep.lower());
    }

    /** Tried again only when the work has grown enough that it might beat the other two. */
    private void fromBothSides(double gap, Meter meter) {
        double growth = (double) work / Math.max(1, workOfWhole);
        if (work == workOfWhole || droppedOfWhole > gap * growth * growth) {
            return;
        }
        workOfWhole = work;
        droppedOfWhole = Double.POSITIVE_INFINITY;
        DecisionDiagram diagram = improvesSampler() ? new DecisionDiagram(false, meter) : null;
        PrunedSweep sweep = new PrunedSweep(problem, work, Math.min(gap, lower()) * NEGLIGIBLE, meter, diagram);
        droppedOfWhole = sweep.dropped();
        synchronized (this) {
            exact = sweep.exact();
        }
        raise(sweep.lower());
        cap(sweep, diagram);
    }

    private synchronized void raise(double bound) {
        lower = Math.max(lower, bound);
    }

    private void cap(PrunedSweep sweep, @Nullable DecisionDiagram diagram) {
        ConditionalSampler offered = diagram == null ? null : new ConditionalSampler(problem, sweep, diagram);
        synchronized (this) {
            upper = Math.min(upper, offered == null ? sweep.upper() : offered.weight);
            if (offered != null && offered.weight < sampler.weight) {
                sampler = offered;
            }
        }
    }
}
