package io.weaklink.render.map;

import io.weaklink.render.paint.Palette;
import io.weaklink.render.paint.Shapes;
import io.weaklink.render.paint.Surface;
import io.weaklink.render.paint.Surface.Pen;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;

/** How nodes and links look, on the map and in its legend. Marks of nodes are painted around the origin. */
record Symbols(Surface surface, Palette palette, double roominess) {
    private static final double DIAMOND_OVER_DISC = 1.3;
    private static final double RING = 4;

    static double radius(Look look, double roominess) {
        double radius = 6 * roominess + 0.6 * look.level() * Math.max(0.6, roominess);
        return look.role() == Look.Role.NONE ? radius : Math.max(5.5, radius);
    }

    /** How far from its centre a node's mark reaches. */
    static double reach(Look look, double roominess) {
        return radius(look, roominess) * (look.isSinglePoint() ? DIAMOND_OVER_DISC : 1)
                + (look.copies() > 1 ? 3 : 0)
                + (look.role() == Look.Role.NONE ? 0 : RING + 1);
    }

    double width(int level) {
        return Math.max(0.8, 1.7 * roominess) + level * 1.1 * Math.max(0.7, roominess);
    }

    void link(Shape line, int level, boolean dashed, boolean doubled) {
        double width = width(level);
        surface.stroke(line, new Pen(palette.of(level), doubled ? 1.4 * width + 2.5 : width, dashed ? 4 + width : 0));
        if (doubled) {
            surface.stroke(line, new Pen(palette.paper(), 1.6));
        }
    }

    void brokenLink(Shape line) {
        surface.stroke(line, new Pen(palette.faintInk(), 1.5, 0.1));
    }

    void path(Shape line, int level) {
        surface.stroke(line, new Pen(palette.tint(palette.route(), 0.3), width(level) + 5 + 3 * roominess));
    }

    /** The band under a group's member, which has the colour of the group's own criticality. */
    void group(Shape line, int level, double memberWidth) {
        Color color = level == 0 ? palette.group() : palette.of(level);
        double width = memberWidth + 6 + 6 * roominess;
        surface.stroke(line, new Pen(color, width + 2 + 0.5 * level));
        surface.stroke(line, new Pen(palette.tint(color, 0.16 + 0.02 * level), width));
    }

    /** The band under what a plan buys. */
    void planned(Shape line, double breadth) {
        surface.stroke(line, new Pen(palette.focus(), breadth + 11));
        surface.stroke(line, new Pen(palette.tint(palette.focus(), 0.3), breadth + 6));
    }

    void node(Look look) {
        double radius = radius(look, roominess);
        Color color = look.level() == 0 ? palette.faintInk() : palette.of(look.level());
        if (look.role() != Look.Role.NONE) {
            end(reach(look, roominess) - 1);
        }
        if (look.copies() > 1) {
            Shape outer = shape(radius + 2.5, look.isSinglePoint());
            surface.fill(outer, palette.paper());
            surface.stroke(outer, new Pen(color, 1.2));
        }
        Shape body = shape(radius, look.isSinglePoint());
        boolean hollow = look.neverFails() || look.down();
        surface.fill(body, hollow ? palette.paper() : palette.of(look.level()));
        surface.stroke(body, new Pen(color, Math.min(1.5, 0.3 + 1.3 * roominess)));
        if (look.down()) {
            cross();
        }
    }

    void end(double radius) {
        surface.fill(Shapes.disc(radius), palette.paper());
        surface.stroke(Shapes.disc(radius), new Pen(palette.route(), 2.5));
    }

    /** Marks a link as a single point of failure. */
    void diamond(int level) {
        Shape diamond = shape(width(level) / 2 + 2.5, true);
        surface.fill(diamond, palette.paper());
        surface.stroke(diamond, new Pen(level == 0 ? palette.ink() : palette.of(level), 1.8));
    }

    void cross() {
        double arm = 4 + 2.5 * roominess;
        Path2D cross = new Path2D.Double(new Line2D.Double(-arm, -arm, arm, arm));
        cross.append(new Line2D.Double(-arm, arm, arm, -arm), false);
        surface.stroke(cross, new Pen(palette.paper(), 6));
        surface.stroke(cross, new Pen(palette.ink(), 2.8));
    }

    private static Shape shape(double radius, boolean diamond) {
        if (!diamond) {
            return Shapes.disc(radius);
        }
        double corner = DIAMOND_OVER_DISC * radius;
        Path2D shape = new Path2D.Double();
        shape.moveTo(0, -corner);
        shape.lineTo(corner, 0);
        shape.lineTo(0, corner);
        shape.lineTo(-corner, 0);
        shape.closePath();
        return shape;
    }
}
