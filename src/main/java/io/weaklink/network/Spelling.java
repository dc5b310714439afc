package io.weaklink.network;

import io.weaklink.failure.internal.Names;
import java.util.ArrayList;
import java.util.List;

/** Finds the names that someone may have meant. */
final class Spelling {
    private static final int SUGGESTIONS = 3;
    private static final int LONGEST_COMPARED = 64;

    private Spelling() {}

    /** The few elements whose id or label is nearest to the name. */
    static <E extends Element> List<E> nearest(String name, List<E> elements) {
        String typed = Names.loose(name);
        List<E> nearest = new ArrayList<>();
        int least = Integer.MAX_VALUE;
        for (E element : elements) {
            String label = Names.loose(element.label());
            int distance = typed.length() > 2 && label.contains(typed)
                    ? 1
                    : Math.min(distance(typed, label), distance(typed, Names.loose(element.id())));
            // Of names that are equally far, one with the same first letter is the likelier.
            distance = 2 * distance
                    + (label.regionMatches(0, typed, 0, 1) || element.id().regionMatches(true, 0, typed, 0, 1) ? 0 : 1);
            if (distance < least) {
                nearest.clear();
                least = distance;
            }
            if (distance == least && nearest.size() < SUGGESTIONS) {
                nearest.add(element);
            }
        }
        return nearest;
    }

    /** Levenshtein's distance between the beginnings of two texts. */
    private static int distance(String one, String other) {
        int columns = Math.min(other.length(), LONGEST_COMPARED);
        int[] row = new int[columns + 1];
        for (int j = 0; j <= columns; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= Math.min(one.length(), LONGEST_COMPARED); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= columns; j++) {
                int replaced = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[columns];
    }
}
