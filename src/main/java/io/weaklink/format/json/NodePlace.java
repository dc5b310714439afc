package io.weaklink.format.json;

import io.weaklink.failure.internal.Names;
import io.weaklink.failure.internal.Quantities;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a node's place where another program keeps it in an object of its own. */
final class NodePlace {
    private static final Set<String> OWN = Set.of("x", "y", "pos");
    private static final Set<String> OWN_DEGREES = Set.of("lat", "latitude");

    private NodePlace() {}

    /** Adds the place to the node's attributes, unless they state one. */
    static void add(Value node, Map<String, String> texts) {
        for (Value holder : List.of(node, node.field("properties"), node.field("data"), node.field("metadata"))) {
            holder.fields().forEach((name, place) -> {
                if (place.isObject()
                        && Set.of("location", "position", "geo", "coordinates").contains(Names.key(name))
                        && (addDegrees(place, texts) || addPoint(place, texts))
                        && place.fields().size() == 2) {
                    texts.remove(name);
                }
            });
        }
    }

    private static boolean addDegrees(Value place, Map<String, String> texts) {
        String north = place.field("lat", "latitude").text();
        String east = place.field("lng", "lon", "long", "longitude").text();
        double latitude = Quantities.coordinate(north);
        double longitude = Quantities.coordinate(east);
        // Zeros stand for a place that nobody entered.
        boolean located = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude != 0 || longitude != 0);
        if (!located || hasAny(texts, OWN_DEGREES)) {
            return false;
        }
        texts.put("latitude", north);
        texts.put("longitude", east);
        return true;
    }

    private static boolean addPoint(Value place, Map<String, String> texts) {
        String x = place.field("x").text();
        String y = place.field("y").text();
        if (Double.isNaN(Quantities.coordinate(x) + Quantities.coordinate(y)) || hasAny(texts, OWN)) {
            return false;
        }
        texts.put("x", x);
        texts.put("y", y);
        return true;
    }

    private static boolean hasAny(Map<String, String> texts, Set<String> keys) {
        return texts.keySet().stream().map(Names::key).anyMatch(keys::contains);
    }
}
