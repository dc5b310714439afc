package io.weaklink.engine.frontier;

import static io.weaklink.engine.RandomProblems.probabilities;
import static io.weaklink.engine.RandomProblems.schedule;
import static io.weaklink.engine.RandomProblems.shuffled;
import static io.weaklink.engine.RandomProblems.topology;
import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.budget.Budget;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Plain;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;
import io.weaklink.engine.UpDown;
import io.weaklink.testing.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The sweep on its own: no reductions, any order of links, any number of terminals, both kinds of state. */
class SweepPropertiesTest implements Seeds {
    private final Meter meter = Meter.start(Budget.standard());

    @Property(seed = "1", tries = 400)
    void bothKindsOfStateEqualBruteForce(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Topology topology = topology(random, 3 + random.nextInt(2), 6, 2);
        ElementProbabilities probabilities = probabilities(random, topology);
        int[] terminals = Arrays.copyOf(shuffled(random, topology.nodeCount()), 2 + random.nextInt(2));
        Schedule schedule = schedule(random, topology, terminals);
        double expected = Plain.unreliability(Problem.ofAll(topology, probabilities, terminals));
        for (FrontierSpec spec : List.of(new PackedSpec(schedule), new WideSpec(schedule))) {
            UpDown upDown = sweep(schedule, spec, probabilities);
            assertClose(upDown.down(), expected);
            assertClose(upDown.up() + upDown.down(), 1);
        }
    }

    @Property(seed = "2", tries = 60)
    void wideStatesOverSeveralWordsEqualPackedOnes(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Topology topology = topology(random, 13, 22, 2);
        ElementProbabilities probabilities = probabilities(random, topology);
        Schedule schedule = schedule(random, topology, new int[] {0, 1});
        assertClose(
                sweep(schedule, new WideSpec(schedule), probabilities).down(),
                sweep(schedule, new PackedSpec(schedule), probabilities).down());
    }

    /** Taken over at a random step, and cut into tiny shards. */
    @Property(seed = "4", tries = 60)
    void aShardedSweepEqualsAPlainOneAndHasTheSameDigitsOnAnyThreads(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Topology topology = topology(random, 10, 22, 2);
        ElementProbabilities probabilities = probabilities(random, topology);
        Schedule schedule = schedule(random, topology, Arrays.copyOf(shuffled(random, 10), 2 + random.nextInt(2)));
        FrontierSpec spec = random.nextBoolean() ? new PackedSpec(schedule) : new WideSpec(schedule);
        List<Step> steps = schedule.steps();
        int first = random.nextInt(steps.size());
        Sweep begun = new Sweep(new States(spec, meter), probabilities, meter, null);
        steps.subList(0, first).forEach(step -> begun.take(step, false));
        List<UpDown> results = Stream.of(1, 3)
                .map(threads -> {
                    ShardedSweep sharded = new ShardedSweep(
                            begun, probabilities, Meter.start(Budget.standard().withThreads(threads)), 100);
                    steps.subList(first, steps.size()).forEach(sharded::take);
                    return sharded.result();
                })
                .toList();
        UpDown plain = sweep(schedule, spec, probabilities);
        assertThat(results.get(1)).isEqualTo(results.get(0));
        assertClose(results.get(0).up(), plain.up());
        assertClose(results.get(0).down(), plain.down());
    }

    /** Two flags in one bit, or one beyond the word, would tie the failures of different groups together. */
    @Property(seed = "5", tries = 200)
    void everyFlagHasABitOfItsOwnUntilItIsReleased(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Schedule schedule = schedule(random, topology(random, 14, 30, random.nextInt(16)), new int[] {0, 1});
        FrontierSpec spec = FrontierSpec.of(schedule);
        long inUse = 0;
        for (Step step : schedule.steps()) {
            if (step instanceof Step.Flag flag) {
                long bit = spec.flagBits(1L << flag.flag());
                assertThat(bit).isPositive();
                assertThat(inUse & bit).isZero();
                inUse |= bit;
            } else if (step instanceof Step.Link link) {
                inUse &= ~spec.flagBits(link.releasedFlags());
            }
        }
        assertThat(inUse).isZero();
    }

    private UpDown sweep(Schedule schedule, FrontierSpec spec, ElementProbabilities probabilities) {
        Sweep sweep = new Sweep(new States(spec, meter), probabilities, meter, null);
        schedule.steps().forEach(step -> sweep.take(step, false));
        return sweep.result();
    }

    @Property(seed = "3", tries = 2000)
    void lanesEqualAnArray(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        int bits = random.nextBoolean() ? 4 : 8;
        int[] lanes = random.ints(Long.SIZE / bits, 0, 1 << bits).toArray();
        int count = 1 + random.nextInt(lanes.length);
        long word = random.nextLong();
        for (int lane = 0; lane < lanes.length; lane++) {
            word = Lanes.with(word, lane, bits, lanes[lane]);
        }
        int old = lanes[random.nextInt(lanes.length)];
        int replacement = random.nextInt(1 << bits);
        long replaced = Lanes.replace(word, Lanes.ones(count, bits), bits, old, replacement);
        for (int lane = 0; lane < lanes.length; lane++) {
            assertThat(Lanes.get(replaced, lane, bits))
                    .isEqualTo(lane < count && lanes[lane] == old ? replacement : lanes[lane]);
        }
    }
}
