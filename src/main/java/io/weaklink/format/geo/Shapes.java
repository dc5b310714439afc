package io.weaklink.format.geo;

import io.weaklink.network.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The points and lines of one feature. */
record Shapes(List<Location> points, List<Polyline> lines) {
    Shapes() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    void addPoints(Polyline positions) {
        for (int i = 0; i < positions.size(); i++) {
            points.add(positions.at(i));
        }
    }

    @Nullable
    Location firstPoint() {
        return points.isEmpty() ? null : points.get(0);
    }
}
