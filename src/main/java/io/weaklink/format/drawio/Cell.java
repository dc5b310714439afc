package io.weaklink.format.drawio;

import io.weaklink.format.text.AttributeRules;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A shape, a line or a layer of a page. Cells are equal only to themselves. */
final class Cell {
    final String id;
    final int line;
    final Style style;

    boolean isShape;
    boolean isLine;
    boolean hidden;

    /** Plain text, with its line breaks. */
    String label = "";

    /** What Edit Data shows. */
    Map<String, String> properties = Map.of();

    @Nullable
    Cell parent;

    /** On the page, once {@link PageReader} has finished. */
    final Rectangle2D.Double bounds = new Rectangle2D.Double();

    /** Whether its place is given as shares of its parent's size. */
    boolean relative;

    /** What is added to a relative place. */
    @Nullable
    Point2D offset;

    /** A line's ends. */
    List<End> ends = List.of();

    List<Point2D> bends = List.of();

    /** One end of a line. */
    static final class End {
        /** The shape or line that it is glued to, or has been found to lie on. */
        @Nullable
        Cell cell;

        /** Where it is, if it is not glued. */
        @Nullable
        Point2D point;
    }

    Cell(String id, int line, Style style) {
        this.id = id;
        this.line = line;
        this.style = style;
    }

    boolean is(Style.Kind kind) {
        return style.kind() == kind;
    }

    /** Whether Weaklink wrote it as a node or link. */
    boolean isOurs() {
        return properties.containsKey(Marks.ID);
    }

    boolean hasFigures() {
        return properties.entrySet().stream()
                .anyMatch(entry -> !entry.getValue().isBlank() && AttributeRules.decidesResults(entry.getKey()));
    }

    boolean isCaption() {
        return is(Style.Kind.TEXT) || is(Style.Kind.NOTE);
    }

    /** Whether it is drawn, and is more than words. */
    boolean isSolid() {
        return !isCaption() && !is(Style.Kind.GROUP);
    }

    double area() {
        return bounds.width * bounds.height;
    }

    double longerSide() {
        return Math.max(bounds.width, bounds.height);
    }

    Point2D centre() {
        return new Point2D.Double(bounds.getCenterX(), bounds.getCenterY());
    }

    /** The space between its bounds and the area; 0 if they touch. */
    double gapTo(Rectangle2D area) {
        double across = Math.max(bounds.x - area.getMaxX(), area.getX() - bounds.getMaxX());
        double down = Math.max(bounds.y - area.getMaxY(), area.getY() - bounds.getMaxY());
        return Math.hypot(Math.max(0, across), Math.max(0, down));
    }

    /** How far inside its bounds the area lies; negative if that sticks out. */
    double depthOf(Rectangle2D area) {
        return Math.min(
                Math.min(area.getX() - bounds.x, bounds.getMaxX() - area.getMaxX()),
                Math.min(area.getY() - bounds.y, bounds.getMaxY() - area.getMaxY()));
    }

    /** Whether the other lies in it, or nearly so. */
    boolean holds(Cell other) {
        return area() > 1.2 * other.area() && depthOf(other.bounds) > -other.longerSide() / 4;
    }

    /** The label on one line. */
    String title() {
        return label.replace('\n', ' ');
    }

    /** What to call it in a warning, so that it can be found in the diagram. */
    String name() {
        String title = title();
        if (title.isEmpty()) {
            return isLine ? "a junction" : "the shape at " + Marks.at(bounds);
        }
        return title.length() > 40 ? title.substring(0, title.offsetByCodePoints(0, 20)) + "…" : title;
    }
}
