package io.weaklink.format.json;

import com.fasterxml.jackson.core.JsonToken;
import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.FileLimits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The fields of a JSON file beside its nodes and links. */
final class JsonHeader {
    static final String NAME = "weaklink";
    static final int VERSION = 1;

    private static final Set<String> OURS_ALONE = Set.of("directions", "groups", "measure");

    private JsonHeader() {}

    static boolean isDirected(Map<String, Value> fields) {
        return Set.of("true", "1").contains(Names.key(text(fields, "directed")));
    }

    static void apply(Map<String, Value> fields, Draft draft) {
        draft.ours = Names.same(text(fields, "format"), NAME);
        draft.upward = !draft.ours
                && draft.nodes.stream().anyMatch(node -> node.pairs().contains("pos"));
        String version = text(fields, "version");
        if (draft.ours && !version.matches(VERSION + "(\\.0)?")) {
            throw draft.source.error(
                    version.isEmpty()
                            ? "it has no \"version\". Add \"version\": " + VERSION + "."
                            : "it is in version " + version + " of the format, and this Weaklink reads version "
                                    + VERSION + ". Use a newer Weaklink.");
        }
        draft.parallel = Set.of("true", "1").contains(Names.key(text(fields, "multigraph")));
        fields.forEach((name, value) -> {
            String key = Names.key(name);
            if (key.equals("graph") || (key.equals("data") && !draft.ours && holdsAttributes(value))) {
                addGraph(draft.ours ? withoutCopies(value, fields.keySet()) : value, draft);
            } else if (key.equals("directed") || key.equals("multigraph") || key.equals("$schema")) {
                return;
            } else if (draft.ours) {
                addOurs(name, value, draft);
            } else {
                draft.addNetworkAttribute(name, value.text(), value.line());
                if (OURS_ALONE.contains(key)) {
                    draft.warnings.add(
                            "\"" + name + "\" is read only beside \"format\": \"weaklink\", \"version\": 1.");
                }
            }
        });
    }

    /** Our own fields are repeated in the graph's attributes for other programs, and count only once. */
    private static Value withoutCopies(Value graph, Set<String> fields) {
        Map<String, Value> kept = new LinkedHashMap<>(graph.fields());
        Stream.of("directions", "groups", "measure", "time")
                .filter(fields::contains)
                .forEach(name -> kept.remove("weaklink." + name));
        return new Value(graph.kind(), graph.scalar(), kept, graph.items(), graph.line());
    }

    /** Cytoscape keeps the graph's attributes under "data". */
    private static boolean holdsAttributes(Value data) {
        boolean pairs = data.isArray()
                && data.items().stream()
                        .allMatch(pair ->
                                pair.items().size() == 2 && pair.items().get(0).kind() == JsonToken.VALUE_STRING);
        return (pairs || data.isObject()) && data.members().size() <= FileLimits.MOST_ATTRIBUTES / 2;
    }

    /** NetworkX 1 wrote the graph's attributes as a list of pairs. */
    private static void addGraph(Value graph, Draft draft) {
        graph.fields().forEach((name, value) -> draft.addNetworkAttribute(name, value.text(), value.line()));
        for (Value pair : graph.items()) {
            if (pair.items().size() == 2) {
                draft.addNetworkAttribute(
                        pair.items().get(0).text(), pair.items().get(1).text(), pair.line());
            }
        }
    }

    private static void addOurs(String name, Value value, Draft draft) {
        switch (Names.key(name)) {
            case "format", "version" -> {}
            case "measure", "time" -> {
                if (!value.text().isBlank()) {
                    draft.addNetworkAttribute("weaklink." + name, value.text(), value.line());
                }
            }
            case "groups" -> value.asList().forEach(group -> addGroup(group, draft));
            case "directions" -> value.asList().forEach(direction -> addDirection(direction, draft));
            default -> {
                draft.addNetworkAttribute(name, value.text(), value.line());
                draft.warnings.add("\"" + name + "\" is no field of Weaklink's JSON, and changes no result.");
            }
        }
    }

    private static void addGroup(Value value, Draft draft) {
        JsonElement group = new JsonElement(value, draft);
        String id = group.take("id");
        if (id == null) {
            throw draft.source.error(value.line(), "the group has no \"id\".");
        }
        draft.add(draft.groups, draft.item(id, List.of(), false, group.rest(), Map.of(), value.line()));
    }

    private static void addDirection(Value value, Draft draft) {
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        value.fields().forEach((name, field) -> field.asList().forEach(one -> fields.add(Map.entry(name, one.text()))));
        draft.directions.add(new Draft.Saved(fields, value.line()));
    }

    private static String text(Map<String, Value> fields, String key) {
        return fields.entrySet().stream()
                .filter(field -> Names.same(field.getKey(), key))
                .map(field -> field.getValue().text().strip())
                .findFirst()
                .orElse("");
    }
}
