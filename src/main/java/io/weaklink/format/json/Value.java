package io.weaklink.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.weaklink.format.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** One small JSON value. Unlike Jackson's tree it keeps its line, and each number's digits as they were typed. */
record Value(JsonToken kind, String scalar, Map<String, Value> fields, List<Value> items, int line) {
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
