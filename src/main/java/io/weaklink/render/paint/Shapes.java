package io.weaklink.render.paint;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;

/** The shapes that SVG has short words for. */
public final class Shapes {
    private Shapes() {}

    /** Around the origin. */
    public static Shape disc(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    public static Shape box(double x, double y, double width, double height, double rounding) {
        return new RoundRectangle2D.Double(x, y, width, height, 2 * rounding, 2 * rounding);
    }
}
