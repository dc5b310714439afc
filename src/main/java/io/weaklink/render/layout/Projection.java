package io.weaklink.render.layout;

import io.weaklink.network.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Equirectangular, true to scale at the mean latitude of the nodes. */
record Projection(double west, double narrowing) {
    private static final double UNITS_PER_DEGREE = 50;
    private static final double NARROWEST = 0.1;

    static Projection fitting(List<Location> locations) {
        List<Double> longitudes = new ArrayList<>();
        double latitudes = 0;
        for (Location location : locations) {
            longitudes.add(eastOf(0, location.longitude()));
            latitudes += location.latitude();
        }
        return new Projection(
                westernEdge(longitudes),
                Math.max(NARROWEST, StrictMath.cos(Math.toRadians(latitudes / longitudes.size()))));
    }

    Place of(Location location) {
        return new Place(
                UNITS_PER_DEGREE * narrowing * eastOf(west, eastOf(0, location.longitude())),
                -UNITS_PER_DEGREE * location.latitude());
    }

    /** Each place is reached the short way from the one before, so that a route may pass the western edge. */
    List<Place> of(List<Location> route) {
        double turn = UNITS_PER_DEGREE * narrowing * 360;
        List<Place> places = new ArrayList<>(route.size());
        for (Location location : route) {
            Place place = of(location);
            double jump = places.isEmpty()
                    ? 0
                    : place.x() - places.get(places.size() - 1).x();
            places.add(place.plus(-turn * Math.rint(jump / turn), 0));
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
