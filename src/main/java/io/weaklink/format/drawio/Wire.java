package io.weaklink.format.drawio;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A link between two shapes or junctions.
 *
 * @param line the line that gives it its properties and its look
 * @param texts the attributes that the drawing adds to those
 */
record Wire(Cell line, Cell source, Cell target, boolean directed, Map<String, String> texts) {
    static final String SOURCE_PORT = "source_port";
    static final String TARGET_PORT = "target_port";
    static final String AVAILABILITY = "availability";

    static Set<Cell> endsOf(List<Wire> wires) {
        Set<Cell> ends = new LinkedHashSet<>();
        wires.forEach(wire -> ends.addAll(List.of(wire.source, wire.target)));
        return ends;
    }

    Cell across(Cell end) {
        return end == source ? target : source;
    }

    /** The port at the end that is not this one. */
    @Nullable
    String portAcross(Cell end) {
        return texts.get(end == source ? TARGET_PORT : SOURCE_PORT);
    }

    String name() {
        return source.name() + "–" + target.name();
    }
}
