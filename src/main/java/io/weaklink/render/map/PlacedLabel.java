package io.weaklink.render.map;

import io.weaklink.network.Element;
import io.weaklink.render.layout.Place;
import io.weaklink.render.paint.Palette;
import io.weaklink.render.paint.Surface;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** An element's label and its box. The anchor is the centre of the element's symbol, and the reach its radius. */
record PlacedLabel(Element element, Label label, Rectangle2D box, Place anchor, double reach) {
    static void paint(List<PlacedLabel> labels, Surface surface, Palette palette) {
        for (PlacedLabel placed : labels) {
            leader(placed, surface, palette);
        }
        for (PlacedLabel placed : labels) {
            surface.pin(placed.box().getX(), placed.box().getY());
            placed.label().paint(surface, palette);
            surface.end();
        }
    }

    /** Joins an important label to its element with a dotted line, if they are far apart. */
    private static void leader(PlacedLabel placed, Surface surface, Palette palette) {
        Rectangle2D box = placed.box();
        Place anchor = placed.anchor();
        Place edge = new Place(
                Math.max(box.getMinX(), Math.min(box.getMaxX(), anchor.x())),
                Math.max(box.getMinY(), Math.min(box.getMaxY(), anchor.y())));
        double distance = edge.distanceTo(anchor);
        if (placed.label().standsOut() && distance > placed.reach() + 9) {
            Mark line = new Mark(placed.element(), List.of(anchor, edge));
            Place start = line.at(placed.reach() / distance);
            surface.stroke(
                    new Line2D.Double(start.x(), start.y(), edge.x(), edge.y()),
                    new Surface.Pen(palette.ink(), 1, 0.5));
        }
    }
}
