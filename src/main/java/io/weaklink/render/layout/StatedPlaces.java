package io.weaklink.render.layout;

import io.weaklink.failure.internal.Quantities;
import io.weaklink.network.Location;
import io.weaklink.network.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The places that a file gives its nodes.
 *
 * @param places null for a node that has none
 * @param drawn true for x and y, false for places projected from geography
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record StatedPlaces(@Nullable Place[] places, boolean drawn) {
    private static final double UNITS_PER_DEGREE = 50;
    private static final double NARROWEST = 0.1;
    private static final double LARGEST_COORDINATE = 1e12;

    /** Uses x and y or latitude and longitude, whichever gives more distinct places. */
    static StatedPlaces of(List<Node> nodes) {
        @Nullable Place[] positions = new Place[nodes.size()];
        // If x and y only repeat longitude and latitude, they are geography, in which y grows upward.
        boolean repeatsGeography = true;
        for (int i = 0; i < positions.length; i++) {
            Place place = position(nodes.get(i));
            positions[i] = place;
            repeatsGeography &=
                    place == null || nodes.get(i).location().equals(Optional.of(new Location(place.y(), place.x())));
        }
        @Nullable Place[] geography = projected(nodes);
        int drawn = repeatsGeography ? 0 : distinct(positions);
        int located = distinct(geography);
        if (drawn >= located && areEnough(drawn, nodes.size())) {
            return new StatedPlaces(positions, true);
        }
        return new StatedPlaces(areEnough(located, nodes.size()) ? geography : new Place[nodes.size()], false);
    }

    /** Needs two distinct places, and one per ten nodes. Some programs write 0, 0 for every node. */
    private static boolean areEnough(int places, int nodes) {
        return places >= Math.min(2, nodes) && places * 10L >= nodes;
    }

    private static int distinct(@Nullable Place[] places) {
        Set<@Nullable Place> seen = new HashSet<>(Arrays.asList(places));
        seen.remove(null);
        return seen.size();
    }

    static @Nullable Place position(Node node) {
        double x = coordinate(node, "x");
        double y = coordinate(node, "y");
        return Math.abs(x) < LARGEST_COORDINATE && Math.abs(y) < LARGEST_COORDINATE ? new Place(x, y) : null;
    }

    private static double coordinate(Node node, String name) {
        Optional<String> text = node.attributes().get(name);
        return text.isEmpty() ? Double.NaN : Quantities.coordinate(text.get());
    }

    private static @Nullable Place[] projected(List<Node> nodes) {
        @Nullable Location[] locations = new Location[nodes.size()];
        List<Double> longitudes = new ArrayList<>();
        double latitudes = 0;
        for (int i = 0; i < locations.length; i++) {
            Location location = nodes.get(i).location().orElse(null);
            // Spreadsheets write 0, 0 for a site that was never located.
            if (location != null && (location.latitude() != 0 || location.longitude() != 0)) {
                locations[i] = location;
                longitudes.add(eastOf(0, location.longitude()));
                latitudes += location.latitude();
            }
        }
        // Equirectangular, true to scale at the mean latitude.
        double narrowing = Math.max(NARROWEST, StrictMath.cos(Math.toRadians(latitudes / longitudes.size())));
        double west = westernEdge(longitudes);
        @Nullable Place[] places = new Place[locations.length];
        for (int i = 0; i < places.length; i++) {
            Location location = locations[i];
            if (location != null) {
                places[i] = new Place(
                        UNITS_PER_DEGREE * narrowing * eastOf(west, eastOf(0, location.longitude())),
                        -UNITS_PER_DEGREE * location.latitude());
            }
        }
        return places;
    }

    /** The longitude just east of the widest gap, so that a network across the date line stays in one piece. */
    private static double westernEdge(List<Double> longitudes) {
        Collections.sort(longitudes);
        double edge = 0;
        double widest = -1;
        for (int i = 0; i < longitudes.size(); i++) {
            double gap = eastOf(longitudes.get(Math.floorMod(i - 1, longitudes.size())), longitudes.get(i));
            if (gap > widest) {
                widest = gap;
                edge = longitudes.get(i);
            }
        }
        return edge;
    }

    private static double eastOf(double meridian, double longitude) {
        return (longitude - meridian + 720) % 360;
    }
}
