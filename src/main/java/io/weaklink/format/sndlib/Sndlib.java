package io.weaklink.format.sndlib;

import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What SNDlib's two formats share. */
final class Sndlib {
    /** A link's figures in the order of the text format. None is about failures. */
    static final List<String> LINK_ATTRIBUTES =
            List.of("pre_installed_capacity", "pre_installed_capacity_cost", "routing_cost", "setup_cost");

    /** The attribute that holds each additional module's capacity and cost. */
    static final String MODULES = "modules";

    private Sndlib() {}

    static Draft draft(Source source) {
        Draft draft = new Draft(source);
        draft.opposites = Draft.Opposites.ONE_LINK_IF_ALL;
        return draft;
    }

    /** The attributes of a node at these coordinates, which are none or two. */
    static Map<String, String> place(List<String> coordinates, boolean inDegrees) {
        Map<String, String> place = new LinkedHashMap<>();
        if (coordinates.size() == 2) {
            place.put(inDegrees ? "longitude" : "x", coordinates.get(0));
            place.put(inDegrees ? "latitude" : "y", coordinates.get(1));
        }
        return place;
    }
}
