package io.weaklink.engine.plan;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.IntList;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.relaxation.Front;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The elements in <em>parts</em> that are in series or in parallel for every goal, each with its {@link Front}. A plan
 * is then a point of each part. One element stands for a part and takes its probabilities, while those in series with
 * it are always up and those in parallel always down; so sweeps and searches for cuts need not know of parts.
 */
final class Parts {
    /** Unequal prices make long fronts. Past this many points, a part stays in pieces. */
    private static final int MOST_POINTS = 2000;

    private static final class Part {
        final IntList elements = new IntList();
        final int[] places;
        Front front;
        int standIn;

        /** The elements that are always down, not always up, while another stands for the part. */
        BitSet bypassed = new BitSet();

        boolean full;
        boolean absorbed;

        Part(int element, Front front, int[] places) {
            this.front = front;
            this.places = places;
            standIn = element;
            elements.add(element);
        }
    }

    private final List<Part> parts = new ArrayList<>();
    private final List<MergeTree> trees = new ArrayList<>();
    private final int[] bottom;
    private final double mostCost;

    /** For plans up to a cost. Every goal must be one of plain connectivity. */
    Parts(Objective objective, double mostCost, Meter meter) {
        this.mostCost = mostCost * (1 + Objective.COST_ROUNDING);
        bottom = objective.bottom();
        for (Goal goal : objective.goals()) {
            meter.check();
            trees.add(new MergeTree(goal.problem()));
        }
        Front[] fronts = new Front[objective.goals().get(0).problem().topology().elementCount()];
        int[] top = objective.top();
        boolean exact = objective.isExact();
        for (int number = 0; number < top.length; number++) {
            Option option = objective.options().get(number);
            // An estimate from cuts does not see the elements that are in none of them.
            int highest = exact ? top[number] : option.top();
            fronts[option.element()] = Front.of(number, option.upDown(), option.price(), bottom[number], highest);
        }
        for (int element = 0; element < fronts.length; element++) {
            add(element, fronts, objective.goals());
        }
        while (joinAlike(meter)) {
            parts.removeIf(part -> part.absorbed);
        }
    }

    private void add(int element, Front[] fronts, List<Goal> goals) {
        int[] absent = new int[goals.size()];
        Arrays.fill(absent, MergeTree.ABSENT);
        Map<UpDown, int[]> byFigures = new LinkedHashMap<>();
        for (int goal = 0; goal < goals.size(); goal++) {
            int place = trees.get(goal).placeOf(element);
            if (place != MergeTree.ABSENT) {
                // Goals may give an element other figures, but never one that can be bought.
                UpDown figures =
                        fronts[element] == null ? goals.get(goal).unplanned.of(element) : UpDown.SURE;
                byFigures.computeIfAbsent(figures, any -> absent.clone())[goal] = place;
            }
        }
        byFigures.forEach((figures, places) ->
                parts.add(new Part(element, fronts[element] == null ? Front.fixed(figures) : fronts[element], places)));
    }

    /** One pass; returns whether any parts were joined. */
    private boolean joinAlike(Meter meter) {
        Map<List<Integer>, Part> byPlaces = new LinkedHashMap<>();
        boolean joined = false;
        for (Part part : parts) {
            boolean inParallel = isOnlyIn(part, true);
            if (!part.full && (inParallel || isOnlyIn(part, false))) {
                meter.check();
                List<Integer> places = Arrays.stream(part.places).boxed().toList();
                Part earlier = byPlaces.get(places);
                if (earlier != null && join(earlier, part, inParallel)) {
                    joined = true;
                } else {
                    byPlaces.put(places, part);
                }
            }
        }
        return joined;
    }

    private boolean isOnlyIn(Part part, boolean parallel) {
        for (int goal = 0; goal < trees.size(); goal++) {
            int place = part.places[goal];
            if (place == MergeTree.ALONE || (place >= 0 && trees.get(goal).isParallel(place) != parallel)) {
                return false;
            }
        }
        return true;
    }

    private boolean join(Part part, Part other, boolean inParallel) {
        Front both = part.front.with(other.front, inParallel, mostCost, MOST_POINTS);
        if (both == null) {
            part.full = true;
            return false;
        }
        // The weaker stands for both, so a link that is not built stands for any part that is never up without it.
        boolean weaker = other.front.upDown(0).up() < part.front.upDown(0).up();
        Part kept = weaker ? other : part;
        Part neutral = weaker ? part : other;
        for (int element : neutral.elements.toArray()) {
            kept.bypassed.set(element, inParallel);
        }
        part.bypassed = kept.bypassed;
        part.standIn = weaker ? other.standIn : part.standIn;
        part.front = both;
        IntStream.of(other.elements.toArray()).forEach(part.elements::add);
        for (int goal = 0; goal < trees.size(); goal++) {
            part.places[goal] =
                    part.places[goal] < 0 ? part.places[goal] : trees.get(goal).join(part.places[goal]);
        }
        other.absorbed = true;
        return true;
    }

    List<Front> fronts() {
        return parts.stream().map(part -> part.front).toList();
    }

    /** The parts that can change a goal, with those that are in series for it together. The weakest of each is last. */
    List<int[]> chains(int goal) {
        Map<Integer, List<Integer>> byPlace = new LinkedHashMap<>();
        for (int part = 0; part < parts.size(); part++) {
            int place = parts.get(part).places[goal];
            if (place != MergeTree.ABSENT) {
                boolean inSeries = place >= 0 && !trees.get(goal).isParallel(place);
                byPlace.computeIfAbsent(inSeries ? place : ~part, any -> new ArrayList<>())
                        .add(part);
            }
        }
        Comparator<Integer> strongestFirst = Comparator.comparingDouble(
                part -> -parts.get(part).front.upDown(0).up());
        return byPlace.values().stream()
                .map(chain -> chain.stream()
                        .sorted(strongestFirst)
                        .mapToInt(part -> part)
                        .toArray())
                .toList();
    }

    /** The element that stands for a part in a goal, or -1 if the part cannot change that goal. */
    int standIn(int part, int goal) {
        return parts.get(part).places[goal] == MergeTree.ABSENT ? -1 : parts.get(part).standIn;
    }

    /** A goal's probabilities with each part at its first point. */
    ElementProbabilities standingIn(int goal, ElementProbabilities unplanned) {
        ElementProbabilities probabilities = unplanned.copy();
        for (Part part : parts) {
            if (part.places[goal] != MergeTree.ABSENT) {
                for (int element : part.elements.toArray()) {
                    probabilities.set(element, part.bypassed.get(element) ? 0 : 1, part.bypassed.get(element) ? 1 : 0);
                }
                probabilities.set(part.standIn, part.front.upDown(0).up(), part.front.down(0));
            }
        }
        return probabilities;
    }

    /** The plan with this point of each part. */
    int[] levels(int[] points) {
        int[] levels = bottom.clone();
        for (int part = 0; part < points.length; part++) {
            parts.get(part).front.buy(points[part], levels);
        }
        return levels;
    }
}
