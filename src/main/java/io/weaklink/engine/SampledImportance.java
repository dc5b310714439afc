package io.weaklink.engine;

import io.weaklink.budget.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Estimates the importance of every element from samples in which the network fails: an element's criticality is the
 * share of them in which its repair alone would help.
 *
 * <p>An element that is perfect, or nearly, would never be seen down. So it is made to fail a little more often, and
 * each sample is weighted by how much likelier that made it.
 */
public final class SampledImportance {
    /** Times the tolerance of the bounds; by default enough for a criticality to a third of a percentage point. */
    private static final double SAMPLES = 10;

    private static final double SHARE_OF_ROUNDS = 0.5;

    private static final double ROUNDING = 1e-12;
    private static final int FEW_FAILURES = 100;

    /**
     * What was found.
     *
     * @param rough whether so few samples failed that it says little
     */
    public record Result(Importance importance, boolean rough) {}

    private final Reduced reduced;
    private final Problem raised;

    /** For each element, the true odds of its being down over those that are drawn from. */
    private final double[] oddsRatios;

    private double weightIfAllUp = 1;

    /** For each element, the weight of the samples in which it was pivotal, leaving out its own odds ratio. */
    private final double[] pivotal;

    private double failed;
    private long failures;
    private long samples;

    private SampledImportance(Reduced reduced, double unreliability, Meter meter) {
        this.reduced = reduced;
        Chances chances = reduced.chances.copy();
        oddsRatios = new double[reduced.core.parts.length];
        pivotal = new double[oddsRatios.length];
        Arrays.fill(oddsRatios, 1);
        double least = leastDown(unreliability);
        int[] sizes = new int[oddsRatios.length];
        for (int element = 0; element < sizes.length; element++) {
            sizes[element] = chances.down(element) < least && reduced.core.parts[element] != Formula.SURE ? 1 : 2;
        }
        // Raised, an element that all depends on would fill every sample; and its importance is known without them.
        for (int[] cut : new CoreCuts(reduced.core, sizes, meter).upTo(1)) {
            Arrays.stream(cut).forEach(element -> sizes[element] = 2);
        }
        for (int element = 0; element < sizes.length; element++) {
            if (sizes[element] == 1) {
                double upRatio = chances.up(element) / (1 - least);
                oddsRatios[element] = chances.down(element) / least / upRatio;
                weightIfAllUp *= upRatio;
                chances.set(element, 1 - least, least);
            }
        }
        raised = reduced.coreProblem().with(chances);
    }

    /**
     * Scaled to agree with the given result. The Birnbaum measure of a single point of failure is left for the caller,
     * who knows it better.
     */
    public static Result of(Problem problem, Odds whole, Approximation.Goal goal, Meter meter) {
        Reduced reduced = new Reduced(problem, true);
        if (reduced.isSolved()) {
            return new Result(
                    reduced.importance(new Importance(reduced.core.parts.length, Odds.SURE))
                            .scaledTo(whole),
                    false);
        }
        SampledImportance sampled = new SampledImportance(reduced, whole.down(), meter.untimed());
        Importance inCore = sampled.estimate(goal, meter);
        Odds required = reduced.required;
        double ofCore = required.down() < 0.5
                ? (whole.down() - required.down()) / required.up()
                : 1 - whole.up() / required.up();
        // Unless the core's share is lost in rounding, the given result knows it better than these samples do.
        if (ofCore > ROUNDING * whole.down()) {
            inCore = inCore.scaledTo(new Odds(Math.max(0, 1 - ofCore), Math.min(1, ofCore)));
        }
        boolean rough = sampled.failures < FEW_FAILURES && ofCore > whole.down() / FEW_FAILURES;
        return new Result(reduced.importance(inCore).scaledTo(whole), rough);
    }

    /** Low enough that most samples have no raised element down, and that pairs of them do not outweigh real cuts. */
    private double leastDown(double unreliability) {
        double[] downs = new double[oddsRatios.length];
        Arrays.setAll(downs, reduced.chances::down);
        double[] doubtful =
                Arrays.stream(downs).filter(down -> down > 0).sorted().toArray();
        double median = doubtful.length == 0 ? 0 : doubtful[doubtful.length / 2];
        return Math.min(Math.min(median, 0.5 / downs.length), unreliability > 0 ? Math.sqrt(unreliability) / 4 : 1);
    }

    private Importance estimate(Approximation.Goal goal, Meter meter) {
        SplittableRandom random = new SplittableRandom(~goal.seed());
        Squeeze squeeze = new Squeeze(raised, random.split(), meter);
        squeeze.tighten(squeeze::wantsBetterSampler, meter.share(SHARE_OF_ROUNDS));
        Sampler sampler = squeeze.sampler();
        if (sampler.weight == 0) {
            return new Importance(pivotal.length, Odds.SURE);
        }
        double waste = Math.min(100, sampler.weight / squeeze.lower());
        long count = goal.samples() > 0 ? goal.samples() : (long) (SAMPLES / goal.tolerance() * waste);
        Sampling.run(sampler, count, random.split(), meter, Observer::new, this::gather);

        double each = sampler.weight * weightIfAllUp / samples;
        double down = Math.min(1, each * failed);
        Importance importance = new Importance(pivotal.length, new Odds(1 - down, down));
        for (int element = 0; element < pivotal.length; element++) {
            if (pivotal[element] > 0) {
                double removable = pivotal[element] * oddsRatios[element];
                // Samples cannot show that nothing would be left; half of one is.
                double ifPerfect = Math.min(down, each * Math.max(0.5, failed - removable));
                double upRatio = reduced.chances.up(element) / raised.chances().up(element);
                double ownWeight = raised.chances().down(element) * (Double.isNaN(upRatio) ? 1 : upRatio);
                importance.set(element, ifPerfect, Math.min(1, each * pivotal[element] / ownWeight));
            }
        }
        return importance;
    }

    private void gather(Observer batch, long drawn) {
        samples += drawn;
        failed += batch.failed;
        failures += batch.failures;
        for (int element = 0; element < pivotal.length; element++) {
            pivotal[element] += batch.pivotal[element];
        }
    }

    private final class Observer implements Sampling.Observer {
        final double[] pivotal = new double[oddsRatios.length];
        double failed;
        long failures;

        private final Sample sample;
        private final Pivots pivots;
        private final IntList down = new IntList();

        Observer(Sample sample) {
            this.sample = sample;
            pivots = new Pivots(raised, sample);
        }

        @Override
        public void observe() {
            if (!pivots.look()) {
                return;
            }
            down.clear();
            for (int element = 0; element < pivotal.length; element++) {
                if (sample.down[element]) {
                    down.add(element);
                }
            }
            double weight = weightWithout(-1);
            failed += weight;
            failures += weight > 0 ? 1 : 0;
            for (int i = 0; i < down.size(); i++) {
                if (pivots.isPivotal(down.get(i))) {
                    pivotal[down.get(i)] += weightWithout(down.get(i));
                }
            }
        }

        private double weightWithout(int element) {
            double weight = 1;
            for (int i = 0; i < down.size(); i++) {
                weight *= down.get(i) == element ? 1 : oddsRatios[down.get(i)];
            }
            return weight;
        }
    }
}
