package io.weaklink.engine.sites;

import io.weaklink.engine.Topology;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A network's elements as inputs of a {@link Circuit}. A group with one member is put in series with it, and groups
 * with the same members in series with each other, so that only groups which tie elements together remain.
 */
final class SiteElements {
    private final int firstInput;
    private final Chance[] chances;
    private final int[][] groupsOf;

    SiteElements(Topology topology, Circuit circuit) {
        firstInput = circuit.inputs(2 * topology.elementCount());
        chances = new Chance[topology.elementCount()];
        Arrays.setAll(chances, this::input);
        boolean[] remains = new boolean[topology.groupCount()];
        Map<List<Integer>, Integer> firstWith = new HashMap<>();
        int[][] members = topology.members();
        for (int group = 0; group < members.length; group++) {
            int element = topology.groupElement(group);
            int carrier = members[group].length == 1
                    ? members[group][0]
                    : firstWith.computeIfAbsent(
                            Arrays.stream(members[group]).boxed().toList(), key -> element);
            remains[group] = carrier == element;
            chances[carrier] = remains[group] ? chances[carrier] : chances[carrier].and(chances[element], circuit);
        }
        groupsOf = new int[topology.groupElement(0)][];
        for (int element = 0; element < groupsOf.length; element++) {
            int[] all = topology.groupsOf(element);
            groupsOf[element] = all.length == 0
                    ? all
                    : Arrays.stream(all)
                            .filter(group -> remains[group])
                            .map(topology::groupElement)
                            .toArray();
        }
    }

    int count() {
        return chances.length;
    }

    Chance input(int element) {
        return new Chance(firstInput + 2 * element, firstInput + 2 * element + 1);
    }

    /** With what was put in series with it. */
    Chance chance(int element) {
        return chances[element];
    }

    /** The elements of the groups that remain, in ascending order. */
    int[] groupsOf(int element) {
        return groupsOf[element];
    }
}
