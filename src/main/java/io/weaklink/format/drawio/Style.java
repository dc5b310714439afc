package io.weaklink.format.drawio;

import io.weaklink.failure.internal.Quantities;
import io.weaklink.format.text.FileLimits;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's style says about its part in the network. The text itself is let go, since it may hold a whole image.
 *
 * @param dashes the pattern of a dashed line; null for a solid one
 * @param turn in degrees
 * @param exit where a line leaves its source, as shares of that shape's width and height; null if it floats
 * @param entry the same for its target
 */
record Style(
        Kind kind,
        boolean html,
        boolean startArrow,
        boolean endArrow,
        boolean straight,
        @Nullable String dashes,
        double turn,
        @Nullable Point2D exit,
        @Nullable Point2D entry) {
    /** What a shape looks like. */
    enum Kind {
        /** A rectangle, an ellipse or the like, which may stand for anything. */
        PLAIN,
        ICON,
        TEXT,
        /** A sticky note or a speech bubble. */
        NOTE,
        /** The invisible holder of shapes that were grouped. */
        GROUP,
        /** A list, whose rows are its children. */
        LIST,
        WAYPOINT,
        /** What Weaklink drew beside the network. */
        DECORATION
    }

    private static final Set<String> PLAIN_SHAPES = Set.of(
            "", "rect", "rectangle", "ellipse", "doubleEllipse", "rhombus", "swimlane", "label", "partialRectangle");

    static Style parse(String text) {
        Map<String, String> keys = new HashMap<>();
        for (String part : text.split(";", FileLimits.MOST_ATTRIBUTES)) {
            int mark = part.indexOf('=');
            if (mark >= 0) {
                keys.put(part.substring(0, mark).strip(), part.substring(mark + 1));
            } else if (!part.isBlank()) {
                keys.putIfAbsent("shape", part.strip());
            }
        }
        return new Style(
                kind(keys, text),
                "1".equals(keys.get("html")),
                !keys.getOrDefault("startArrow", "none").equals("none"),
                !keys.getOrDefault("endArrow", "classic").equals("none"),
                keys.getOrDefault("edgeStyle", "none").equals("none"),
                "1".equals(keys.get("dashed")) ? keys.getOrDefault("dashPattern", "") : null,
                number(keys.get("rotation")),
                point(keys.get("exitX"), keys.get("exitY")),
                point(keys.get("entryX"), keys.get("entryY")));
    }

    private static Kind kind(Map<String, String> keys, String text) {
        String shape = keys.getOrDefault("shape", "");
        if (keys.containsKey(Marks.OURS)) {
            return Kind.DECORATION;
        } else if ("stackLayout".equals(keys.get("childLayout"))) {
            return Kind.LIST;
        }
        return switch (shape) {
            case "text", "edgeLabel" -> Kind.TEXT;
            case "note", "note2", "callout", "curlyBracket" -> Kind.NOTE;
            case "group" -> Kind.GROUP;
            case "waypoint" -> Kind.WAYPOINT;
            default -> {
                if (!PLAIN_SHAPES.contains(shape) || keys.containsKey("image")) {
                    yield Kind.ICON;
                }
                yield text.contains("strokeColor=none") && text.contains("fillColor=none") ? Kind.TEXT : Kind.PLAIN;
            }
        };
    }

    private static @Nullable Point2D point(@Nullable String x, @Nullable String y) {
        return x == null || y == null ? null : new Point2D.Double(number(x), number(y));
    }

    /** Zero if it is absent or senseless, as in draw.io. */
    static double number(@Nullable String text) {
        double value = text == null ? 0 : Quantities.coordinate(text);
        return Math.abs(value) < 1e9 ? value : 0;
    }
}
