package io.weaklink.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.CheckedReader;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads node-link JSON as NetworkX and D3 write it, and Weaklink's own, which is that with a few more fields. The
 * elements are read one at a time, and the fields may come in any order.
 */
public final class JsonReader {

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private final Source source;
    private final CheckedReader text;
    private final JsonParser json;
    private final Draft draft;
    private final Set<String> lists = new HashSet<>();

    /** The fields beside the elements, whose meaning depends on whose file it is. */
    private final Map<String, Value> rest = new LinkedHashMap<>();

    private JsonReader(Source source, CheckedReader text, JsonParser json) {
        this.source = source;
        this.text = text;
        this.json = json;
        this.draft = new Draft(source);
    }

    public static Draft read(Source source) throws IOException {
        CheckedReader text = source.text();
        try (JsonParser json = FACTORY.createParser(text)) {
            try {
                return new JsonReader(source, text, json).document();
            } catch (JsonProcessingException e) {
                String reason = e.getOriginalMessage();
                throw source.error(
                        json.currentLocation().getLineNr(),
                        reason.contains("end-of-input")
                                ? "the file ends in the middle of the JSON. Copy or export it again."
                                : "the JSON is malformed. " + reason.split(" \\((for|start|from)|: enable", 2)[0]
                                        + ".");
            }
        }
    }

    private Draft document() throws IOException {
        if (json.nextToken() == JsonToken.START_ARRAY) {
            elements("links");
        } else {
            fields();
        }
        if (json.nextToken() != null) {
            throw source.error(line(), "there is more after the end of the JSON. A file holds one network.");
        }
        if (!lists.contains("links")) {
            throw source.error("it is JSON, but has no list of \"links\" or \"edges\". Export it as node-link data.");
        }
        JsonHeader.apply(rest, draft);
        NodeLinkEnds.resolve(draft, lists.contains("nodes"), JsonHeader.isDirected(rest));
        return draft;
    }

    private void fields() throws IOException {
        source.limits.checkDepth(json.getParsingContext().getNestingDepth(), line());
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            String key = Names.key(name);
            JsonToken first = json.nextToken();
            text.startValue();
            if (first == JsonToken.START_ARRAY
                    && Set.of("nodes", "links", "edges").contains(key)) {
                elements(key.equals("nodes") ? "nodes" : "links");
            } else if (first == JsonToken.START_OBJECT && key.equals("elements")) {
                fields();
            } else if (rest.put(name, Value.read(json, source)) != null) {
                throw source.error(line(), "\"" + name + "\" stands twice. Keep one.");
            }
            source.limits.checkAttributes(rest.size(), line());
        }
    }

    private void elements(String list) throws IOException {
        boolean areNodes = list.equals("nodes");
        boolean hadSome = !lists.add(list) && !(areNodes ? draft.nodes : draft.links).isEmpty();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (hadSome) {
                throw source.error(line(), "this is a second list of " + list + ". Keep one.");
            }
            text.startValue();
            Value value = Value.read(json, source);
            if (areNodes) {
                node(value);
            } else {
                link(value);
            }
        }
    }

    private void node(Value value) {
        JsonElement node = new JsonElement(value, draft);
        String id = value.isObject() ? node.take("id") : value.text();
        draft.add(draft.nodes, draft.item(id, List.of(), false, node.rest(), Map.of(), value.line()));
    }

    private void link(Value value) {
        JsonElement link = new JsonElement(value, draft);
        List<String> ends = new ArrayList<>();
        if (value.items().size() == 2) {
            value.items().forEach(end -> ends.add(end.text()));
        } else {
            ends.add(required(link.take("source", "from"), "source", value));
            ends.add(required(link.take("target", "to"), "target", value));
        }
        draft.addLink(link.take("id"), ends, false, link.rest(), value.line());
    }

    private String required(@Nullable String end, String name, Value link) {
        if (end == null) {
            throw source.error(
                    link.line(), "the link has no \"" + name + "\". Write it as {\"source\": …, \"target\": …}.");
        }
        return end;
    }

    private int line() {
        return json.currentTokenLocation().getLineNr();
    }
}
