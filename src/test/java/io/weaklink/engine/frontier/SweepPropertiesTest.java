package io.weaklink.engine.frontier;

import static io.weaklink.engine.RandomProblems.chances;
import static io.weaklink.engine.RandomProblems.schedule;
import static io.weaklink.engine.RandomProblems.shuffled;
import static io.weaklink.engine.RandomProblems.topology;
import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.budget.Budget;
import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.Chances;
import io.weaklink.engine.Odds;
import io.weaklink.engine.Plain;
import io.weaklink.engine.Problem;
import io.weaklink.engine.Topology;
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
        Chances chances = chances(random, topology);
        int[] terminals = Arrays.copyOf(shuffled(random, topology.nodeCount()), 2 + random.nextInt(2));
        Schedule schedule = schedule(random, topology, terminals);
        double expected = Plain.unreliability(Problem.ofAll(topology, chances, terminals));
        for (Rule rule : List.of(new PackedRule(schedule), new WideRule(schedule))) {
            Odds odds = sweep(schedule, rule, chances);
            assertClose(odds.down(), expected);
            assertClose(odds.up() + odds.down(), 1);
        }
    }

    @Property(seed = "2", tries = 60)
    void wideStatesOverSeveralWordsEqualPackedOnes(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Topology topology = topology(random, 13, 22, 2);
        Chances chances = chances(random, topology);
        Schedule schedule = schedule(random, topology, new int[] {0, 1});
        assertClose(
                sweep(schedule, new WideRule(schedule), chances).down(),
                sweep(schedule, new PackedRule(schedule), chances).down());
    }

    /** Taken over at a random step, and cut into tiny shards. */
    @Property(seed = "4", tries = 60)
    void aShardedSweepEqualsAPlainOneAndHasTheSameDigitsOnAnyThreads(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Topology topology = topology(random, 10, 22, 2);
        Chances chances = chances(random, topology);
        Schedule schedule = schedule(random, topology, Arrays.copyOf(shuffled(random, 10), 2 + random.nextInt(2)));
        Rule rule = random.nextBoolean() ? new PackedRule(schedule) : new WideRule(schedule);
        List<Step> steps = schedule.steps();
        int first = random.nextInt(steps.size());
        Sweep begun = new Sweep(new States(rule, meter), chances, meter, null);
        steps.subList(0, first).forEach(step -> begun.take(step, false));
        List<Odds> results = Stream.of(1, 3)
                .map(threads -> {
                    ShardedSweep sharded = new ShardedSweep(
                            begun, chances, Meter.start(Budget.standard().withThreads(threads)), 100);
                    steps.subList(first, steps.size()).forEach(sharded::take);
                    return sharded.result();
                })
                .toList();
        Odds plain = sweep(schedule, rule, chances);
        assertThat(results.get(1)).isEqualTo(results.get(0));
        assertClose(results.get(0).up(), plain.up());
        assertClose(results.get(0).down(), plain.down());
    }

    /** Two flags in one bit, or one beyond the word, would tie the failures of different groups together. */
    @Property(seed = "5", tries = 200)
    void everyFlagHasABitOfItsOwnUntilItIsReleased(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Schedule schedule = schedule(random, topology(random, 14, 30, random.nextInt(16)), new int[] {0, 1});
        Rule rule = Rule.of(schedule);
        long inUse = 0;
        for (Step step : schedule.steps()) {
            if (step instanceof Step.Flag flag) {
                long bit = rule.flagBits(1L << flag.flag());
                assertThat(bit).isPositive();
                assertThat(inUse & bit).isZero();
                inUse |= bit;
            } else if (step instanceof Step.Link link) {
                inUse &= ~rule.flagBits(link.releasedFlags());
            }
        }
        assertThat(inUse).isZero();
    }

    private Odds sweep(Schedule schedule, Rule rule, Chances chances) {
        Sweep sweep = new Sweep(new States(rule, meter), chances, meter, null);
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
