package io.weaklink.format.text;

import io.weaklink.format.NetworkFileException;
import io.weaklink.format.ReadOptions;
import io.weaklink.network.Attributes;
import io.weaklink.network.Link;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides whether an arc and its opposite are one link or two. Counting one cable twice would flatter the network. */
final class OppositeArcs {
    private final Path file;
    private final List<Arc> arcs;

    /** For each arc, its opposite's index, or -1. */
    private final int[] partner;

    private OppositeArcs(Path file, List<Arc> arcs) {
        this.file = file;
        this.arcs = arcs;
        partner = new int[arcs.size()];
        Arrays.fill(partner, -1);
    }

    /** The links, with a warning in the draft if a direction was ignored or arcs were paired unasked. */
    static List<Arc> resolve(Path file, List<Arc> arcs, Draft draft, ReadOptions.Arcs rule) {
        List<Integer> candidates = new ArrayList<>();
        for (int i = 0; i < arcs.size(); i++) {
            Arc arc = arcs.get(i);
            if ((arc.item().directed() || rule == ReadOptions.Arcs.PAIRED)
                    && !arc.source().equals(arc.target())) {
                candidates.add(i);
            }
        }
        if (candidates.isEmpty() || rule == ReadOptions.Arcs.SEPARATE) {
            return arcs;
        }
        OppositeArcs pairing = new OppositeArcs(file, arcs);
        // Among parallel arcs, those that say the same belong together.
        int pairs = pairing.match(candidates, 2) + pairing.match(candidates, 1) + pairing.match(candidates, 0);
        if (rule == ReadOptions.Arcs.AUTO) {
            warn(draft, pairs, candidates.size() - 2 * pairs);
        }
        return rule == ReadOptions.Arcs.AUTO && draft.alwaysDirected ? arcs : pairing.merged();
    }

    private static void warn(Draft draft, int pairs, int oneWay) {
        if (pairs > 0 && draft.alwaysDirected) {
            draft.warnings.add("Opposite arrows (" + pairs + (pairs == 1 ? " pair" : " pairs")
                    + ") are read as parallel links. If each pair is one link, give --arcs paired.");
        } else if (pairs > 0) {
            draft.warnings.add("Opposite arcs (" + pairs + (pairs == 1 ? " pair" : " pairs")
                    + ") are read as one link a pair. If they are parallel links, give --arcs separate.");
        }
        if (oneWay > 0 && !draft.alwaysDirected) {
            draft.warnings.add("Arcs with no opposite (" + oneWay + " in all) are read as links that work both ways.");
        }
    }

    /** Pairs unpaired arcs that agree on so many of: figures and groups; weight. */
    private int match(List<Integer> candidates, int likeness) {
        Map<List<Object>, ArrayDeque<Integer>> waiting = new HashMap<>();
        int pairs = 0;
        for (int index : candidates) {
            Arc arc = arcs.get(index);
            if (partner[index] >= 0) {
                continue;
            }
            List<Object> traits = List.<Object>of(risks(arc), weight(arc)).subList(0, likeness);
            ArrayDeque<Integer> opposites = waiting.get(List.of(arc.target(), arc.source(), traits));
            if (opposites == null || opposites.isEmpty()) {
                waiting.computeIfAbsent(List.of(arc.source(), arc.target(), traits), key -> new ArrayDeque<>(1))
                        .add(index);
            } else {
                partner[index] = opposites.remove();
                partner[partner[index]] = index;
                pairs++;
            }
        }
        return pairs;
    }

    private List<Arc> merged() {
        List<Arc> links = new ArrayList<>();
        for (int index = 0; index < arcs.size(); index++) {
            if (partner[index] < 0) {
                links.add(arcs.get(index));
            } else if (partner[index] > index) {
                links.add(merge(arcs.get(index), arcs.get(partner[index])));
            }
        }
        return links;
    }

    private Arc merge(Arc arc, Arc opposite) {
        if (!risks(arc).equals(risks(opposite))) {
            throw new NetworkFileException(
                    file,
                    opposite.item().line(),
                    "the arc " + opposite.name() + " (" + describe(opposite) + ") differs from its opposite on line "
                            + arc.item().line() + " (" + describe(arc)
                            + "). Make them equal, or give --arcs separate if they are two links.");
        }
        Attributes both = arc.attributes().orElse(opposite.attributes());
        if (!weight(arc).equals(weight(opposite)) && weight(opposite).isPresent()) {
            both = both.orElse(Attributes.parse(
                    Map.of(Link.OPPOSITE_WEIGHT, weight(opposite).get())));
        }
        return new Arc(arc.item(), arc.source(), arc.target(), arc.name(), both);
    }

    private static List<Object> risks(Arc arc) {
        return List.of(arc.attributes().figures(), Set.copyOf(arc.attributes().groups()));
    }

    private static Optional<String> weight(Arc arc) {
        return arc.attributes().get("weight");
    }

    private static String describe(Arc arc) {
        List<String> groups = arc.attributes().groups();
        return arc.attributes().figures() + (groups.isEmpty() ? "" : ", groups " + String.join(";", groups));
    }
}
