package io.weaklink.render.layout;

/** A point on the map. As on a screen, y grows downward. */
public record Place(double x, double y) {
    public Place plus(double dx, double dy) {
        return new Place(x + dx, y + dy);
    }

    public double distanceTo(Place other) {
        return length(x - other.x, y - other.y);
    }

    static double length(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }
}
