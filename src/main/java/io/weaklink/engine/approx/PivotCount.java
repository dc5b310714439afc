package io.weaklink.engine.approx;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.FailureState;
import io.weaklink.engine.Importance;
import io.weaklink.engine.IntList;
import io.weaklink.engine.Problem;
import io.weaklink.engine.UpDown;
import java.util.SplittableRandom;

/**
 * Counts, over samples in which a core fails, how often each element is one of the {@link Pivots}. The samples may be
 * drawn with some elements likelier to be down than they are; each is then weighted by how much likelier that made it.
 */
final class PivotCount {
    /** This divided by the bounds' tolerance is the number of samples. By default it gives a criticality to ±0.3%. */
    private static final double SAMPLES = 10;

    /** A poor sampler is made up for by up to this many times the samples. */
    private static final double MOST_WASTE = 100;

    private static final double SHARE_OF_ROUNDS = 0.5;

    private final ElementProbabilities truth;
    private final Problem drawn;

    /** For each element, the true odds of its being down over those that are drawn from. */
    private final double[] oddsRatios;

    private final Counts total;

    /** The probability that a sample of weight 1 stands for. */
    private final double unit;

    PivotCount(ElementProbabilities truth, Problem drawn, Approximation.Request request, Meter meter) {
        this.truth = truth;
        this.drawn = drawn;
        oddsRatios = new double[drawn.topology().elementCount()];
        double weightIfAllUp = 1;
        for (int element = 0; element < oddsRatios.length; element++) {
            double down = drawn.probabilities().down(element);
            oddsRatios[element] = down == 0 ? 1 : truth.down(element) / down / upRatio(element);
            weightIfAllUp *= upRatio(element);
        }
        total = new Counts(new FailureState(drawn));
        SplittableRandom random = new SplittableRandom(~request.seed());
        BoundRefiner refiner = new BoundRefiner(drawn, random.split(), meter);
        refiner.tighten(refiner::wantsBetterSampler, meter.share(SHARE_OF_ROUNDS));
        ConditionalSampler sampler = refiner.sampler();
        if (sampler.weight > 0) {
            double waste = Math.min(MOST_WASTE, sampler.weight / refiner.lower());
            long count = request.samples() > 0 ? request.samples() : (long) (SAMPLES / request.tolerance() * waste);
            MonteCarloRun.run(sampler, count, random.split(), meter, Counts::new, total::add);
        }
        unit = sampler.weight * weightIfAllUp / Math.max(1, total.samples);
    }

    private double upRatio(int element) {
        return truth.up(element) == 0
                ? 1
                : truth.up(element) / drawn.probabilities().up(element);
    }

    /** The samples that failed and have any weight. */
    long failures() {
        return total.failures;
    }

    /** The samples of any weight in which the element was pivotal. */
    long hits(int element) {
        return total.hits[element];
    }

    Importance importance() {
        double down = Math.min(1, unit * total.failed);
        Importance importance = new Importance(oddsRatios.length, new UpDown(1 - down, down));
        for (int element = 0; element < oddsRatios.length; element++) {
            if (total.hits[element] > 0) {
                double removable = total.pivotal[element] * oddsRatios[element];
                // Samples cannot show that Q would fall to 0, so at least half a sample's worth is left.
                double ifPerfect = Math.min(down, unit * Math.max(0.5, total.failed - removable));
                double ownWeight = drawn.probabilities().down(element) * upRatio(element);
                importance.set(element, ifPerfect, Math.min(1, unit * total.pivotal[element] / ownWeight));
            }
        }
        return importance;
    }

    private final class Counts implements MonteCarloRun.Observer {
        /** For each element, the weight of the samples in which it was pivotal, leaving out its own odds ratio. */
        final double[] pivotal = new double[oddsRatios.length];

        final long[] hits = new long[oddsRatios.length];
        double failed;
        long failures;
        long samples;

        private final FailureState sample;
        private final Pivots pivots;
        private final IntList down = new IntList();

        Counts(FailureState sample) {
            this.sample = sample;
            pivots = new Pivots(drawn, sample);
        }

        void add(Counts batch, long batchSamples) {
            samples += batchSamples;
            failed += batch.failed;
            failures += batch.failures;
            for (int element = 0; element < pivotal.length; element++) {
                pivotal[element] += batch.pivotal[element];
                hits[element] += batch.hits[element];
            }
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
                int element = down.get(i);
                double others = pivots.isPivotal(element) ? weightWithout(element) : 0;
                pivotal[element] += others;
                hits[element] += others > 0 ? 1 : 0;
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
