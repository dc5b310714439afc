package io.weaklink.format.drawio;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes out the points where lines only go on or stop. A link drawn in two pieces must not fail twice as often. */
final class Junctions {
    /** The size of a dot, in pixels. */
    private static final double DOT = 10;

    private final List<@Nullable Wire> wires;
    private final Map<Cell, Set<Integer>> meeting = new LinkedHashMap<>();
    private final Remarks remarks;

    private Junctions(List<Wire> wires, PageShapes shapes, Remarks remarks) {
        this.wires = new ArrayList<>(wires);
        this.remarks = remarks;
        Set<Cell> ends = Wire.endsOf(wires);
        // Where sites are drawn as dots, a dot is a site.
        boolean hasDevices = ends.stream().filter(end -> !isPoint(end)).count() >= 2;
        for (Cell end : ends) {
            if (end.isLine
                    || (isPoint(end)
                            && hasDevices
                            && shapes.captionOf(end, ends).isEmpty())) {
                meeting.put(end, new HashSet<>());
            }
        }
        for (int index = 0; index < wires.size(); index++) {
            put(index, wires.get(index));
        }
    }

    static boolean isPoint(Cell cell) {
        boolean isDot = cell.is(Style.Kind.WAYPOINT) || (cell.area() > 0 && cell.longerSide() <= DOT);
        return cell.isLine || (isDot && cell.label.isEmpty() && !cell.isOurs());
    }

    static List<Wire> simplify(List<Wire> wires, PageShapes shapes, Remarks remarks) {
        Junctions junctions = new Junctions(wires, shapes, remarks);
        Deque<Cell> waiting = new ArrayDeque<>(junctions.meeting.keySet());
        while (!waiting.isEmpty()) {
            junctions.visit(waiting.remove(), waiting);
        }
        return junctions.wires.stream().filter(Objects::nonNull).toList();
    }

    private void visit(Cell junction, Deque<Cell> waiting) {
        Set<Integer> here = meeting.getOrDefault(junction, Set.of());
        if (here.isEmpty() || here.size() > 2 || junction.hasFigures()) {
            return;
        }
        List<Integer> indices = here.stream().sorted().toList();
        Wire one = Objects.requireNonNull(wires.get(indices.get(0)));
        Wire other = Objects.requireNonNull(wires.get(indices.get(indices.size() - 1)));
        if (indices.size() == 2 && one.line().hasFigures() && other.line().hasFigures()) {
            return;
        }
        indices.forEach(this::remove);
        if (one.across(junction) == other.across(junction)) {
            remarks.add(
                    Remarks.Kind.DANGLING,
                    () -> "one at " + one.across(junction).name());
            waiting.add(one.across(junction));
            return;
        }
        Wire main = other.line().hasFigures() || one.texts().containsKey(Wire.AVAILABILITY) ? other : one;
        Map<String, String> texts = new LinkedHashMap<>(main.texts());
        texts.compute(Wire.SOURCE_PORT, (name, old) -> one.portAcross(junction));
        texts.compute(Wire.TARGET_PORT, (name, old) -> other.portAcross(junction));
        Wire whole = new Wire(main.line(), one.across(junction), other.across(junction), false, texts);
        put(indices.get(0), whole);
        remarks.add(Remarks.Kind.JOINED, whole::name);
    }

    private void put(int index, Wire wire) {
        wires.set(index, wire);
        for (Cell end : List.of(wire.source(), wire.target())) {
            meeting.getOrDefault(end, new HashSet<>()).add(index);
        }
    }

    private void remove(int index) {
        Wire wire = Objects.requireNonNull(wires.set(index, null));
        for (Cell end : List.of(wire.source(), wire.target())) {
            meeting.getOrDefault(end, new HashSet<>()).remove(index);
        }
    }
}
