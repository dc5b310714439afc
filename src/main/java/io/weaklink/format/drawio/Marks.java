package io.weaklink.format.drawio;

import io.weaklink.format.text.Escapes;
import java.awt.geom.Rectangle2D;
import java.util.Set;

/** The properties by which our own diagrams are read back exactly. draw.io keeps them through any editing. */
final class Marks {
    /** On the page, the version of these marks; in a style, it marks a cell that is only there to be looked at. */
    static final String OURS = "weaklink";

    /** The element's id, since a cell's own changes when it is pasted. */
    static final String ID = "weaklink.id";

    /** The label that was shown for lack of one, which is no attribute unless it has been changed. */
    static final String SHOWN = "weaklink.shown";

    /** Where the node was drawn, which tells whether it has been moved. */
    static final String AT = "weaklink.at";

    private static final String EMPTY = "_x_";

    /** Ours, and those that draw.io acts on. */
    private static final Set<String> RESERVED = Set.of(
            OURS,
            ID,
            SHOWN,
            AT,
            EMPTY,
            "id",
            "label",
            "link",
            "linkTarget",
            "placeholder",
            "placeholders",
            "tooltip",
            "tags",
            "xmlns");

    private Marks() {}

    /** The attribute's name as the name of a property, which is an XML name. */
    static String property(String name) {
        if (name.isEmpty()) {
            return EMPTY;
        }
        String escaped = Escapes.escape(name, letter -> isLetter(letter) || "0123456789.-".indexOf(letter) >= 0);
        return isLetter(escaped.charAt(0)) && !RESERVED.contains(escaped)
                ? escaped
                : Escapes.escape(escaped.substring(0, 1), letter -> false) + escaped.substring(1);
    }

    static String attribute(String property) {
        return property.equals(EMPTY) ? "" : Escapes.unescape(property);
    }

    /** The Latin and Cyrillic letters that every edition of XML allows in a name. */
    private static boolean isLetter(int letter) {
        return letter == '_'
                || (letter < 128 && Character.isLetter(letter))
                || (letter >= 'А' && letter <= 'я')
                || "ЁЄІЇҐёєіїґ".indexOf(letter) >= 0;
    }

    /** The centre, in whole pixels. */
    static String at(Rectangle2D bounds) {
        return "(" + Math.round(bounds.getCenterX()) + ", " + Math.round(bounds.getCenterY()) + ")";
    }
}
