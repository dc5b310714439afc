package io.weaklink.render.map;

import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import io.weaklink.render.layout.Layout;
import io.weaklink.render.layout.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The line that each link takes: its route on the ground, if it has one. Otherwise parallel links fan out, a loop is a
 * circle, and a link that would run through another node bends around it.
 *
 * <p>Unlike those of {@code mxParallelEdgeLayout}, the gaps are in pixels and so hold at every zoom.
 */
final class Routes {
    /** Above this product of nodes and links, a map is too dense for bends to help. */
    private static final long MOST_PAIRS = 20_000;

    /** The bulges to try, as fractions of the link's length, smallest first. */
    private static final double[] BULGES = {0, 0.04, -0.04, 0.08, -0.08, 0.13, -0.13};

    /** The distance to keep from other nodes, as a share of the map's longer side. */
    private static final double CLEARANCE = 1.0 / 60;

    private static final int PIECES = 12;

    // In pixels: the widest gap between two parallel links, and the widest fan of them.
    private static final double PARALLEL_GAP = 34;
    private static final double WIDEST_BUNDLE = 96;

    // In pixels: the finest detail of a route, and the gap between two links on the same one.
    private static final double FINEST = 1.5;
    private static final double SHARED_ROUTE_GAP = 7;

    private static final double LOOP_RADIUS = 13;
    private static final int LOOP_PIECES = 24;

    /** A link's index in the bundle of links between the same two nodes. */
    private record Strand(int index, List<Link> bundle) {}

    private final Map<Link, Strand> strands = new HashMap<>();
    private final Map<Link, Double> bulges = new HashMap<>();
    private final Map<Link, List<Place>> courses = new HashMap<>();

    Routes(Network network, Layout layout) {
        Map<Object, List<Link>> bundles = new HashMap<>();
        for (Link link : network.links()) {
            Set<Node> ends = link.isLoop() ? Set.of(link.source()) : Set.of(link.source(), link.target());
            List<Place> course = layout.courseOf(link);
            if (!course.isEmpty()) {
                courses.put(link, course);
            }
            List<Link> bundle =
                    bundles.computeIfAbsent(course.isEmpty() ? ends : Set.copyOf(course), key -> new ArrayList<>(1));
            strands.put(link, new Strand(bundle.size(), bundle));
            bundle.add(link);
        }
        bendAroundNodes(network.nodes(), network.links(), layout);
    }

    /** The link's points, both ends included, when its ends are at these pixels and a unit has so many. */
    List<Place> of(Link link, Place from, Place to, double scale) {
        Strand strand = Objects.requireNonNull(strands.get(link));
        List<Place> course = courses.get(link);
        if (course != null) {
            return along(
                    course, from, to, scale, strand.index() - (strand.bundle().size() - 1) / 2.0);
        }
        return link.isLoop() ? loop(from, strand.index()) : arc(from, to, bulge(link, strand, from.distanceTo(to)));
    }

    /** Links on the same route are moved aside by their lanes, so that each can be seen and picked. */
    private static List<Place> along(List<Place> course, Place from, Place to, double scale, double lane) {
        Place start = course.get(0);
        double aside = SHARED_ROUTE_GAP * lane;
        boolean isLevel = Math.abs(to.x() - from.x()) > Math.abs(to.y() - from.y());
        Place origin = from.plus(isLevel ? 0 : aside, isLevel ? aside : 0);
        List<Place> points = new ArrayList<>(List.of(from));
        for (Place place : course.subList(1, course.size() - 1)) {
            Place pixel = origin.plus(scale * (place.x() - start.x()), scale * (place.y() - start.y()));
            if (Math.min(pixel.distanceTo(points.get(points.size() - 1)), pixel.distanceTo(to)) >= FINEST) {
                points.add(pixel);
            }
        }
        points.add(to);
        return points;
    }

    private double bulge(Link link, Strand strand, double length) {
        int count = strand.bundle().size();
        if (count == 1) {
            return bulges.getOrDefault(link, 0.0);
        }
        double side = link.source().equals(strand.bundle().get(0).source()) ? 1 : -1;
        return side
                * Math.min(Math.min(PARALLEL_GAP, WIDEST_BUNDLE / (count - 1)) / length, 0.9 / count)
                * (strand.index() - (count - 1) / 2.0);
    }

    private static List<Place> loop(Place node, int index) {
        double radius = LOOP_RADIUS * (1 + (double) index / (index + 1));
        List<Place> points = new ArrayList<>();
        for (int piece = 0; piece <= LOOP_PIECES; piece++) {
            double angle = 2 * Math.PI * piece / LOOP_PIECES;
            points.add(node.plus(radius * Math.sin(angle), -radius * (1 - Math.cos(angle))));
        }
        return points;
    }

    private void bendAroundNodes(List<Node> nodes, List<Link> links, Layout layout) {
        if ((long) nodes.size() * links.size() > MOST_PAIRS) {
            return;
        }
        double enough = CLEARANCE * layout.extentOf(nodes).longerSide();
        for (Link link : links) {
            double widest = -1;
            for (int i = 0; i < BULGES.length && widest < enough; i++) {
                double clearance = clearance(link, BULGES[i], nodes, layout);
                // A larger bend must improve the clearance by a fifth.
                if (clearance > 1.2 * widest) {
                    widest = clearance;
                    bulges.put(link, BULGES[i]);
                }
            }
        }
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

    /** Points of a parabola, ends included. The bulge is its height as a fraction of the distance between the ends. */
    private static List<Place> arc(Place from, Place to, double bulge) {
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
