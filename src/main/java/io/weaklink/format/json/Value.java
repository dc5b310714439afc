package io.weaklink.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** One small JSON value. Unlike Jackson's tree it keeps its line, and each number's digits as they were typed. */
record Value(JsonToken kind, String scalar, Map<String, Value> fields, List<Value> items, int line) {
    static final Value MISSING = new Value(JsonToken.VALUE_NULL, "", Map.of(), List.of(), 0);

    /** Reads the value that begins at the parser's current token. */
    static Value read(JsonParser json, Source source) throws IOException {
        return read(json, source, new int[1]);
    }

    private static Value read(JsonParser json, Source source, int[] count) throws IOException {
        JsonToken kind = json.currentToken();
        int line = json.currentTokenLocation().getLineNr();
        source.limits.checkElements(++count[0], line);
        source.limits.checkDepth(json.getParsingContext().getNestingDepth(), line);
        if (kind == JsonToken.START_OBJECT) {
            Map<String, Value> fields = new LinkedHashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                json.nextToken();
                if (fields.put(name, read(json, source, count)) != null) {
                    throw source.error(json.currentLocation().getLineNr(), "\"" + name + "\" stands twice. Keep one.");
                }
            }
            return new Value(kind, "", fields, List.of(), line);
        } else if (kind == JsonToken.START_ARRAY) {
            List<Value> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(json, source, count));
            }
            return new Value(kind, "", Map.of(), items, line);
        }
        return new Value(kind, kind == JsonToken.VALUE_NULL ? "" : json.getText(), Map.of(), List.of(), line);
    }

    boolean isObject() {
        return kind == JsonToken.START_OBJECT;
    }

    boolean isArray() {
        return kind == JsonToken.START_ARRAY;
    }

    /** Whether it is absent, null or an empty list. */
    boolean isMissing() {
        return kind == JsonToken.VALUE_NULL || (isArray() && items.isEmpty());
    }

    /** The first of these fields that has a value, in any spelling of its key; else {@link #MISSING}. */
    Value field(String... keys) {
        for (String key : keys) {
            for (Map.Entry<String, Value> field : fields.entrySet()) {
                if (isSpelt(field.getKey(), key) && !field.getValue().isMissing()) {
                    return field.getValue();
                }
            }
        }
        return MISSING;
    }

    Value without(String key) {
        Map<String, Value> rest = new LinkedHashMap<>(fields);
        rest.keySet().removeIf(name -> isSpelt(name, key));
        return new Value(kind, scalar, rest, items, line);
    }

    /** Most names fail by their length or first letter, before a key is made of them. */
    private static boolean isSpelt(String name, String key) {
        return name.length() >= key.length()
                && (Character.toLowerCase(name.charAt(0)) == key.charAt(0) || !Character.isLetter(name.charAt(0)))
                && Names.key(name).equals(key);
    }

    /** An array's items, or the values of an object's fields. */
    List<Value> members() {
        return isObject() ? List.copyOf(fields.values()) : items;
    }

    /** An array's items, or else the value alone. */
    List<Value> asList() {
        return isArray() ? items : kind == JsonToken.VALUE_NULL ? List.of() : List.of(this);
    }

    /** A scalar's text, which is empty for null; anything else as JSON. */
    String text() {
        if (!kind.isStructStart()) {
            return scalar;
        }
        StringJoiner text = isObject() ? new StringJoiner(", ", "{", "}") : new StringJoiner(", ", "[", "]");
        fields.forEach((name, value) -> text.add(quoted(name) + ": " + value.json()));
        items.forEach(item -> text.add(item.json()));
        return text.toString();
    }

    private String json() {
        return kind == JsonToken.VALUE_STRING ? quoted(scalar) : kind == JsonToken.VALUE_NULL ? "null" : text();
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
