package io.weaklink.render.map;

import io.weaklink.network.Element;
import io.weaklink.network.Node;
import io.weaklink.render.paint.Lettering;
import io.weaklink.render.paint.Palette;
import io.weaklink.render.paint.Shapes;
import io.weaklink.render.paint.Surface;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows the pointer: the highlight and card of the element under it, and the line from a chosen node. */
public final class Overlay {
    private static final Lettering HEADING = new Lettering(12, true);
    private static final Lettering BODY = new Lettering(12, false);
    private static final double PADDING = 8;
    private static final double OFFSET = 16;
    private static final double WIDEST = 440;

    private @Nullable Element hovered;
    private Point pointer = new Point();
    private @Nullable Node start;

    Overlay() {}

    public void hover(@Nullable Element element, Point at) {
        hovered = element;
        pointer = at;
    }

    /** Draws a line from the node to the pointer while a second node is being chosen; null removes it. */
    public void reachFrom(@Nullable Node node) {
        start = node;
    }

    void clear() {
        hovered = null;
        start = null;
    }

    void paint(Scene scene, Sketch sketch, Surface surface, MapStyles styles, Dimension size) {
        MapCanvas canvas = new MapCanvas(surface, styles, scene, sketch.roominess);
        for (Mark mark : sketch.all()) {
            if (mark.element().equals(start)) {
                canvas.draw(MapStyles.of(scene, mark.element()) + ";firstEnd", mark.points());
                surface.stroke(
                        new Line2D.Double(mark.middle().x(), mark.middle().y(), pointer.x, pointer.y),
                        new Surface.Pen(styles.palette.route(), 1.5, 5));
            } else if (mark.element().equals(hovered)) {
                canvas.draw(MapStyles.of(scene, mark.element()) + ";hovered", mark.points());
            }
        }
        if (hovered != null) {
            card(scene.describe(hovered), surface, styles.palette, size);
        }
    }

    /** Painted rather than a Swing tooltip, which would render a name that begins with an HTML tag. */
    private void card(List<String> lines, Surface surface, Palette palette, Dimension size) {
        double width = 0;
        for (int i = 0; i < lines.size(); i++) {
            Lettering type = i == 0 ? HEADING : BODY;
            width = Math.max(width, type.width(type.fitted(lines.get(i), WIDEST)) + 2 * PADDING);
        }
        double step = BODY.lineHeight() + 2;
        double height = lines.size() * step + 2 * PADDING;
        double x =
                pointer.x + OFFSET + width > size.width ? Math.max(0, pointer.x - OFFSET - width) : pointer.x + OFFSET;
        double y = pointer.y + OFFSET + height > size.height ? pointer.y - OFFSET - height : pointer.y + OFFSET;
        Shape card = Shapes.box(x, y, width, height, 6);
        surface.fill(card, palette.tint(palette.ink(), 0.03));
        surface.stroke(card, new Surface.Pen(palette.quiet(), 1));
        for (int i = 0; i < lines.size(); i++) {
            Lettering type = i == 0 ? HEADING : BODY;
            surface.write(type.fitted(lines.get(i), WIDEST), x + PADDING, y + PADDING + i * step, type, palette.ink());
        }
    }
}
