package io.weaklink.format.graphml;

import io.weaklink.failure.Figure;
import io.weaklink.failure.Names;
import io.weaklink.format.NetworkFileException;
import io.weaklink.format.text.Draft;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element as read, whose keys are not yet names: some programs declare the keys after the graph. */
final class RawElement {
    /** The tag, which is also the value of a key's {@code for}. */
    final String domain;

    final @Nullable String id;
    final int line;
    final List<String> ends = new ArrayList<>(2);

    /** Key ids, each followed by its text. */
    final List<String> data = new ArrayList<>(0);

    /** Attributes found by name, which count only where no data has that name. */
    final Map<String, String> fallbacks = new LinkedHashMap<>(0);

    boolean directed;
    boolean holdsGraph;

    RawElement(String domain, @Nullable String id, int line) {
        this.domain = domain;
        this.id = id;
        this.line = line;
    }

    Draft.Item named(Path file, Keys keys, Map<String, String> defaults) {
        Map<String, String> texts = data.isEmpty() ? fallbacks : new LinkedHashMap<>();
        for (int i = 0; i < data.size(); i += 2) {
            String name = keys.nameOf(data.get(i), domain);
            String text = data.get(i + 1);
            String earlier = texts.putIfAbsent(name, text);
            if (earlier != null && !earlier.strip().equals(text.strip()) && decidesResults(name)) {
                throw new NetworkFileException(
                        file,
                        line,
                        "<" + domain + "> has " + name + " twice, " + earlier + " and " + text + ". Keep one.");
            }
        }
        if (!data.isEmpty()) {
            for (Map.Entry<String, String> fallback : fallbacks.entrySet()) {
                if (texts.keySet().stream().noneMatch(name -> Names.same(name, fallback.getKey()))) {
                    texts.put(fallback.getKey(), fallback.getValue());
                }
            }
        }
        return new Draft.Item(id, ends, directed, texts, defaults, line);
    }

    private static boolean decidesResults(String name) {
        return Figure.named(name).isPresent() || Names.same(name, "groups") || Names.same(name, "weight");
    }
}
