package io.weaklink.network;

/** A place on Earth, in degrees. */
public record Location(double latitude, double longitude) {
    private static final double MEAN_EARTH_RADIUS_KM = 6371.0088;

    /** The great-circle distance. */
    public double kilometresTo(Location other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double shrink = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
        double haversine = north * north + shrink * east * east;
        return 2 * MEAN_EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
    }
}
