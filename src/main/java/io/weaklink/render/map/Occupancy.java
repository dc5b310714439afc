package io.weaklink.render.map;

import io.weaklink.render.layout.Place;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;

/** Which parts of an area are covered, on a coarse grid. */
final class Occupancy {
    static final double CELL = 3;

    private final Rectangle2D area;
    private final int columns;
    private final int rows;
    private final BitSet covered = new BitSet();

    Occupancy(Rectangle2D area) {
        this.area = area;
        columns = (int) (area.getWidth() / CELL) + 1;
        rows = (int) (area.getHeight() / CELL) + 1;
    }

    void cover(Rectangle2D box) {
        for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
            covered.set(row * columns + column(box.getMinX()), row * columns + column(box.getMaxX()) + 1);
        }
    }

    void cover(Mark line) {
        // A link may run far outside the area; the part inside is then marked only roughly.
        int steps = (int) Math.min(line.length() / CELL + 1, 4.0 * (columns + rows));
        for (int step = 0; step <= steps; step++) {
            Place point = line.at((double) step / steps);
            if (area.contains(point.x(), point.y())) {
                covered.set(row(point.y()) * columns + column(point.x()));
            }
        }
    }

    /** How many cells under the box are covered. */
    int under(Rectangle2D box) {
        int count = 0;
        int first = column(box.getMinX());
        int last = column(box.getMaxX());
        for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
            for (int column = first; column <= last; column++) {
                count += covered.get(row * columns + column) ? 1 : 0;
            }
        }
        return count;
    }

    private int column(double x) {
        return (int) Math.max(0, Math.min(columns - 1, (x - area.getX()) / CELL));
    }

    private int row(double y) {
        return (int) Math.max(0, Math.min(rows - 1, (y - area.getY()) / CELL));
    }
}
