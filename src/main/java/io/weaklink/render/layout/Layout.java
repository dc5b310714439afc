package io.weaklink.render.layout;

import io.weaklink.network.Attributes;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The place of every node, by id. Immutable. */
public final class Layout {
    private final Map<String, Place> places;
    private final Courses courses;

    private Layout(Map<String, Place> places, Courses courses) {
        this.courses = courses;
        this.places = places;
    }

    /** Uses the nodes' positions or geography where given, and computes the rest. It is deterministic. */
    public static Layout of(Network network) {
        Courses courses = new Courses(network);
        Place[] found = new Arrangement(network, courses).places();
        Map<String, Place> places = new HashMap<>();
        for (int i = 0; i < found.length; i++) {
            places.put(network.nodes().get(i).id(), found[i]);
        }
        return new Layout(places, courses);
    }

    public Place of(Node node) {
        return Objects.requireNonNull(places.get(node.id()), node.id());
    }

    /** The link's route from its source to its target, both included; empty if it has none to follow. */
    public List<Place> courseOf(Link link) {
        return courses.of(link, of(link.source()), of(link.target()));
    }

    /** Of the nodes, and of the routes between them. */
    public Extent extentOf(List<Node> nodes) {
        List<Place> found = courses.cornersAmong(nodes, this::of);
        for (Node node : nodes) {
            found.add(of(node));
        }
        return Extent.of(found);
    }

    /** This layout with some nodes moved or added. */
    public Layout with(Map<String, Place> changed) {
        Map<String, Place> all = new HashMap<>(places);
        all.putAll(changed);
        return new Layout(all, courses);
    }

    /** The network with these places as its nodes' {@code x} and {@code y}. Geography is left as it is. */
    public Network storedIn(Network network) {
        return network.withAttributes(element -> {
            if (!(element instanceof Node node) || of(node).equals(StatedPlaces.position(node))) {
                return element.attributes();
            }
            Map<String, String> place = new LinkedHashMap<>();
            place.put("x", Double.toString(of(node).x()));
            place.put("y", Double.toString(of(node).y()));
            return Attributes.parse(place).orElse(node.attributes());
        });
    }
}
