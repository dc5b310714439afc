package io.weaklink.format.duplex;

import io.weaklink.failure.internal.Quantities;
import io.weaklink.format.text.Draft;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Makes the two directions of each link agree. Optical planners give each its own length and risks, and arcs that
 * differ would be refused. A link works only while both directions do, so it has the risks of both.
 */
public final class Duplex {
    public static final String LENGTH = "length_km";
    public static final String GROUPS = "groups";

    /** Lengths that differ by less than this part are one length, rounded in two ways. */
    private static final double ROUNDING = 1e-6;

    private final Draft draft;
    private final BitSet paired = new BitSet();
    private int otherLengths;
    private int otherGroups;

    private Duplex(Draft draft) {
        this.draft = draft;
    }

    /**
     * Pairs the draft's arcs, and gives both of a pair the greater length and all their groups.
     *
     * @param partners for a link's index, that of its opposite, where the file names it
     */
    public static void align(Draft draft, Map<Integer, Integer> partners) {
        Duplex duplex = new Duplex(draft);
        partners.forEach(duplex::pairStated);
        for (List<String> alike :
                List.of(List.of(GROUPS, LENGTH), List.of(GROUPS), List.of(LENGTH), List.<String>of())) {
            duplex.pairAlike(alike);
        }
        if (duplex.otherLengths > 0) {
            draft.warnings.add("Links whose two directions differ in length (" + duplex.otherLengths
                    + " in all) are given the greater.");
        }
        if (duplex.otherGroups > 0) {
            draft.warnings.add("Links whose two directions are in different shared-risk groups (" + duplex.otherGroups
                    + " in all) fail when either direction does.");
        }
    }

    private void pairStated(int one, int other) {
        List<String> ends = draft.links.get(one).ends();
        if (!paired.get(one)
                && !paired.get(other)
                && draft.links.get(other).ends().equals(reversed(ends))) {
            pair(one, other);
        }
    }

    private void pairAlike(List<String> names) {
        Map<List<Object>, ArrayDeque<Integer>> waiting = new HashMap<>();
        for (int index = paired.nextClearBit(0); index < draft.links.size(); index = paired.nextClearBit(index + 1)) {
            Draft.Item arc = draft.links.get(index);
            if (arc.ends().get(0).equals(arc.ends().get(1))) {
                continue;
            }
            Map<String, String> traits = arc.texts();
            traits.keySet().retainAll(names);
            ArrayDeque<Integer> opposites = waiting.get(List.of(reversed(arc.ends()), traits));
            if (opposites == null || opposites.isEmpty()) {
                waiting.computeIfAbsent(List.of(arc.ends(), traits), key -> new ArrayDeque<>(1))
                        .add(index);
            } else {
                pair(opposites.remove(), index);
            }
        }
    }

    private void pair(int one, int other) {
        paired.set(one);
        paired.set(other);
        Map<String, String> there = draft.links.get(one).texts();
        Map<String, String> back = draft.links.get(other).texts();
        Map<String, String> shared = new HashMap<>();
        if (!Objects.equals(there.get(LENGTH), back.get(LENGTH))) {
            double longer = Math.max(length(there), length(back));
            shared.put(LENGTH, (length(there) > length(back) ? there : back).getOrDefault(LENGTH, ""));
            otherLengths += Math.abs(length(there) - length(back)) > ROUNDING * longer ? 1 : 0;
        }
        if (!Objects.equals(there.get(GROUPS), back.get(GROUPS))) {
            shared.put(GROUPS, there.getOrDefault(GROUPS, "") + ";" + back.getOrDefault(GROUPS, ""));
            otherGroups++;
        }
        // A length that is no number stays where it is, to be reported with its line.
        if (!shared.isEmpty() && !Double.isNaN(length(there) + length(back))) {
            there.putAll(shared);
            back.putAll(shared);
            draft.links.set(one, draft.with(draft.links.get(one), there));
            draft.links.set(other, draft.with(draft.links.get(other), back));
        }
    }

    private static double length(Map<String, String> texts) {
        return Quantities.coordinate(texts.getOrDefault(LENGTH, "0"));
    }

    private static List<String> reversed(List<String> ends) {
        return List.of(ends.get(1), ends.get(0));
    }
}
