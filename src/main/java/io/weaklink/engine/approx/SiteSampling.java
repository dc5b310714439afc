package io.weaklink.engine.approx;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.SiteEvaluator;
import io.weaklink.engine.SiteProblem;
import io.weaklink.engine.Solution;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.Workers;
import io.weaklink.engine.protection.ServiceTree;
import io.weaklink.engine.protection.SingleFailures;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Estimates every site's unreliability from the same samples. The failures that cut a site off alone are summed
 * exactly, so only the others are sampled. Each sample also shows what every working node and link would cut off, which
 * gives the importance of rare failures without waiting for them.
 *
 * <p>Most of the variance comes from rare cuts that take many users at once. A pilot run finds their elements, which
 * then fail more often, and each sample is weighted back (importance sampling).
 */
public final class SiteSampling {
    /** About twenty milliseconds. */
    private static final int ELEMENTS_PER_BATCH = 2_000_000;

    private static final int BATCHES_AT_ONCE = 8;

    /** Importance needs fewer samples than the sites do, so only one in so many is looked at for it. */
    private static final int SAMPLES_PER_LOOK = 3;

    private static final int PILOT_SAMPLES = 10_000;
    private static final double SHARE_OF_PILOT = 0.15;

    /** The failures that are added to a sample, on average. No weight then exceeds about e to this power. */
    private static final double MORE_FAILURES = 1;

    private static final double MOST_MORE_OFTEN = 0.15;

    private final SiteProblem problem;
    private final double[] users;
    private final SingleFailures singles;
    private final UpDown[] singlesUp;
    private final double[] usualLosses;

    /** Groups and elements that are seldom up. A search cannot show their effect, so samples take turns to flip one. */
    private final int[] flipped;

    /** For each element, how often it is down in the samples. */
    private final double[] drawnDown;

    private final SplittableRandom random;

    /** That of a sample in which nothing is down. */
    private double heaviest = 1;

    private SiteCounts counts;

    public SiteSampling(SiteProblem problem, double[] users, long seed, Meter meter) {
        this.problem = problem;
        this.users = users;
        singles = new SingleFailures(problem, meter.untimed());
        singlesUp = singles.allUp(problem.probabilities);
        usualLosses = singles.usersLost(users);
        flipped = IntStream.range(0, usualLosses.length).filter(this::isFlipped).toArray();
        drawnDown = IntStream.range(0, usualLosses.length)
                .mapToDouble(problem.probabilities::down)
                .toArray();
        random = new SplittableRandom(seed);
        counts = new SiteCounts(problem.topology);
    }

    private boolean isFlipped(int element) {
        return element >= problem.topology.groupElement(0) || problem.probabilities.up(element) < 0.5;
    }

    /**
     * Draws up to that many samples: fewer once they are {@code enough} or the time is up, but always one batch. The
     * outcome does not depend on the number of threads. Call it once.
     */
    public void draw(long count, BooleanSupplier enough, Meter meter) {
        if (count * SHARE_OF_PILOT >= PILOT_SAMPLES) {
            gather(PILOT_SAMPLES, () -> false, count < Long.MAX_VALUE ? meter : meter.share(SHARE_OF_PILOT));
            tilt();
            counts = new SiteCounts(problem.topology);
        }
        gather(count, enough, meter);
    }

    private void tilt() {
        double[] variances = new double[drawnDown.length];
        Arrays.setAll(variances, element -> isFlipped(element) ? 0 : counts.surprises[element] * drawnDown[element]);
        double total = DoubleStream.of(variances).sum();
        for (int element = 0; element < drawnDown.length; element++) {
            if (variances[element] > 0) {
                drawnDown[element] += Math.min(MOST_MORE_OFTEN, MORE_FAILURES * variances[element] / total);
                heaviest *= problem.probabilities.up(element) / (1 - drawnDown[element]);
            }
        }
    }

    private void gather(long count, BooleanSupplier enough, Meter meter) {
        int size = 1 + ELEMENTS_PER_BATCH / drawnDown.length;
        while (counts.samples < count
                && (counts.samples == 0 || (meter.secondsLeft() > 0 && !meter.isStopped() && !enough.getAsBoolean()))) {
            meter.untimed().check();
            long drawn = counts.samples;
            SiteCounts[] batches =
                    new SiteCounts[(int) Math.min(drawn == 0 ? 1 : BATCHES_AT_ONCE, (count - drawn - 1) / size + 1)];
            SplittableRandom[] randoms =
                    Stream.generate(random::split).limit(batches.length).toArray(SplittableRandom[]::new);
            Workers.run(meter.threads(), batches.length, i -> {
                long first = drawn + (long) i * size;
                batches[i] = batch(first, Math.min(size, count - first), randoms[i].split());
            });
            Stream.of(batches).forEach(counts::add);
        }
    }

    private SiteCounts batch(long first, long size, SplittableRandom own) {
        SiteCounts found = new SiteCounts(problem.topology);
        ServiceTree sample = new ServiceTree(problem);
        FailureDraws draws = new FailureDraws(drawnDown, own);
        for (; found.samples < size; found.samples++) {
            double weight = drawInto(sample, draws);
            countSites(sample, weight, found);
            if ((first + found.samples) % SAMPLES_PER_LOOK == 0) {
                countLosses(sample, weight, (first + found.samples) / SAMPLES_PER_LOOK, found);
            }
        }
        return found;
    }

    /** Returns the sample's weight: its probability over that of drawing it. */
    private double drawInto(ServiceTree sample, FailureDraws draws) {
        while (!draws.down.isEmpty()) {
            sample.set(draws.down.pop(), false);
        }
        draws.next();
        double weight = heaviest;
        for (int i = 0; i < draws.down.size(); i++) {
            int element = draws.down.get(i);
            double drawn = drawnDown[element];
            sample.set(element, true);
            if (drawn != problem.probabilities.down(element)) {
                weight *= problem.probabilities.down(element) / drawn * (1 - drawn) / problem.probabilities.up(element);
            }
        }
        sample.search();
        return weight;
    }

    private void countLosses(ServiceTree sample, double weight, long look, SiteCounts found) {
        double[] losses = new double[drawnDown.length];
        double served = sample.addLosses(users, losses);
        for (int element : flipped) {
            losses[element] = 0;
        }
        if (flipped.length > 0) {
            int element = flipped[(int) (look % flipped.length)];
            sample.set(element, !sample.isDown(element));
            sample.search();
            losses[element] = Math.abs(served - usersServed(sample));
            sample.set(element, !sample.isDown(element));
        }
        for (int element = 0; element < losses.length; element++) {
            double surprise = Math.max(0, losses[element] - usualLosses[element]);
            found.losses[element] += weight * losses[element];
            found.surprises[element] += surprise * surprise;
        }
    }

    private double usersServed(ServiceTree sample) {
        double served = 0;
        for (int place = 0; place < sample.size(); place++) {
            served += users[sample.node(place)];
        }
        return served;
    }

    private void countSites(ServiceTree sample, double weight, SiteCounts found) {
        if (sample.size() == singles.tree.size()) {
            return;
        }
        boolean[] bySingle = singles.dependOn(sample::isDown);
        double lost = 0;
        for (int node = 0; node < users.length; node++) {
            if (!sample.isServed(node) && !bySingle[node] && !sample.isDown(node) && singles.tree.isServed(node)) {
                found.cutOff[node] += weight;
                found.squares[node] += weight * weight;
                lost += weight * users[node];
            }
        }
        found.users += lost;
        found.squaresOfUsers += lost * lost;
    }

    public long samples() {
        return counts.samples;
    }

    public SiteEvaluator.Reading reading() {
        double[] unreliability = new double[users.length];
        Arrays.setAll(
                unreliability, node -> Math.min(1, singlesUp[node].down() + counts.cutOff[node] / counts.samples));
        double[] birnbaum = new double[drawnDown.length];
        long looks = (counts.samples + SAMPLES_PER_LOOK - 1) / SAMPLES_PER_LOOK;
        // A node or link shows its effect only while it is up.
        Arrays.setAll(birnbaum, element -> counts.losses[element] / looks / problem.probabilities.up(element));
        for (int i = 0; i < flipped.length; i++) {
            long turns = (looks + flipped.length - 1 - i) / flipped.length;
            birnbaum[flipped[i]] = counts.losses[flipped[i]] / Math.max(1, turns);
        }
        return new SiteEvaluator.Reading(unreliability, birnbaum);
    }

    /** For one node's unreliability. */
    public Solution.Interval interval(int node) {
        return counts.interval(singlesUp[node].down(), counts.cutOff[node], counts.squares[node], heaviest);
    }

    /** For the users cut off. */
    public Solution.Interval intervalOfUsers() {
        double known = 0;
        double exposed = 0;
        for (int node = 0; node < users.length; node++) {
            known += users[node] * singlesUp[node].down();
            exposed += users[node] * singlesUp[node].up();
        }
        return counts.interval(known, counts.users, counts.squaresOfUsers, heaviest * exposed);
    }
}
