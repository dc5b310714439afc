package io.weaklink.render.map;

import io.weaklink.network.Element;
import io.weaklink.network.Group;
import io.weaklink.network.Node;
import io.weaklink.render.paint.Palette;
import io.weaklink.render.paint.Shapes;
import io.weaklink.render.paint.Surface;
import java.awt.Color;
import java.awt.Shape;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Paints the marks of a {@link Sketch} as its {@link Scene} says, the more critical ones on top. */
final class MapPainter {
    private final Scene scene;
    private final Sketch sketch;
    private final Surface surface;
    private final Symbols symbols;

    MapPainter(Scene scene, Sketch sketch, Surface surface, Palette palette) {
        this.scene = scene;
        this.sketch = sketch;
        this.surface = surface;
        symbols = new Symbols(surface, palette, sketch.roominess);
    }

    /** Everything but the labels, with a glow under the elements in focus. */
    void paint(Set<Element> focus) {
        List<Mark> marks = sketch.all();
        for (Mark mark : marks) {
            groupBand(mark);
        }
        Set<Element> path = new HashSet<>(scene.findings.bestPath());
        for (Mark link : sketch.links) {
            if (path.contains(link.element())) {
                symbols.path(link.line(), scene.look(link.element()).level());
            }
        }
        for (Mark mark : marks) {
            if (focus.contains(mark.element())) {
                glow(mark, symbols.palette().tint(symbols.palette().focus(), 0.6));
            }
        }
        plan(marks);
        for (Mark link : inOrder(sketch.links)) {
            link(link);
        }
        for (Mark node : inOrder(sketch.nodes)) {
            surface.pin(node.middle().x(), node.middle().y());
            Look look = scene.look(node.element());
            begin(node.element(), Shapes.disc(Symbols.reach(look, sketch.roominess)));
            symbols.node(look);
            surface.end();
            surface.end();
        }
    }

    private void begin(Element element, Shape outline) {
        surface.element(scene.number(element), () -> scene.describe(element), outline);
    }

    /** A new link runs straight, and may end off the screen. */
    private void plan(List<Mark> marks) {
        Palette palette = symbols.palette();
        for (Mark mark : marks) {
            if (scene.look(mark.element()).planned() > 0) {
                symbols.planned(mark.line(), breadth(mark));
            }
        }
        for (List<Node> ends : scene.plannedLinks) {
            Mark link = new Mark(ends.get(0), List.of(sketch.placeOf(ends.get(0)), sketch.placeOf(ends.get(1))));
            symbols.planned(link.line(), symbols.width(0));
            surface.stroke(link.line(), new Surface.Pen(palette.ink(), 1.5, 6));
        }
    }

    void glow(Mark mark, Color color) {
        surface.stroke(mark.line(), new Surface.Pen(color, breadth(mark) + 7 + 4 * sketch.roominess));
    }

    private double breadth(Mark mark) {
        Look look = scene.look(mark.element());
        return mark.element() instanceof Node ? 2 * Symbols.reach(look, sketch.roominess) : symbols.width(look.level());
    }

    private List<Mark> inOrder(List<Mark> marks) {
        return Mark.sortedBy(marks, element -> scene.look(element).priority());
    }

    private void groupBand(Mark mark) {
        Group worst = null;
        for (Group group : scene.groupsOf(mark.element())) {
            worst = worst == null
                            || scene.look(group).criticality()
                                    > scene.look(worst).criticality()
                    ? group
                    : worst;
        }
        if (worst != null) {
            begin(worst, mark.line());
            symbols.group(mark.line(), scene.look(worst).level(), breadth(mark));
            surface.end();
        }
    }

    private void link(Mark link) {
        Look look = scene.look(link.element());
        Shape line = link.line();
        begin(link.element(), line);
        if (look.down()) {
            symbols.brokenLink(line);
        } else {
            symbols.link(line, look.level(), look.assumed() && !scene.allLinksAssumed, look.copies() > 1);
        }
        if (look.down() || look.isSinglePoint()) {
            surface.pin(link.middle().x(), link.middle().y());
            if (look.down()) {
                symbols.cross();
            } else {
                symbols.diamond(look.level());
            }
            surface.end();
        }
        surface.end();
    }
}
