package io.weaklink.render.map;

import io.weaklink.network.Element;
import java.awt.Color;
import java.awt.Shape;

/** What the map is painted on. Units are pixels of an ordinary screen. */
interface Surface {
    /**
     * How a line is drawn.
     *
     * @param dash the length of its dashes, or 0 for a solid line
     */
    record Pen(Color color, double width, double dash) {
        Pen(Color color, double width) {
            this(color, width, 0);
        }

        /** Round caps take a line's width out of every gap. */
        double gap() {
            return 3 + width;
        }
    }

    void fill(Shape shape, Color color);

    void stroke(Shape shape, Pen pen);

    /** Writes text whose line has its top left corner at x, y. */
    void write(String text, double x, double y, Lettering lettering, Color color);

    /** Until {@link #end}, the origin is at x, y, and what is painted keeps its size when a reader zooms in. */
    void pin(double x, double y);

    /** Until {@link #end}, what is painted belongs to the element, which a reader's pointer finds along the outline. */
    void element(Element element, Shape outline);

    void end();
}
