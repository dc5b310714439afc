package io.weaklink.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.CheckedReader;
import io.weaklink.format.text.FileLimits;
import io.weaklink.format.text.Source;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The shape of a JSON value: its upper levels, and the first few members of each. What a list means depends on what
 * stands beside it, before or after, so the outline is taken in a pass of its own.
 */
final class Outline {
    /** What the reader is to do with a value that the usual names do not explain. */
    enum Role {
        NONE,
        /** The graph is in it, or is it. */
        WRAPPER,
        NODES,
        LINKS,
        /** Cytoscape's one list of nodes and edges. */
        ELEMENTS,
        GNPY_ELEMENTS,
        GNPY_CONNECTIONS
    }

    static final Outline UNKNOWN = new Outline(JsonToken.VALUE_NULL);

    private static final int LEVELS = 7;
    private static final int MOST_FIELDS = 100;
    private static final int MOST_ITEMS = 10;
    private static final int MOST_VALUES = 100_000;

    final JsonToken kind;

    /** An object's fields by name, or an array's items by their index. */
    final Map<String, Outline> members = new LinkedHashMap<>();

    /** The number of members, recorded or not. */
    int size;

    Role role = Role.NONE;

    /** Whether it is marked as Weaklink's JSON. The outline ends at the mark, since nothing is left to guess. */
    boolean ours;

    private Outline(JsonToken kind) {
        this.kind = kind;
    }

    static Outline of(JsonParser json, CheckedReader text, Source source) throws IOException {
        json.nextToken();
        return new Pass(json, text, source).value(0);
    }

    /** Moves to the end of the value that begins at the parser's current token. */
    static void skip(JsonParser json, CheckedReader text, Source source) throws IOException {
        int open = json.currentToken().isStructStart() ? 1 : 0;
        while (open > 0) {
            text.startValue();
            JsonToken token = json.nextToken();
            if (token.isStructStart()) {
                open++;
                source.limits.checkDepth(
                        json.getParsingContext().getNestingDepth(),
                        json.currentTokenLocation().getLineNr());
            } else if (token.isStructEnd()) {
                open--;
            }
        }
    }

    boolean isObject() {
        return kind == JsonToken.START_OBJECT;
    }

    boolean isArray() {
        return kind == JsonToken.START_ARRAY;
    }

    Outline member(String name) {
        return members.getOrDefault(name, UNKNOWN);
    }

    /** The fields with any of these keys, in any spelling. */
    Stream<Outline> fields(String... keys) {
        return members.entrySet().stream()
                .filter(field -> List.of(keys).contains(Names.key(field.getKey())))
                .map(Map.Entry::getValue);
    }

    Outline first() {
        return members.values().stream().findFirst().orElse(UNKNOWN);
    }

    private static final class Pass {
        private final JsonParser json;
        private final CheckedReader text;
        private final Source source;
        private int values;

        Pass(JsonParser json, CheckedReader text, Source source) {
            this.json = json;
            this.text = text;
            this.source = source;
        }

        Outline value(int level) throws IOException {
            Outline outline = new Outline(Objects.requireNonNullElse(json.currentToken(), JsonToken.VALUE_NULL));
            values++;
            while (outline.kind.isStructStart()
                    && !outline.ours
                    && !json.nextToken().isStructEnd()) {
                String name = outline.isObject() ? json.currentName() : Integer.toString(outline.size);
                if (outline.isObject()) {
                    json.nextToken();
                }
                text.startValue();
                outline.ours = level == 0 && Names.same(name, "format") && Names.same(json.getText(), JsonHeader.NAME);
                if (hasRoom(outline, level)) {
                    outline.members.putIfAbsent(name, value(level + 1));
                } else {
                    skip(json, text, source);
                }
                outline.size++;
            }
            return outline;
        }

        private boolean hasRoom(Outline outline, int level) {
            if (level == 0 && outline.isObject()) {
                return outline.size <= 2 * FileLimits.MOST_ATTRIBUTES;
            }
            return level < LEVELS
                    && values < MOST_VALUES
                    && outline.size < (outline.isObject() ? MOST_FIELDS : MOST_ITEMS);
        }
    }
}
