package io.weaklink.format.dot;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A graph or subgraph: its nodes, and the defaults that it gives to the nodes and edges made in it from now on. */
final class Scope {
    /** Default attributes over those of the enclosing graph. */
    static final class Defaults {
        private final @Nullable Defaults outer;
        private final Map<String, String> own = new LinkedHashMap<>();

        /** Shared by all the elements that are made until a default changes. */
        private @Nullable Map<String, String> current;

        private Defaults(@Nullable Defaults outer) {
            this.outer = outer;
        }

        /** Returns how many are now set here. */
        int set(Map<String, String> attributes) {
            own.putAll(attributes);
            current = null;
            return own.size();
        }

        Map<String, String> current() {
            if (current == null) {
                current = outer == null ? Map.of() : outer.current();
                if (!own.isEmpty()) {
                    current = new LinkedHashMap<>(current);
                    current.putAll(own);
                }
            }
            return current;
        }
    }

    final int depth;
    final Defaults nodeDefaults;
    final Defaults edgeDefaults;

    /** Not kept for the root graph, which no edge can name. */
    final Set<String> nodes = new LinkedHashSet<>();

    private final Map<String, Scope> named = new HashMap<>();

    Scope(@Nullable Scope outer) {
        depth = outer == null ? 0 : outer.depth + 1;
        nodeDefaults = new Defaults(outer == null ? null : outer.nodeDefaults);
        edgeDefaults = new Defaults(outer == null ? null : outer.edgeDefaults);
    }

    /** A subgraph with a name can be opened again, and then has its nodes and defaults still. */
    Scope enter(@Nullable String name) {
        Scope inner = name == null ? new Scope(this) : named.computeIfAbsent(name, key -> new Scope(this));
        inner.nodeDefaults.set(Map.of());
        inner.edgeDefaults.set(Map.of());
        return inner;
    }
}
