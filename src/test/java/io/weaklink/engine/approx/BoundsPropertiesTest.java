package io.weaklink.engine.approx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weaklink.budget.Budget;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.FailureState;
import io.weaklink.engine.Problem;
import io.weaklink.engine.ProgressGauge;
import io.weaklink.engine.RandomProblems;
import io.weaklink.engine.Solver;
import io.weaklink.engine.Topology;
import io.weaklink.engine.frontier.DecisionDiagram;
import io.weaklink.engine.frontier.FrontierSolver;
import io.weaklink.engine.reduce.Reduced;
import io.weaklink.testing.Seeds;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The parts of the bounds and the sampler, starved of states and samples, against the exact sweep. */
class BoundsPropertiesTest implements Seeds {
    private static final double SLACK = 1e-12;
    private static final long STARVED = 100;

    private final Meter meter = Meter.start(Budget.standard()).untimed();

    @Property(seed = "1", tries = 300)
    void aPrunedSweepHoldsTheAnswer(@ForAll("seeds") long seed) {
        Problem core = core(seed);
        double exact = exact(core);
        PrunedSweep sweep = new PrunedSweep(core, STARVED << (seed & 3), exact / 10, meter, null);
        assertThat(sweep.lower()).isLessThanOrEqualTo(exact * (1 + SLACK));
        assertThat(sweep.upper()).isGreaterThanOrEqualTo(exact * (1 - SLACK));
    }

    @Property(seed = "2", tries = 200)
    void theSubnetworkAndTheContractionLearnEachSampleAndStayOnTheirSides(@ForAll("seeds") long seed) {
        Problem core = core(seed);
        Subnetwork subnetwork = new Subnetwork(core);
        Contraction contraction = new Contraction(core);
        ConditionalSampler sampler = sampler(core, subnetwork.problem());
        FailureState sample = new FailureState(core);
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < 10; i++) {
            sampler.draw(sample, random, meter);
            subnetwork.learnFrom(sample);
            contraction.learnFrom(sample);
            assertThat(works(subnetwork.problem(), sample)).isEqualTo(sample.works());
            assertThat(works(contraction.problem(), sample)).isEqualTo(sample.works());
        }
        double exact = exact(core);
        assertThat(exact(subnetwork.problem())).isGreaterThanOrEqualTo(exact * (1 - SLACK));
        assertThat(contraction.someTerminalIsCutOff()).isLessThanOrEqualTo(exact * (1 + SLACK));
        assertThat(exact(contraction.problem())).isLessThanOrEqualTo(exact * (1 + SLACK));
    }

    /** The errors are also summed, which would show a bias that no single interval could. */
    @Test
    void theConfidenceIntervalHoldsTheAnswer95TimesIn100() {
        int runs = 0;
        int held = 0;
        double errors = 0;
        for (long seed = 0; runs < 500; seed++) {
            Problem core = core(seed);
            ConditionalSampler sampler = sampler(core, seed % 2 == 0 ? core : grown(core, seed));
            double share = exact(core) / sampler.weight;
            if (share > 0.05 && share < 0.95) {
                BinomialEstimate tally = tally(sampler, 1000, seed);
                runs++;
                held += tally.lower() <= exact(core) && exact(core) <= tally.upper() ? 1 : 0;
                errors += (tally.estimate() / sampler.weight - share) / Math.sqrt(share * (1 - share) / 1000);
            }
        }
        assertThat((double) held / runs).isBetween(0.93, 0.98);
        assertThat(errors / Math.sqrt(runs)).isBetween(-3.0, 3.0);
    }

    /** Rankings count which elements are down, so each must be down as often as it is when the network fails. */
    @Property(seed = "3", tries = 40)
    void eachElementIsDrawnWithItsChanceGivenAFailure(@ForAll("seeds") long seed) {
        int samples = 4000;
        Problem core = core(seed);
        // A tree has only parts in series; a grown one has parts in parallel too.
        ConditionalSampler sampler = sampler(core, seed % 4 == 0 ? new Subnetwork(core).problem() : grown(core, seed));
        FailureState sample = new FailureState(core);
        SplittableRandom random = new SplittableRandom(seed);
        int[] hits = new int[sample.down.length];
        for (int i = 0; i < samples; i++) {
            sampler.draw(sample, random, meter);
            if (!sample.works()) {
                Arrays.setAll(hits, element -> hits[element] + (sample.down[element] ? 1 : 0));
            }
        }
        for (int element = 0; element < hits.length; element++) {
            ElementProbabilities ifDown = core.probabilities().copy();
            ifDown.set(element, 0, 1);
            double expected = samples * core.probabilities().down(element) * exact(core.with(ifDown)) / sampler.weight;
            assertThat((double) hits[element]).isCloseTo(expected, within(2 + 4.5 * Math.sqrt(expected)));
        }
    }

    @Test
    void theIntervalIsClopperAndPearsons() {
        assertThat(new BinomialEstimate(1, 1000, 0).upper()).isCloseTo(1 - Math.pow(0.025, 1e-3), within(1e-12));
        assertThat(new BinomialEstimate(0.5, 1000, 1000).lower()).isCloseTo(0.5 * Math.pow(0.025, 1e-3), within(1e-12));
        BinomialEstimate many = new BinomialEstimate(1, 400_000_000, 200_000_000);
        assertThat(many.upper() - many.lower()).isCloseTo(2 * 1.96 * 0.5 / 20_000, within(1e-7));
    }

    private Problem grown(Problem core, long seed) {
        Subnetwork subnetwork = new Subnetwork(core);
        FailureState sample = new FailureState(core);
        SplittableRandom random = new SplittableRandom(~seed);
        for (int i = 0; i < 6; i++) {
            sampler(core, subnetwork.problem()).draw(sample, random, meter);
            subnetwork.learnFrom(sample);
        }
        return subnetwork.problem();
    }

    private BinomialEstimate tally(ConditionalSampler sampler, int samples, long seed) {
        FailureState sample = new FailureState(sampler.problem);
        SplittableRandom random = new SplittableRandom(seed);
        int failures = 0;
        for (int i = 0; i < samples; i++) {
            sampler.draw(sample, random, meter);
            failures += sample.works() ? 0 : 1;
        }
        return new BinomialEstimate(sampler.weight, samples, failures);
    }

    private ConditionalSampler sampler(Problem core, Problem subnetwork) {
        DecisionDiagram diagram = new DecisionDiagram(false, meter);
        return new ConditionalSampler(core, new PrunedSweep(subnetwork, STARVED, 0, meter, diagram), diagram);
    }

    /** Whether the problem works when those of the sample's failures that it allows have happened. */
    private static boolean works(Problem problem, FailureState sample) {
        FailureState own = new FailureState(problem);
        for (int element = 0; element < own.down.length; element++) {
            own.down[element] |= sample.down[element] && problem.probabilities().down(element) > 0;
        }
        return own.works();
    }

    private double exact(Problem problem) {
        return new FrontierSolver(problem, null, new Solver.Attempt(meter, new ProgressGauge(), false))
                .solve(Solver.Task.RELIABILITY)
                .best()
                .down();
    }

    /** A core that can work and can fail, with two to four terminals; in one of three, failures are rare. */
    private Problem core(long seed) {
        Random random = new Random(seed);
        while (true) {
            Topology topology = RandomProblems.topology(random, 12, 26, random.nextInt(4));
            ElementProbabilities probabilities = RandomProblems.probabilities(random, topology);
            double scale = seed % 3 == 0 ? 1e-4 : 0.5;
            for (int element = 0; element < topology.elementCount(); element++) {
                probabilities.set(
                        element, 1 - scale * probabilities.down(element), scale * probabilities.down(element));
            }
            int[] terminals = Arrays.copyOf(RandomProblems.shuffled(random, 12), 2 + random.nextInt(3));
            Reduced reduced = new Reduced(Problem.ofAll(topology, probabilities, terminals), false);
            if (!reduced.isSolved() && reduced.core.topology.linkCount() > 10 && exact(reduced.coreProblem()) > 0) {
                return reduced.coreProblem();
            }
        }
    }
}
