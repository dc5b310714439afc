package io.weaklink.engine.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.weaklink.budget.Budget;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Importance;
import io.weaklink.engine.Plain;
import io.weaklink.engine.Problem;
import io.weaklink.engine.RandomProblems;
import io.weaklink.testing.Seeds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The lower bound on a plan's cost holds only if these are true cuts. */
class LikelyCutsPropertiesTest implements Seeds {
    private final Meter meter = Meter.start(Budget.standard());

    @Property(seed = "1", tries = 300)
    void eachStaysACutWhenEveryOtherLinkIsBuilt(@ForAll("seeds") long seed) {
        Problem problem = problem(seed);
        int[] unbuilt =
                IntStream.range(0, 4).map(problem.topology()::linkElement).toArray();
        Arrays.stream(unbuilt).forEach(link -> problem.probabilities().set(link, 0, 1));
        for (int[] cut : LikelyCuts.of(problem, unbuilt, 100, meter).cuts()) {
            assertThat(Plain.works(problem, element -> Arrays.binarySearch(cut, element) >= 0))
                    .isFalse();
        }
    }

    @Property(seed = "2", tries = 100)
    void theLikeliestAreKept(@ForAll("seeds") long seed) {
        Problem problem = problem(seed);
        List<int[]> all = LikelyCuts.of(problem, new int[0], 1000, meter).cuts();
        assertThat(all.stream().map(cut -> problem.probabilities().anyOf(cut).down()))
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(LikelyCuts.of(problem, new int[0], 3, meter).cuts())
                .containsExactlyElementsOf(all.subList(0, Math.min(3, all.size())));
    }

    @Property(seed = "3", tries = 100)
    void theImportanceEqualsTheSumWithOneElementChanged(@ForAll("seeds") long seed) {
        Problem problem = problem(seed);
        LikelyCuts cuts = LikelyCuts.of(problem, new int[0], 100, meter);
        Importance importance = cuts.importance(problem.probabilities());
        for (int element = 0; element < problem.topology().elementCount(); element++) {
            for (double down : new double[] {0, 1}) {
                ElementProbabilities changed = problem.probabilities().copy();
                changed.set(element, 1 - down, down);
                double sum = cuts.importance(changed).result().down();
                assertThat(importance.downIfPerfect(element) + down * importance.birnbaum(element))
                        .isCloseTo(
                                sum, within(1e-12 * (sum + importance.result().down())));
            }
        }
    }

    private static Problem problem(long seed) {
        Random random = new Random(seed);
        return RandomProblems.problem(random, RandomProblems.topology(random, 7, 14, 2));
    }
}
