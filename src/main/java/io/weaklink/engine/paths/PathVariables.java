package io.weaklink.engine.paths;

import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.IntList;
import io.weaklink.engine.UpDown;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Paths as sets of Boolean variables. Elements that lie on exactly the same paths are one variable, and those that
 * never fail are none, so a long chain costs no more than a link.
 */
final class PathVariables {
    private final List<BitSet> paths = new ArrayList<>();
    private final List<IntList> members = new ArrayList<>();
    private final List<UpDown> upDown = new ArrayList<>();

    /** Each path is given by its elements. */
    PathVariables(List<int[]> elementsOfPaths, ElementProbabilities probabilities, int elementCount) {
        // Each path splits every class of elements into those on it, which get a new number, and the rest.
        int[] classOf = new int[elementCount];
        int classCount = 1;
        for (int[] path : elementsOfPaths) {
            Map<Integer, Integer> split = new HashMap<>();
            for (int element : path) {
                Integer known = split.putIfAbsent(classOf[element], classCount);
                classOf[element] = known == null ? classCount++ : known;
            }
        }
        Map<Integer, Integer> variableOfClass = new HashMap<>();
        for (int element = 0; element < elementCount; element++) {
            if (classOf[element] != 0 && probabilities.down(element) > 0) {
                Integer known = variableOfClass.putIfAbsent(classOf[element], members.size());
                if (known == null) {
                    members.add(new IntList());
                }
                members.get(known == null ? members.size() - 1 : known).add(element);
            }
        }
        for (IntList elements : members) {
            upDown.add(probabilities.allOf(elements.toArray()));
        }
        for (int[] path : elementsOfPaths) {
            BitSet variables = new BitSet();
            for (int element : path) {
                Integer variable = variableOfClass.get(classOf[element]);
                if (variable != null) {
                    variables.set(variable);
                }
            }
            paths.add(variables);
        }
    }

    List<BitSet> paths() {
        return paths;
    }

    /** The probability that all these variables are up. */
    UpDown allOf(BitSet variables) {
        double up = 1;
        double down = 0;
        for (int variable = variables.nextSetBit(0); variable >= 0; variable = variables.nextSetBit(variable + 1)) {
            down += up * upDown.get(variable).down();
            up *= upDown.get(variable).up();
        }
        return new UpDown(up, down);
    }

    int[] elementsOf(BitSet variables) {
        IntList elements = new IntList();
        for (int variable = variables.nextSetBit(0); variable >= 0; variable = variables.nextSetBit(variable + 1)) {
            for (int element : members.get(variable).toArray()) {
                elements.add(element);
            }
        }
        return elements.toSortedSet();
    }
}
