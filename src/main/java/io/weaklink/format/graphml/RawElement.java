package io.weaklink.format.graphml;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.AttributeRules;
import io.weaklink.format.text.Draft;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An element as read, whose keys are not yet names: some programs declare the keys after the graph.
 *
 * @param domain the tag, which is also the value of a key's {@code for}
 * @param item its attributes are those found by name, which count only where no data has that name
 * @param data key ids, each followed by its text
 */
record RawElement(String domain, Draft.Item item, List<String> data, boolean holdsGraph) {
    Draft.Item named(Draft draft, Keys keys, Map<String, String> defaults) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (int i = 0; i < data.size(); i += 2) {
            String name = keys.nameOf(data.get(i), domain);
            String text = data.get(i + 1);
            String earlier = texts.putIfAbsent(name, text);
            if (earlier != null && !earlier.strip().equals(text.strip()) && AttributeRules.decidesResults(name)) {
                throw draft.source.error(
                        item.line(),
                        "<" + domain + "> has " + name + " twice, " + earlier + " and " + text + ". Keep one.");
            }
        }
        if (!item.pairs().isEmpty()) {
            Set<String> taken = new HashSet<>();
            for (String name : texts.keySet()) {
                taken.add(Names.key(name));
            }
            for (Map.Entry<String, String> fallback : item.texts().entrySet()) {
                if (!taken.contains(Names.key(fallback.getKey()))) {
                    texts.put(fallback.getKey(), fallback.getValue());
                }
            }
        }
        return draft.item(item.id(), item.ends(), item.directed(), texts, defaults, item.line());
    }
}
