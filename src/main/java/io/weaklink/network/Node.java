package io.weaklink.network;

import io.weaklink.failure.internal.Quantities;
import java.util.Optional;

/** A site. */
public final class Node extends Element {
    Node(String id, Attributes attributes) {
        super(id, attributes);
    }

    @Override
    public Kind kind() {
        return Kind.NODE;
    }

    /** Where the node is on Earth; empty unless {@code latitude} and {@code longitude} are both valid degrees. */
    public Optional<Location> location() {
        double latitude = degrees("latitude");
        double longitude = degrees("longitude");
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360
                ? Optional.of(new Location(latitude, longitude))
                : Optional.empty();
    }

    private double degrees(String name) {
        Optional<String> text = attributes().get(name);
        return text.isEmpty() ? Double.NaN : Quantities.coordinate(text.get());
    }
}
