package io.weaklink.render.paint;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;

/** Shapes that {@link SvgSurface} writes as {@code circle} and {@code rect} rather than as paths. */
public final class Shapes {
    private Shapes() {}

    /** A circle centred on the origin. */
    public static Shape disc(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    public static Shape box(double x, double y, double width, double height, double rounding) {
        return new RoundRectangle2D.Double(x, y, width, height, 2 * rounding, 2 * rounding);
    }
}
