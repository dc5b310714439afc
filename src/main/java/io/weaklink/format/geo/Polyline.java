package io.weaklink.format.geo;

import io.weaklink.network.Location;
import io.weaklink.network.internal.RouteText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Places in a row; a point is a row of one. A position along it is the index of a vertex plus a fraction of the next
 * segment. A segment takes the short way round the Earth.
 */
final class Polyline {
    /** About a metre, in degrees. */
    private static final double FINEST_TOLERANCE = 1e-5;

    /** Each longitude and then its latitude. */
    private final double[] degrees;

    Polyline(double... degrees) {
        this.degrees = degrees;
    }

    static Polyline of(Location place) {
        return new Polyline(place.longitude(), place.latitude());
    }

    static Polyline joined(List<Polyline> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        DoubleStream.Builder all = DoubleStream.builder();
        Location last = null;
        for (Polyline part : parts) {
            Arrays.stream(part.degrees).skip(part.first().equals(last) ? 2 : 0).forEach(all);
            last = part.last();
        }
        return new Polyline(all.build().toArray());
    }

    /** A difference of longitudes, between -180 and 180. */
    static double wrapped(double east) {
        return east - 360 * Math.rint(east / 360);
    }

    static double metres(Location one, Location other) {
        return 1000 * one.kilometresTo(other);
    }

    int size() {
        return degrees.length / 2;
    }

    double longitude(int vertex) {
        return degrees[2 * vertex];
    }

    double latitude(int vertex) {
        return degrees[2 * vertex + 1];
    }

    Location first() {
        return at(0);
    }

    Location last() {
        return at(size() - 1);
    }

    Location at(double position) {
        int vertex = Math.min((int) position, size() - 1);
        double share = position - vertex;
        if (share == 0 || vertex == size() - 1) {
            return new Location(latitude(vertex), longitude(vertex));
        }
        return new Location(
                latitude(vertex) + share * (latitude(vertex + 1) - latitude(vertex)),
                wrapped(longitude(vertex) + share * wrapped(longitude(vertex + 1) - longitude(vertex))));
    }

    double metresToAnEnd(Location place) {
        return Math.min(metres(place, first()), metres(place, last()));
    }

    double kilometres() {
        double sum = 0;
        for (int i = 1; i < size(); i++) {
            sum += at(i - 1).kilometresTo(at(i));
        }
        return sum;
    }

    /** The part between two positions, with its ends moved to these places. */
    Polyline part(double from, Location start, double to, Location end) {
        // A vertex that a position misses only by rounding is that end itself.
        int first = (int) (from + 1e-6) + 1;
        int inner = Math.max(0, Math.min(size() - 1, (int) Math.ceil(to - 1e-6)) - first);
        double[] part = new double[2 * inner + 4];
        System.arraycopy(degrees, inner == 0 ? 0 : 2 * first, part, 2, 2 * inner);
        part[0] = start.longitude();
        part[1] = start.latitude();
        part[part.length - 2] = end.longitude();
        part[part.length - 1] = end.latitude();
        return new Polyline(part);
    }

    Polyline reversed() {
        double[] reversed = new double[degrees.length];
        for (int i = 0; i < degrees.length; i += 2) {
            System.arraycopy(degrees, i, reversed, degrees.length - 2 - i, 2);
        }
        return new Polyline(reversed);
    }

    /** As a link's attribute. A line with too many points for that loses those that matter least. */
    String asRoute() {
        int stride = size() / (20 * RouteText.MOST_POINTS) + 1;
        Coordinate[] kept = new Coordinate[(size() + stride - 2) / stride + 1];
        // The stride bounds the simplifier, which is recursive, and quadratic at worst.
        Arrays.setAll(kept, i -> coordinate(Math.min(i * stride, size() - 1)));
        for (double tolerance = FINEST_TOLERANCE; kept.length > RouteText.MOST_POINTS; tolerance *= 2) {
            kept = simplified(kept, tolerance);
        }
        return RouteText.of(
                Stream.of(kept).map(point -> new Location(point.y, point.x)).toList());
    }

    private static Coordinate[] simplified(Coordinate[] points, double tolerance) {
        List<Coordinate> kept = new ArrayList<>(List.of(points[0]));
        for (int from = 0; from < points.length - 1; from += RouteText.MOST_POINTS) {
            Coordinate[] run =
                    Arrays.copyOfRange(points, from, Math.min(points.length, from + RouteText.MOST_POINTS + 1));
            DouglasPeuckerSimplifier simplifier =
                    new DouglasPeuckerSimplifier(new GeometryFactory().createLineString(run));
            simplifier.setDistanceTolerance(tolerance);
            Stream.of(simplifier.getResultGeometry().getCoordinates()).skip(1).forEach(kept::add);
        }
        return kept.toArray(Coordinate[]::new);
    }

    private Coordinate coordinate(int vertex) {
        return new Coordinate(longitude(vertex), latitude(vertex));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polyline line && Arrays.equals(degrees, line.degrees);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(degrees);
    }
}
