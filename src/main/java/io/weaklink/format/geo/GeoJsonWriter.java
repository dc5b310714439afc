package io.weaklink.format.geo;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.Escapes;
import io.weaklink.format.text.NetworkAttributes;
import io.weaklink.network.Element;
import io.weaklink.network.Group;
import io.weaklink.network.Link;
import io.weaklink.network.Location;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import io.weaklink.network.internal.RouteText;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes GeoJSON (RFC 7946), one feature a line: a point for each node and a line for each link. What has no place on a
 * map goes in a member of the collection, which other programs pass over.
 */
public final class GeoJsonWriter {
    static final String HEADER = "weaklink";
    static final String VERSION = "1";

    /** Goes before the name of an attribute that would be taken for an id, an end or a result. */
    static final String OWN_ATTRIBUTE = ".";

    /** Longer whole numbers are ids, which other programs would round. */
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,300})?([eE][+-]?\\d{1,2})?");

    /**
     * What an analysis found, to be shown beside the attributes. Reading leaves it out.
     *
     * @param about sentences that say what was asked and assumed
     * @param values numbers, Booleans and texts by name
     */
    public record Results(List<String> about, Map<Element, Map<String, Object>> values) {}

    private GeoJsonWriter() {}

    public static void write(Network network, Writer out) throws IOException {
        write(network, new Results(List.of(), Map.of()), out);
    }

    public static void write(Network network, Results results, Writer out) throws IOException {
        Set<String> resultNames = new TreeSet<>();
        results.values().values().forEach(values -> resultNames.addAll(values.keySet()));
        Map<String, String> whole = new LinkedHashMap<>();
        NetworkAttributes.of(network).forEach((name, text) -> whole.put(name, quoted(text)));
        out.write("{\n\"type\": \"FeatureCollection\",\n\"" + HEADER + "\": {\"version\": " + VERSION);
        out.write(", \"network\": " + object(whole));
        if (!resultNames.isEmpty()) {
            out.write(", \"results\": " + array(resultNames) + ", \"about\": " + array(results.about()));
        }
        out.write("},\n\"features\": [");
        Set<String> reserved = new HashSet<>(List.of("id", "source", "target"));
        resultNames.forEach(name -> reserved.add(Names.key(name)));
        String separator = "\n";
        for (Element element : network.elements()) {
            if (!(element instanceof Group)) {
                out.write(
                        separator + feature(element, reserved, results.values().getOrDefault(element, Map.of())));
                separator = ",\n";
            }
        }
        out.write("\n]\n}\n");
    }

    private static String feature(Element element, Set<String> reserved, Map<String, Object> results) {
        Map<String, String> fields = new LinkedHashMap<>(Map.of("id", quoted(element.id())));
        Map<String, String> texts = element.attributes().texts();
        String geometry = "null";
        if (element instanceof Link link) {
            fields.put("source", quoted(link.source().id()));
            fields.put("target", quoted(link.target().id()));
            List<Location> route = link.route();
            if (route.size() > 2 && route.size() <= RouteText.MOST_POINTS) {
                // The geometry says the same.
                texts.remove(RouteText.NAME, RouteText.of(route));
            }
            geometry = line(
                    !route.isEmpty()
                            ? route
                            : Stream.of(link.source(), link.target())
                                    .flatMap(end -> end.location().stream())
                                    .toList());
        } else if (element instanceof Node node) {
            geometry = node.location()
                    .map(place -> geometry("Point", position(place)))
                    .orElse(geometry);
        }
        texts.forEach((name, text) -> {
            boolean clashes = reserved.contains(Names.key(name)) || name.startsWith(OWN_ATTRIBUTE);
            boolean isNumber =
                    NUMBER.matcher(text).matches() && !Names.same(name, "label") && !Names.same(name, "name");
            fields.put(clashes ? OWN_ATTRIBUTE + name : name, isNumber ? text : quoted(text));
        });
        results.forEach((name, value) -> fields.put(
                name,
                value instanceof String text
                        ? quoted(text)
                        : value instanceof Double number && !Double.isFinite(number) ? "null" : value.toString()));
        return "{\"type\": \"Feature\", \"properties\": " + object(fields) + ", \"geometry\": " + geometry + "}";
    }

    private static String line(List<Location> places) {
        return places.size() < 2
                ? "null"
                : geometry(
                        "LineString",
                        places.stream().map(GeoJsonWriter::position).collect(Collectors.joining(", ", "[", "]")));
    }

    private static String geometry(String type, String coordinates) {
        return "{\"type\": \"" + type + "\", \"coordinates\": " + coordinates + "}";
    }

    private static String position(Location place) {
        return "[" + place.longitude() + ", " + place.latitude() + "]";
    }

    private static String object(Map<String, String> fields) {
        StringJoiner object = new StringJoiner(", ", "{", "}");
        // Parsers refuse a name that has half a surrogate pair.
        fields.forEach((name, json) -> object.add(
                quoted(new String(name.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8)) + ": " + json));
        return object.toString();
    }

    private static String array(Collection<String> texts) {
        return texts.stream().map(GeoJsonWriter::quoted).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        new String(JsonStringEncoder.getInstance().quoteAsString(text))
                .codePoints()
                .forEach(letter -> quoted.append(
                        Escapes.fitsXml(letter) ? Character.toString(letter) : "\\u" + Integer.toHexString(letter)));
        return quoted.append('"').toString();
    }
}
