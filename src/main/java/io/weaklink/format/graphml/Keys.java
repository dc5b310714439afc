package io.weaklink.format.graphml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A file's {@code <key>} declarations: what each key is called, and its default. */
final class Keys {
    private record Key(String domain, String name, String defaultText) {}

    /** For each id, its name in each domain, in the order declared. */
    private final Map<String, Map<String, String>> names = new HashMap<>();

    private final List<Key> all = new ArrayList<>();

    void declare(String id, String domain, String name, String defaultText) {
        Map<String, String> byDomain = names.getOrDefault(id, new LinkedHashMap<>(2));
        byDomain.putIfAbsent(domain, name);
        names.put(id, byDomain);
        all.add(new Key(domain, name, defaultText));
    }

    int count() {
        return all.size();
    }

    /** Some programs declare a key for the wrong kind of element, or not at all; its id is then its name. */
    String nameOf(String id, String domain) {
        Map<String, String> byDomain = names.get(id);
        return byDomain == null
                ? id
                : byDomain.getOrDefault(domain, byDomain.values().iterator().next());
    }

    /** The default texts for one kind of element, by name. */
    Map<String, String> defaults(String domain) {
        Map<String, String> defaults = new LinkedHashMap<>();
        for (Key key : all) {
            boolean applies = key.domain().equals(domain) || (key.domain().equals("all") && !domain.equals("graph"));
            if (applies && !key.defaultText().isBlank()) {
                defaults.put(key.name(), key.defaultText());
            }
        }
        return defaults;
    }
}
