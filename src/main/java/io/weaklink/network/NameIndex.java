package io.weaklink.network;

import io.weaklink.failure.internal.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds elements of one kind by id, else by label, else by either as someone might type it. */
final class NameIndex<E extends Element> {
    private final List<E> elements;
    private final Map<String, E> byId = new HashMap<>();

    /** Built on first use, since most runs name their nodes by id. */
    private volatile @Nullable Map<String, List<E>> byLooseName;

    NameIndex(List<E> elements) {
        this.elements = elements;
        for (E element : elements) {
            byId.put(element.id(), element);
        }
    }

    List<E> all() {
        return elements;
    }

    List<E> withId(String id) {
        E element = byId.get(id);
        return element == null ? List.of() : List.of(element);
    }

    /**
     * The elements that the name fits best; several if it is ambiguous. {@code id:} or {@code label:} says which it is.
     */
    List<E> matches(String name) {
        List<E> found = bestFitting(name);
        String typed = name.strip();
        if (found.isEmpty() && typed.startsWith("id:")) {
            return withId(typed.substring("id:".length()).strip());
        } else if (found.isEmpty() && typed.startsWith("label:")) {
            String label = typed.substring("label:".length());
            return labelled(label).stream()
                    .filter(element -> Names.loose(element.label()).equals(Names.loose(label)))
                    .toList();
        }
        return found;
    }

    private List<E> bestFitting(String name) {
        List<E> exact = byId.containsKey(name) ? withId(name) : withId(name.strip());
        return exact.isEmpty() ? labelled(name) : exact;
    }

    private List<E> labelled(String name) {
        String loose = Names.loose(name);
        List<E> candidates = looseNames().getOrDefault(loose, List.of());
        List<E> sameLabel = new ArrayList<>();
        List<E> similarLabel = new ArrayList<>();
        for (E candidate : candidates) {
            if (candidate.label().equals(name.strip())) {
                sameLabel.add(candidate);
            } else if (Names.loose(candidate.label()).equals(loose)) {
                similarLabel.add(candidate);
            }
        }
        if (!sameLabel.isEmpty()) {
            return sameLabel;
        }
        return similarLabel.isEmpty() ? candidates : similarLabel;
    }

    private Map<String, List<E>> looseNames() {
        Map<String, List<E>> index = byLooseName;
        if (index == null) {
            index = new HashMap<>();
            for (E element : elements) {
                String label = Names.loose(element.label());
                String id = Names.loose(element.id());
                for (String name : label.equals(id) ? List.of(id) : List.of(label, id)) {
                    List<E> named = index.getOrDefault(name, new ArrayList<>(1));
                    named.add(element);
                    index.put(name, named);
                }
            }
            byLooseName = index;
        }
        return index;
    }
}
