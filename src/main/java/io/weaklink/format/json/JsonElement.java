package io.weaklink.format.json;

import com.fasterxml.jackson.core.JsonToken;
import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.DataType;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Loss;
import io.weaklink.network.Attributes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The object of one node, link or group, sorted into what names it and its attributes. */
final class JsonElement {
    /** Holds attributes under any name, even one that would otherwise name the element. */
    static final String ATTRIBUTES = "attributes";

    private static final Set<String> NAMING = Set.of("id", "source", "target", "from", "to");

    /** Cytoscape.js and NetJSON put an element's fields in these. */
    private static final Set<String> WRAPPERS = Set.of("data", "properties");

    private final Map<String, String> texts = new LinkedHashMap<>();

    private final Draft draft;
    private final Map<String, Map.Entry<String, Value>> naming = new HashMap<>();

    JsonElement(Value object, Draft draft) {
        this.draft = draft;
        sort(object);
    }

    /** Whether an attribute of this name must be written inside {@link #ATTRIBUTES}. */
    static boolean isReserved(String name) {
        return NAMING.contains(Names.key(name)) || Names.same(name, ATTRIBUTES);
    }

    private void sort(Value object) {
        object.fields().forEach((name, value) -> {
            String key = Names.key(name);
            if (key.equals(ATTRIBUTES) && value.isObject()) {
                value.fields().forEach(this::add);
            } else if (WRAPPERS.contains(key) && value.isObject()) {
                sort(value);
            } else if (!NAMING.contains(key) || naming.putIfAbsent(key, Map.entry(name, value)) != null) {
                add(name, value);
            }
        });
    }

    private void add(String name, Value value) {
        String text = value.text();
        if (value.kind() == JsonToken.VALUE_STRING && DataType.of(text) != DataType.STRING) {
            draft.textAttributes.add(name);
        }
        if (value.isArray() && Names.same(name, "groups")) {
            List<String> ids = value.items().stream().map(Value::text).toList();
            text = Attributes.NONE.withGroups(ids).texts().getOrDefault("groups", "");
        } else if (value.isArray() || value.isObject()) {
            draft.losses.add(Loss.STRUCTURES);
        }
        String earlier = text.isBlank() ? null : texts.put(name, text);
        // NetworkX gives each link a key of its own beside the one that we put out of its way.
        if (earlier != null && !earlier.equals(text) && !name.equals("key")) {
            throw draft.source.error(value.line(), "\"" + name + "\" stands twice. Keep one.");
        }
    }

    /** Removes the first of these fields that is there, and gives the id in it. */
    @Nullable
    String take(String... keys) {
        Value value = takeValue(keys);
        return value.isMissing() ? null : idIn(value);
    }

    Value takeValue(String... keys) {
        for (String key : keys) {
            Map.Entry<String, Value> field = naming.remove(key);
            if (field != null && !field.getValue().isMissing()) {
                return field.getValue();
            }
        }
        return Value.MISSING;
    }

    /** D3 replaces each end by the node itself. */
    static String idIn(Value value) {
        return value.fields().getOrDefault("id", value).text();
    }

    /** The attributes, with any naming field that was not taken. */
    Map<String, String> rest() {
        naming.values().forEach(field -> add(field.getKey(), field.getValue()));
        return texts;
    }
}
