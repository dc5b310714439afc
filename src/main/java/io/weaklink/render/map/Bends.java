package io.weaklink.render.map;

import io.weaklink.network.Link;
import io.weaklink.network.Node;
import io.weaklink.render.layout.Layout;
import io.weaklink.render.layout.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Bends a link that would run through a node which is not its end, and so seem to stop there. */
final class Bends {
    /** On a map with more nodes times links, no bend would find room. */
    private static final long MOST_PAIRS = 20_000;

    /** As shares of the link's length, the gentlest first. */
    private static final double[] BULGES = {0, 0.04, -0.04, 0.08, -0.08, 0.13, -0.13};

    /** The distance to keep from other nodes, as a share of the map's longer side. */
    private static final double CLEARANCE = 1.0 / 60;

    private static final int PIECES = 12;

    private Bends() {}

    /** The bulge of each link that needs one. */
    static Map<Link, Double> of(List<Node> nodes, List<Link> links, Layout layout) {
        Map<Link, Double> bulges = new HashMap<>();
        if ((long) nodes.size() * links.size() > MOST_PAIRS) {
            return bulges;
        }
        double enough = CLEARANCE * layout.extentOf(nodes).longerSide();
        for (Link link : links) {
            double widest = -1;
            for (int i = 0; i < BULGES.length && widest < enough; i++) {
                double clearance = clearance(link, BULGES[i], nodes, layout);
                // A bend must earn its place.
                if (clearance > 1.2 * widest) {
                    widest = clearance;
                    bulges.put(link, BULGES[i]);
                }
            }
        }
        bulges.values().removeIf(bulge -> bulge == 0);
        return bulges;
    }

    private static double clearance(Link link, double bulge, List<Node> nodes, Layout layout) {
        Mark line = new Mark(link, arc(layout.of(link.source()), layout.of(link.target()), bulge));
        double least = Double.POSITIVE_INFINITY;
        for (Node node : nodes) {
            if (!node.equals(link.source()) && !node.equals(link.target())) {
                least = Math.min(
                        least,
                        line.distanceTo(layout.of(node).x(), layout.of(node).y()));
            }
        }
        return least;
    }

    /** Points of a parabola, the two ends included, whose middle is off the straight line by the bulge. */
    static List<Place> arc(Place from, Place to, double bulge) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        int pieces = bulge == 0 ? 1 : PIECES;
        List<Place> points = new ArrayList<>();
        for (int piece = 0; piece <= pieces; piece++) {
            double along = (double) piece / pieces;
            double aside = 4 * along * (1 - along) * bulge;
            points.add(from.plus(along * dx - aside * dy, along * dy + aside * dx));
        }
        return points;
    }
}
