package io.weaklink.render.map;

import io.weaklink.network.Element;
import io.weaklink.network.Group;
import io.weaklink.network.Link;
import io.weaklink.render.paint.Lettering;
import io.weaklink.render.paint.Palette;
import io.weaklink.render.paint.Shapes;
import io.weaklink.render.paint.Surface;
import java.awt.Color;
import java.awt.Shape;

/** The text beside an element: a name over its figures, or a link's figures alone. */
final class Label {
    private static final double PADDING = 3;
    private static final int WIDEST_IN_LETTERS = 14;

    final double width;
    final double height;

    private final Look look;
    private final String name;
    private final String figures;
    private final Lettering nameType;
    private final Lettering figuresType;
    private final double nameWidth;
    private final double figuresWidth;
    private final boolean named;
    private final double padding;
    private final boolean group;
    private final boolean beside;

    Label(Scene scene, Element element) {
        look = scene.look(element);
        boolean end = look.role() != Look.Role.NONE;
        int size = scene.fontSize();
        nameType = new Lettering(size, end || look.isStressed());
        figuresType = new Lettering(element instanceof Link ? size - 1 : size - 2, look.isStressed());
        group = element instanceof Group;
        name = element instanceof Link
                ? ""
                : prefix(scene, element) + nameType.fitted(element.label(), WIDEST_IN_LETTERS * size);
        String text = figuresType.fitted(scene.figures(element), WIDEST_IN_LETTERS * size);
        // A lone 0 or 1 goes beside the name as "p=1", so that it reads as a probability.
        beside = !name.isEmpty() && text.length() == 1;
        figures = (beside ? "p=" + text : text) + shareOf(look);
        nameWidth = nameType.width(name);
        figuresWidth = figuresType.width(figures);
        named = !name.isEmpty();
        padding = end || group ? 2 * PADDING : PADDING;
        width = (beside ? nameWidth + PADDING + figuresWidth : Math.max(nameWidth, figuresWidth)) + 2 * padding;
        height = (named ? nameType.lineHeight() : 0)
                + (figures.isEmpty() || beside ? 0 : figuresType.lineHeight())
                + padding
                - 2;
    }

    private static String prefix(Scene scene, Element element) {
        return switch (scene.look(element).role()) {
            case FROM -> "From ";
            case TO -> "To ";
            case CENTRE -> "Centre ";
            case NONE -> element instanceof Group risk ? scene.tag(risk) + " " : "";
        };
    }

    /** The criticality as a percentage, shown from 5% up. It is never rounded up to 100%. */
    private static String shareOf(Look look) {
        long percent = Math.min(look.criticality() < 1 ? 99 : 100, Math.round(100 * look.criticality()));
        return look.site() == null && look.level() > 2 ? " · " + percent + "%" : "";
    }

    boolean standsOut() {
        return look.standsOut();
    }

    boolean isEmpty() {
        return name.isEmpty() && figures.isEmpty();
    }

    /** Paints the label with its top left corner at the origin. */
    void paint(Surface surface, Palette palette) {
        boolean end = look.role() != Look.Role.NONE;
        Shape box = Shapes.box(0, 0, width, height, 4);
        surface.fill(box, end ? palette.route() : Palette.translucent(palette.paper(), named && !group ? 0.8 : 0.94));
        if ((!named || group) && look.level() > 0) {
            surface.stroke(box, new Surface.Pen(palette.of(look.level()), 1));
        }
        double top = padding / 2 - 1;
        if (named) {
            surface.write(
                    name,
                    beside ? padding : (width - nameWidth) / 2,
                    top,
                    nameType,
                    end ? palette.paper() : palette.ink());
            top += beside ? nameType.baseline() - figuresType.baseline() : nameType.lineHeight();
        }
        if (!figures.isEmpty()) {
            Color ink = look.standsOut() ? palette.ink() : palette.faintInk();
            surface.write(
                    figures,
                    beside ? width - padding - figuresWidth : (width - figuresWidth) / 2,
                    top,
                    figuresType,
                    end ? palette.paper() : ink);
        }
    }
}
