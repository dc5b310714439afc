package io.weaklink.render.map;

import io.weaklink.network.Element;
import io.weaklink.render.layout.Extent;
import io.weaklink.render.layout.Place;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The positions that JGraphX's view gives the nodes and links at one zoom, for placing labels and for hit tests. */
final class Sketch {
    private static final double REACH = 6;
    private static final double LARGEST_MARK = 20;
    private static final double MARGIN = 150;

    final List<Mark> nodes;
    final List<Mark> links;

    /** The size factor for symbols: 0.25 on a crowded map, up to 1.3 on a sparse one. */
    final double roominess;

    Sketch(List<Mark> nodes, List<Mark> links) {
        this(nodes, links, roominess(Math.min(usualLength(links), 1.3 * Math.sqrt(roomForEach(nodes)))));
    }

    private Sketch(List<Mark> nodes, List<Mark> links, double roominess) {
        this.nodes = nodes;
        this.links = links;
        this.roominess = roominess;
    }

    private static double roominess(double spacing) {
        return Math.max(0.25, Math.min(1.3, Math.pow(spacing / 80, 0.6)));
    }

    /** The area per node, in square pixels, of the nodes' bounding box with a margin. */
    static double roomForEach(List<Mark> nodes) {
        List<Place> places = new ArrayList<>(nodes.size());
        for (Mark node : nodes) {
            places.add(node.middle());
        }
        Extent extent = Extent.of(places);
        return (extent.width() + MARGIN) * (extent.height() + MARGIN) / Math.max(1, nodes.size());
    }

    private static double usualLength(List<Mark> links) {
        double[] lengths = new double[links.size()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = links.get(i).length();
        }
        Arrays.sort(lengths);
        return lengths.length == 0 ? Double.POSITIVE_INFINITY : lengths[lengths.length / 2];
    }

    /** The marks that can be seen in the area. */
    Sketch within(Rectangle2D area) {
        Rectangle2D wider = LabelPlacer.grown(area, LARGEST_MARK);
        return new Sketch(touching(nodes, wider), touching(links, wider), roominess);
    }

    private static List<Mark> touching(List<Mark> marks, Rectangle2D area) {
        List<Mark> found = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark.touches(area)) {
                found.add(mark);
            }
        }
        return found;
    }

    /** Multiplies the positions by the factor, and keeps the size of the symbols. */
    Sketch scaled(double factor) {
        return new Sketch(
                nodes.stream().map(mark -> mark.scaled(factor)).toList(),
                links.stream().map(mark -> mark.scaled(factor)).toList(),
                roominess);
    }

    /** The links, then the nodes. */
    List<Mark> all() {
        List<Mark> all = new ArrayList<>(links);
        all.addAll(nodes);
        return all;
    }

    /** The nearest node within reach of the point, else the nearest link. */
    @Nullable
    Element elementAt(double x, double y) {
        Element node = nearest(nodes, x, y, 3 + 7 * roominess);
        return node != null ? node : nearest(links, x, y, REACH);
    }

    private static @Nullable Element nearest(List<Mark> marks, double x, double y, double reach) {
        Element nearest = null;
        double least = reach;
        for (Mark mark : marks) {
            double distance = mark.distanceTo(x, y);
            if (distance < least) {
                least = distance;
                nearest = mark.element();
            }
        }
        return nearest;
    }
}
