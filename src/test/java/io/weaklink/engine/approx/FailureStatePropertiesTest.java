package io.weaklink.engine.approx;

import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.budget.Budget;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.FailureState;
import io.weaklink.engine.Plain;
import io.weaklink.engine.Problem;
import io.weaklink.engine.RandomProblems;
import io.weaklink.engine.Topology;
import io.weaklink.testing.Seeds;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What is read off one sample, against {@link Plain}. */
class FailureStatePropertiesTest implements Seeds {
    @Property(seed = "1", tries = 1000)
    void aSampleWorksOrNamesACutOfItsOwnFailures(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Problem problem = problem(random);
        FailureState sample = sample(problem, random);
        assertThat(sample.works()).isEqualTo(Plain.works(problem, element -> sample.down[element]));
        if (!sample.works()) {
            BitSet cut = new BitSet();
            sample.addCutTo(cut);
            assertThat(cut.stream().allMatch(element -> sample.down[element])).isTrue();
            assertThat(Plain.works(problem, cut::get)).isFalse();
        }
    }

    @Property(seed = "2", tries = 1000)
    void anElementIsPivotalIfItsRepairAloneWouldHelp(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Problem problem = problem(random);
        FailureState sample = sample(problem, random);
        Pivots pivots = new Pivots(problem, sample);
        boolean fails = pivots.look();
        assertThat(fails).isEqualTo(!sample.works());
        for (int element = 0; fails && element < sample.down.length; element++) {
            int repaired = element;
            if (sample.down[repaired]) {
                assertThat(pivots.isPivotal(repaired))
                        .isEqualTo(Plain.works(problem, other -> other != repaired && sample.down[other]));
            }
        }
    }

    /** The lower bound on a plan's cost holds only if these are true cuts, whichever links are built later. */
    @Property(seed = "3", tries = 200)
    void aSampledCutBreaksTheProblemByItself(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Problem problem = problem(random);
        for (int element = 3; element < problem.topology().elementCount(); element++) {
            double down = random.nextInt(8) == 0 ? 1 : 0.2;
            problem.probabilities().set(element, 1 - down, down);
        }

        List<int[]> cuts =
                SampledCuts.of(problem, seed, Meter.start(Budget.standard()).untimed());

        assertThat(cuts)
                .isNotEmpty()
                .noneMatch(cut -> Plain.works(problem, element -> Arrays.binarySearch(cut, element) >= 0));
    }

    /** As in a core, the terminals are in no group. */
    private static Problem problem(Random random) {
        int[] terminals = random.nextBoolean() ? new int[] {0, 1} : new int[] {0, 1, 2};
        Topology topology = RandomProblems.topology(random, 8, 13, 3).withoutGroupsOf(terminals);
        return Problem.ofAll(topology, new ElementProbabilities(topology.elementCount()), terminals);
    }

    private static FailureState sample(Problem problem, Random random) {
        FailureState sample = new FailureState(problem);
        for (int element = problem.terminals().length; element < sample.down.length; element++) {
            sample.down[element] = random.nextInt(5) == 0;
        }
        return sample;
    }
}
