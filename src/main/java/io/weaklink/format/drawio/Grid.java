package io.weaklink.format.drawio;

import io.weaklink.format.text.Source;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the things near a place. Each is filed under its corner, in a grid whose squares are as large as it is. */
final class Grid<T> {
    private record Square(int level, long column, long row) {
        /** A record's own hash is the same along a slanting line of squares. */
        @Override
        public int hashCode() {
            return Long.hashCode((column * 1_000_003 + row) * 31 + level);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Square same && level == same.level && column == same.column && row == same.row;
        }
    }

    private record Entry<T>(T thing, Rectangle2D bounds) {}

    private static final int FINEST = 7;

    /** Only a heap of things in one place, which no one drew, needs so many steps. */
    private static final long MOST_STEPS = 100_000_000;

    private final Source source;
    private final Map<Square, List<Entry<T>>> squares = new HashMap<>();
    private final Set<Integer> levels = new TreeSet<>();
    private long steps;

    Grid(Source source) {
        this.source = source;
    }

    void add(T thing, Rectangle2D bounds) {
        int level = Math.max(FINEST, Math.getExponent(Math.max(bounds.getWidth(), bounds.getHeight())) + 1);
        levels.add(level);
        squares.computeIfAbsent(
                        new Square(level, index(bounds.getX(), level), index(bounds.getY(), level)),
                        square -> new ArrayList<>(2))
                .add(new Entry<>(thing, bounds));
    }

    /** The things whose bounds come within reach of a small area, along each axis. */
    List<T> near(Rectangle2D area, double reach) {
        Rectangle2D wide = new Rectangle2D.Double(
                area.getX() - reach, area.getY() - reach, area.getWidth() + 2 * reach, area.getHeight() + 2 * reach);
        List<T> found = new ArrayList<>();
        for (int level : levels) {
            for (long x = index(wide.getX(), level) - 1; x <= index(wide.getMaxX(), level); x++) {
                for (long y = index(wide.getY(), level) - 1; y <= index(wide.getMaxY(), level); y++) {
                    collect(squares.getOrDefault(new Square(level, x, y), List.of()), wide, found);
                }
            }
        }
        return found;
    }

    private void collect(List<Entry<T>> entries, Rectangle2D area, List<T> found) {
        steps += 1 + entries.size();
        if (steps > MOST_STEPS) {
            throw source.error("too many of its shapes or lines lie on top of each other to tell what joins what.");
        }
        for (Entry<T> entry : entries) {
            Rectangle2D bounds = entry.bounds();
            if (bounds.getX() <= area.getMaxX()
                    && bounds.getMaxX() >= area.getX()
                    && bounds.getY() <= area.getMaxY()
                    && bounds.getMaxY() >= area.getY()) {
                found.add(entry.thing());
            }
        }
    }

    private static long index(double coordinate, int level) {
        return (int) Math.floor(Math.scalb(coordinate, -level));
    }
}
