package io.weaklink.format.gexf;

import io.weaklink.failure.internal.Names;
import io.weaklink.failure.internal.Quantities;
import io.weaklink.format.text.AttributeRules;
import io.weaklink.format.xml.XmlCursor;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One node or edge, with what its tag and its children say of it. */
final class GexfElement {
    private static final Set<String> STRUCTURE = Set.of("id", "source", "target", "pid");
    private static final Set<String> DIRECTIONS = Set.of("directed", "undirected", "mutual");
    private static final List<String> TIMES =
            List.of("start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals");

    final int line;
    final Columns columns;

    /** Whether it exists only at some times. */
    boolean timed;

    /** The attributes that have more than one value over time. */
    final Set<String> changing = new LinkedHashSet<>();

    private final Map<String, String> inTag = new LinkedHashMap<>();
    private final Map<String, String> values = new LinkedHashMap<>();

    GexfElement(XmlCursor xml, Columns columns) {
        this.columns = columns;
        line = xml.line();
        timed = hasTime(xml);
        for (int i = 0; i < xml.attributeCount(); i++) {
            String name = xml.attributeName(i);
            if (!STRUCTURE.contains(name)
                    && !name.startsWith("xmlns")
                    && !xml.attributeValue(i).isBlank()) {
                inTag.put(name, xml.attributeValue(i));
            }
        }
        // NetworkX puts an edge's own attribute "type" here too, whatever it says.
        if (DIRECTIONS.contains(Names.key(inTag.getOrDefault("type", "")))) {
            inTag.remove("type");
        }
        // NetworkX repeats the id as the label, which would hide an attribute called name.
        inTag.remove("label", xml.attribute("id"));
    }

    private static boolean hasTime(XmlCursor xml) {
        return TIMES.stream().anyMatch(name -> xml.attribute(name) != null);
    }

    /** Takes the {@code <attvalue>} at the cursor. */
    void addValue(XmlCursor xml) {
        // Version 1.0 has "id" where later ones have "for".
        String id = xml.requiredAttribute(xml.attribute("for") == null && xml.attribute("id") != null ? "id" : "for")
                .strip();
        String name = columns.title(id);
        String text = columns.text(id, Objects.requireNonNullElse(xml.attribute("value"), ""));
        String earlier = text.isBlank() ? null : values.put(name, text);
        if (earlier == null || earlier.equals(text)) {
            return;
        }
        if (hasTime(xml)) {
            changing.add(name);
        } else if (AttributeRules.decidesResults(name)) {
            throw xml.error("\"" + name + "\" stands twice. Keep one.");
        }
    }

    /** Takes the {@code <viz:position>} at the cursor. Its y grows upward. */
    void addPosition(XmlCursor xml) {
        double x = Quantities.coordinate(String.valueOf(xml.attribute("x")));
        double y = Quantities.coordinate(String.valueOf(xml.attribute("y")));
        if (!Double.isNaN(x + y)) {
            inTag.put("x", Double.toString(x));
            inTag.put("y", Double.toString(0 - y));
        }
    }

    int valueCount() {
        return values.size();
    }

    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>(inTag);
        texts.putAll(values);
        // It only numbers the parallel edges of a multigraph.
        texts.remove("networkx_key");
        return texts;
    }
}
