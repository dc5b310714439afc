package io.weaklink.engine;

import io.weaklink.engine.frontier.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random multigraphs with overlapping groups, in the engine's numbers. */
public final class RandomProblems {
    private RandomProblems() {}

    public static Topology topology(Random random, int nodes, int links, int groups) {
        int[] ends = new int[2 * links];
        for (int link = 0; link < links; link++) {
            ends[2 * link] = random.nextInt(nodes);
            ends[2 * link + 1] = (ends[2 * link] + 1 + random.nextInt(nodes - 1)) % nodes;
        }
        int[][] groupsOf = new int[nodes + links][];
        Arrays.setAll(
                groupsOf,
                element -> IntStream.range(0, groups)
                        .filter(group -> random.nextInt(6) == 0)
                        .toArray());
        return new Topology(nodes, ends, groups, groupsOf);
    }

    public static ElementProbabilities probabilities(Random random, Topology topology) {
        ElementProbabilities probabilities = new ElementProbabilities(topology.elementCount());
        for (int element = 0; element < topology.elementCount(); element++) {
            double down = random.nextInt(5) == 0 ? 0 : random.nextDouble() / 2;
            probabilities.set(element, 1 - down, down);
        }
        return probabilities;
    }

    /** Two or three terminals, which must all be joined. */
    public static Problem problem(Random random, Topology topology) {
        int[] terminals = Arrays.copyOf(shuffled(random, topology.nodeCount()), 2 + random.nextInt(2));
        return Problem.ofAll(topology, probabilities(random, topology), terminals);
    }

    public static Schedule schedule(Random random, Topology topology, int[] terminals) {
        boolean[] fallible = new boolean[topology.elementCount()];
        Arrays.fill(fallible, true);
        return new Schedule(topology, terminals, shuffled(random, topology.linkCount()), fallible);
    }

    public static int[] shuffled(Random random, int count) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }
}
