package io.weaklink.format.geo;

import io.weaklink.network.Location;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A link in the making.
 *
 * @param course from its first end to its second; null if it is not drawn
 * @param kilometres how far it follows each line that it is made of, in their order
 */
record Span(Site from, Site to, @Nullable Polyline course, Map<Line, Double> kilometres) {
    /** The whole of a line that names both its ends. */
    static Span between(Site from, Site to, Line line) {
        Polyline course = line.parts.isEmpty() ? null : line.course();
        if (course != null
                && misfit(course.last(), course.first(), from, to) < misfit(course.first(), course.last(), from, to)) {
            course = course.reversed();
        }
        return new Span(
                from,
                to,
                course,
                Map.of(
                        line,
                        line.parts.stream().mapToDouble(Polyline::kilometres).sum()));
    }

    private static double misfit(Location start, Location end, Site from, Site to) {
        return (from.place == null ? 0 : start.kilometresTo(from.place))
                + (to.place == null ? 0 : end.kilometresTo(to.place));
    }

    /** Drawn spans that follow on from one another. */
    static Span joined(List<Span> row) {
        Map<Line, Double> kilometres = new LinkedHashMap<>();
        row.forEach(span -> span.kilometres.forEach((line, km) -> kilometres.merge(line, km, Double::sum)));
        return new Span(
                row.get(0).from,
                row.get(row.size() - 1).to,
                Polyline.joined(row.stream()
                        .map(span -> Objects.requireNonNull(span.course))
                        .toList()),
                kilometres);
    }

    /** The line that gives it its name and attributes. */
    Line line() {
        return kilometres.keySet().iterator().next();
    }

    Span reversed() {
        return new Span(to, from, course == null ? null : course.reversed(), kilometres);
    }
}
