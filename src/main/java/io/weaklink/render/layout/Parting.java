package io.weaklink.render.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Pushes apart nodes that would hide each other, by as little as it can. */
final class Parting {
    private static final int MOST_ROUNDS = 40;
    private static final double GOLDEN_ANGLE = 2.399963229728653;

    /** Nodes within this share of the gap count as parted. */
    private static final double CLOSE_ENOUGH = 0.9;

    private final Place[] places;
    private final boolean[] fixed;
    private final double gap;

    private Parting(Place[] places, boolean[] fixed) {
        this.places = places;
        this.fixed = fixed;
        double side = Extent.of(Arrays.asList(places)).longerSide();
        gap = side == 0 ? 1 : side / (12 + 3.5 * Math.sqrt(places.length));
    }

    /** Changes the places of the nodes that are not fixed. */
    static void apply(Place[] places, boolean[] fixed) {
        Parting parting = new Parting(places, fixed);
        parting.fanOutHeaps();
        int round = 0;
        while (parting.pushApart() && round < MOST_ROUNDS) {
            round++;
        }
    }

    /** Nodes in one spot have no direction to be pushed in, so they start on a sunflower's spiral around it. */
    private void fanOutHeaps() {
        Map<Long, Integer> counts = new HashMap<>();
        for (boolean fixedOnes : new boolean[] {true, false}) {
            for (int node = 0; node < places.length; node++) {
                if (fixed[node] == fixedOnes) {
                    long spot = cell(places[node], gap / 100, 0, 0);
                    int earlier = counts.getOrDefault(spot, 0);
                    counts.put(spot, earlier + 1);
                    double radius = fixedOnes ? 0 : 0.7 * gap * Math.sqrt(earlier);
                    double angle = GOLDEN_ANGLE * earlier;
                    places[node] = places[node].plus(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
                }
            }
        }
    }

    /** Returns whether any two were too close. */
    private boolean pushApart() {
        Map<Long, Integer> lastInCell = new HashMap<>();
        int[] previousInCell = new int[places.length];
        boolean moved = false;
        for (int node = 0; node < places.length; node++) {
            Place start = places[node];
            for (int around = 0; around < 9; around++) {
                int other = lastInCell.getOrDefault(cell(start, gap, around % 3 - 1, around / 3 - 1), -1);
                for (; other >= 0; other = previousInCell[other]) {
                    moved |= push(node, other);
                }
            }
            Integer previous = lastInCell.put(cell(places[node], gap, 0, 0), node);
            previousInCell[node] = previous == null ? -1 : previous;
        }
        return moved;
    }

    private boolean push(int one, int other) {
        double distance = places[one].distanceTo(places[other]);
        if (distance >= CLOSE_ENOUGH * gap || (fixed[one] && fixed[other])) {
            return false;
        }
        double push = (gap - distance) / (fixed[one] || fixed[other] ? 1 : 2);
        double dx = distance == 0 ? push : push * (places[one].x() - places[other].x()) / distance;
        double dy = distance == 0 ? 0 : push * (places[one].y() - places[other].y()) / distance;
        places[one] = fixed[one] ? places[one] : places[one].plus(dx, dy);
        places[other] = fixed[other] ? places[other] : places[other].plus(-dx, -dy);
        return true;
    }

    /** Two cells may share a number, which costs time and nothing else. */
    private static long cell(Place place, double side, int right, int down) {
        return ((long) Math.floor(place.x() / side) + right) * 1_000_003 + (long) Math.floor(place.y() / side) + down;
    }
}
