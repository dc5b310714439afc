package io.weaklink.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** The plain twin of the engine's searches and sweeps, for problems that need all their terminals. */
public final class Plain {
    private Plain() {}

    public static boolean works(Problem problem, IntPredicate isDown) {
        Topology topology = problem.topology();
        UnionFind<Integer> sets = new UnionFind<>(Collections.emptySet());
        IntStream.range(0, topology.nodeCount()).forEach(sets::addElement);
        for (int link = 0; link < topology.linkCount(); link++) {
            int one = topology.tail(2 * link);
            int other = topology.head(2 * link);
            if (IntStream.of(topology.linkElement(link), one, other)
                    .noneMatch(element -> isOut(topology, element, isDown))) {
                sets.union(one, other);
            }
        }
        return Arrays.stream(problem.targets()).allMatch(node -> sets.inSameSet(node, problem.source()));
    }

    private static boolean isOut(Topology topology, int element, IntPredicate isDown) {
        return isDown.test(element)
                || Arrays.stream(topology.groupsOf(element))
                        .map(topology::groupElement)
                        .anyMatch(isDown);
    }

    /** Looks at every combination of elements that are down. */
    public static double unreliability(Problem problem) {
        int count = problem.topology().elementCount();
        return IntStream.range(0, 1 << count)
                .filter(failed -> !works(problem, element -> (failed >> element & 1) == 1))
                .mapToDouble(failed -> IntStream.range(0, count)
                        .mapToDouble(element -> (failed >> element & 1) == 1
                                ? problem.probabilities().down(element)
                                : problem.probabilities().up(element))
                        .reduce(1, (product, chance) -> product * chance))
                .sum();
    }
}
