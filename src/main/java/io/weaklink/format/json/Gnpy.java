package io.weaklink.format.json;

import io.weaklink.failure.internal.Names;
import io.weaklink.failure.internal.Quantities;
import io.weaklink.format.duplex.Duplex;
import io.weaklink.format.text.AttributeRules;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.TextCursor;
import io.weaklink.network.internal.UnreadFigures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * GNPy's topology, in which fibres and amplifiers are elements too, and connections lead from one element to the next.
 * The line of them from one ROADM or transceiver to another is one arc.
 */
final class Gnpy {
    private static final class Element {
        final Draft.Item item;
        final String type;

        /** NaN for a fibre that states none. */
        final double kilometres;

        final Set<Element> next = new LinkedHashSet<>(2);
        final Set<Element> neighbours = new HashSet<>(4);
        boolean used;

        Element(Draft.Item item, String type, double kilometres) {
            this.item = item;
            this.type = type;
            this.kilometres = kilometres;
        }

        String id() {
            return Objects.requireNonNull(item.id());
        }

        /** A line cannot pass through an element at which it forks. */
        boolean isNode() {
            return type.endsWith("roadm") || type.endsWith("transceiver") || neighbours.size() > 2;
        }
    }

    private final Draft draft;
    private final Map<String, Element> elements = new LinkedHashMap<>();
    private final List<Draft.Item> connections = new ArrayList<>();
    private int patches;

    Gnpy(Draft draft) {
        this.draft = draft;
    }

    void element(Value value) {
        String id = TextCursor.id(value.field("uid").text());
        if (id.isEmpty()) {
            throw draft.source.error(value.line(), "the element has no \"uid\".");
        }
        String type = Names.key(value.field("type").text());
        Map<String, String> texts = new LinkedHashMap<>();
        for (Value holder : List.of(value, value.field("params"), value.field("metadata"))) {
            holder.fields().forEach((name, field) -> {
                if (name.equals("type") || AttributeRules.decidesResults(name) || UnreadFigures.resemblesOne(name)) {
                    texts.putIfAbsent(name, field.text());
                }
            });
        }
        texts.put(
                "city", value.field("metadata").field("location").field("city").text());
        texts.values().removeIf(String::isBlank);
        NodePlace.add(value, texts);
        Draft.Item item = draft.item(id, List.of(), false, texts, Map.of(), value.line());
        if (elements.put(id, new Element(item, type, type.endsWith("fiber") ? kilometres(value.field("params")) : 0))
                != null) {
            throw draft.source.error(value.line(), "two elements have the uid \"" + id + "\". Give each its own.");
        }
        draft.source.limits.checkElements((long) elements.size() + connections.size(), value.line());
    }

    private double kilometres(Value params) {
        Value length = params.field("length");
        String unit = Names.key(params.field("lengthunits").text());
        double number = Quantities.coordinate(length.text());
        if (!length.isMissing() && !(number >= 0 && Set.of("km", "m", "").contains(unit))) {
            throw draft.source.error(length.line(), "the fibre's length is not a number of km or m. Correct it.");
        }
        return unit.equals("m") ? number / 1000 : number;
    }

    void connection(Value value) {
        List<String> ends = List.of(
                TextCursor.id(value.field("fromnode").text()),
                TextCursor.id(value.field("tonode").text()));
        connections.add(draft.item(null, ends, true, Map.of(), Map.of(), value.line()));
        draft.source.limits.checkElements((long) elements.size() + connections.size(), value.line());
    }

    void finish() {
        for (Draft.Item connection : connections) {
            Element from = end(connection, 0);
            Element to = end(connection, 1);
            from.next.add(to);
            from.neighbours.add(to);
            to.neighbours.add(from);
        }
        for (Element element : elements.values()) {
            if (element.isNode()) {
                draft.add(draft.nodes, element.item);
                element.next.forEach(first -> follow(element, first));
            }
        }
        Duplex.align(draft, Map.of());
        if (patches > 0) {
            draft.warnings.add("Connections with no fibre, such as from a transceiver to its ROADM, never fail.");
        }
        warn(
                "Elements that are on no line between two ROADMs or transceivers",
                "are left out.",
                element -> !element.used);
        warn(
                "The figures of fibres and amplifiers",
                "change no result. Give them to the links, in a table.",
                element -> element.item.texts().keySet().stream()
                        .anyMatch(name -> AttributeRules.decidesResults(name) || UnreadFigures.resemblesOne(name)));
    }

    private Element end(Draft.Item connection, int side) {
        Element element = elements.get(connection.ends().get(side));
        if (element == null) {
            throw draft.source.error(
                    connection.line(),
                    "the connection's " + (side == 0 ? "from_node" : "to_node") + " is \""
                            + connection.ends().get(side)
                            + "\", which is no element's uid. Add the element, or correct it.");
        }
        return element;
    }

    private void follow(Element start, Element first) {
        List<Element> line = new ArrayList<>();
        Element at = first;
        while (!at.isNode()) {
            Element previous = line.isEmpty() ? start : line.get(line.size() - 1);
            line.add(at);
            Optional<Element> next =
                    at.next.stream().filter(one -> !one.equals(previous)).findFirst();
            if (next.isEmpty() || next.get().equals(at)) {
                return;
            }
            at = next.get();
        }
        line.forEach(element -> element.used = true);
        double kilometres =
                line.stream().mapToDouble(element -> element.kilometres).sum();
        Map<String, String> texts = new HashMap<>();
        if (Stream.concat(line.stream(), Stream.of(start, at)).noneMatch(element -> element.type.endsWith("fiber"))) {
            texts.put("availability", "1");
            patches++;
        } else if (Double.isFinite(kilometres)) {
            texts.put(
                    Duplex.LENGTH,
                    new BigDecimal(kilometres, new MathContext(12))
                            .stripTrailingZeros()
                            .toPlainString());
        }
        draft.addLink(null, List.of(start.id(), at.id()), true, texts, first.item.line());
    }

    private void warn(String subject, String predicate, Predicate<Element> applies) {
        List<Element> found = elements.values().stream()
                .filter(element -> !element.isNode())
                .filter(applies)
                .toList();
        if (!found.isEmpty()) {
            draft.warnings.add(subject + " (" + found.size() + " in all, such as "
                    + found.get(0).id() + ") " + predicate);
        }
    }
}
