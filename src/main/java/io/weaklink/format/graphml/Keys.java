package io.weaklink.format.graphml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A file's {@code <key>} declarations: what each key is called, and its default. */
final class Keys {
    private record Key(String domain, String name, String defaultText) {}

    private final Map<String, List<Key>> byId = new HashMap<>();
    private final List<Key> all = new ArrayList<>();

    void declare(String id, String domain, String name, String defaultText) {
        Key key = new Key(domain, name, defaultText);
        byId.putIfAbsent(id, new ArrayList<>());
        byId.get(id).add(key);
        all.add(key);
    }

    /** Some programs declare a key for the wrong kind of element, or not at all; its id is then its name. */
    String nameOf(String id, String domain) {
        List<Key> declared = byId.getOrDefault(id, List.of());
        for (Key key : declared) {
            if (key.domain().equals(domain)) {
                return key.name();
            }
        }
        return declared.isEmpty() ? id : declared.get(0).name();
    }

    /** The default texts for one kind of element, by name. */
    Map<String, String> defaults(String domain) {
        Map<String, String> defaults = new LinkedHashMap<>();
        for (Key key : all) {
            if (!key.defaultText().isBlank()
                    && (key.domain().equals(domain) || key.domain().equals("all"))) {
                defaults.put(key.name(), key.defaultText());
            }
        }
        return defaults;
    }
}
