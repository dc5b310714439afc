package io.weaklink.format.drawio;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Escapes;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a page's nodes and links their ids and attributes, and notes what is left over. */
final class Elements {
    private static final Pattern FIGURE = Pattern.compile("(?i)([a-z]{1,12} ?[=:] ?)?(0[.,]\\d+|9\\d([.,]\\d+)? ?%)");

    private final Wiring wiring;
    private final Remarks remarks;
    private final Draft draft;
    private final Set<Cell> nodes = new LinkedHashSet<>();
    private final Set<Cell> usedCaptions = new HashSet<>();
    private final Map<Cell, String> ids = new HashMap<>();
    private int renamed;

    Elements(Wiring wiring, Draft draft) {
        this.wiring = wiring;
        this.remarks = wiring.remarks;
        this.draft = draft;
    }

    void add() {
        draft.ours = wiring.isOurs();
        // As in yEd, a new line has an arrowhead whatever its user meant.
        draft.opposites = Draft.Opposites.TWO_LINKS;
        findNodes();
        nameNodes();
        boolean moved = nodes.stream().anyMatch(node -> !Marks.at(node.bounds).equals(node.properties.get(Marks.AT)));
        nodes.forEach(node -> addNode(node, moved));
        addLinks();
        attributes(wiring.properties, draft.ours).forEach((name, text) -> draft.addNetworkAttribute(name, text, 0));
        noteTheRest();
        draft.warnings.addAll(remarks.warnings());
    }

    /** A shape with no link is a node only if its properties say so. */
    private void findNodes() {
        Set<Cell> linked = Wire.endsOf(wiring.wires);
        for (Cell shape : wiring.shapes.all) {
            if (linked.contains(shape) || shape.isOurs() || (shape.hasFigures() && !isBox(shape))) {
                nodes.add(shape);
            }
        }
        nodes.addAll(linked);
    }

    private boolean isBox(Cell shape) {
        return wiring.shapes.isBox(shape) || shape.is(Style.Kind.GROUP);
    }

    /**
     * The id is the one that we wrote, else the label's first line, else the label, else the cell's: the first unique.
     */
    private void nameNodes() {
        Set<String> taken = new HashSet<>();
        for (Cell node : nodes) {
            String own = node.properties.get(Marks.ID);
            if (own != null && taken.add(Escapes.unescape(own))) {
                ids.put(node, Escapes.unescape(own));
            } else if (node.label.isEmpty() && node.isShape) {
                wiring.shapes.captionOf(node, nodes).ifPresent(caption -> {
                    node.label = caption.label;
                    usedCaptions.add(caption);
                });
            }
        }
        nameBy(node -> node.label.lines().findFirst().orElse(""), taken);
        nameBy(Cell::title, taken);
        for (Cell node : nodes) {
            String id = node.isLine ? "junction-" + ++renamed : node.id;
            while (!ids.containsKey(node)) {
                if (!id.isBlank() && taken.add(id)) {
                    ids.put(node, id);
                }
                id = node.id + "#" + ++renamed;
            }
        }
    }

    private void nameBy(Function<Cell, String> name, Set<String> taken) {
        Map<String, Long> counts = nodes.stream().collect(Collectors.groupingBy(name, Collectors.counting()));
        for (Cell node : nodes) {
            String id = name.apply(node);
            if (!ids.containsKey(node) && !id.isBlank() && counts.getOrDefault(id, 0L) == 1 && taken.add(id)) {
                ids.put(node, id);
            }
        }
    }

    private String idOf(Cell node) {
        return Objects.requireNonNull(ids.get(node));
    }

    /** Our own diagram keeps the places that the network had, until something in it is moved. */
    private void addNode(Cell node, boolean moved) {
        Map<String, String> texts = textsOf(node);
        if (moved && node.isShape) {
            texts.keySet().removeIf(name -> Names.same(name, "x") || Names.same(name, "y"));
            texts.put("x", Double.toString(node.bounds.getCenterX()));
            texts.put("y", Double.toString(node.bounds.getCenterY()));
        } else if (node.isLine) {
            remarks.add(Remarks.Kind.JUNCTION, () -> idOf(node));
        }
        draft.addNode(idOf(node), texts, node.line);
    }

    private void addLinks() {
        Set<String> taken = new HashSet<>();
        Set<List<Object>> courses = new HashSet<>();
        boolean someSolid =
                wiring.wires.stream().anyMatch(wire -> wire.line().style.dashes() == null);
        for (Wire wire : wiring.wires) {
            Cell line = wire.line();
            Map<String, String> texts = textsOf(line);
            texts.putAll(wire.texts());
            String own = line.properties.get(Marks.ID);
            String id = own != null && taken.add(own) ? Escapes.unescape(own) : null;
            if (!courses.add(course(wire)) && id == null) {
                remarks.add(Remarks.Kind.STACKED, wire::name);
            }
            if (!line.isOurs()) {
                noteLook(wire, texts, someSolid);
            }
            draft.addLink(id, List.of(idOf(wire.source()), idOf(wire.target())), wire.directed(), texts, line.line);
        }
    }

    /** Equal for lines that draw.io draws as one, whichever way they run. */
    private static List<Object> course(Wire wire) {
        Cell line = wire.line();
        Set<List<@Nullable Object>> ends = new HashSet<>();
        for (int side = 0; side < line.ends.size(); side++) {
            Cell.End end = line.ends.get(side);
            Point2D share = side == 0 ? line.style.exit() : line.style.entry();
            ends.add(Arrays.asList(end.cell, end.point == null ? share : end.point));
        }
        return List.of(
                ends.isEmpty() ? line : ends,
                new HashSet<>(line.bends),
                line.style.straight(),
                wire.texts(),
                line.properties);
    }

    private void noteLook(Wire wire, Map<String, String> texts, boolean someSolid) {
        boolean logical = NetBox.isLogical(wire.line());
        if (wire.line().style.dashes() != null
                && texts.putIfAbsent("line", logical ? "logical" : "dashed") == null
                && someSolid) {
            remarks.add(logical ? Remarks.Kind.LOGICAL : Remarks.Kind.DASHED, wire::name);
        }
        String label = texts.getOrDefault("label", "");
        if (!wire.line().hasFigures() && FIGURE.matcher(label).matches()) {
            remarks.add(Remarks.Kind.FIGURE, () -> label);
        }
    }

    private static Map<String, String> textsOf(Cell cell) {
        Map<String, String> texts = new LinkedHashMap<>();
        if (!cell.label.isEmpty() && !cell.label.equals(cell.properties.get(Marks.SHOWN))) {
            texts.put("label", cell.isOurs() ? Escapes.unescape(cell.label) : cell.title());
        }
        texts.putAll(attributes(cell.properties, cell.isOurs()));
        return texts;
    }

    private static Map<String, String> attributes(Map<String, String> properties, boolean ours) {
        Map<String, String> texts = new LinkedHashMap<>();
        properties.forEach((name, text) -> {
            if (!Set.of(Marks.OURS, Marks.ID, Marks.SHOWN, Marks.AT).contains(name) && !text.isBlank()) {
                texts.put(ours ? Marks.attribute(name) : name, ours ? Escapes.unescape(text) : text);
            }
        });
        return texts;
    }

    private void noteTheRest() {
        Set<Cell> around = new LinkedHashSet<>();
        nodes.stream().filter(node -> node.isShape).forEach(node -> around.addAll(wiring.shapes.holdersOf(node)));
        for (Cell shape : wiring.shapes.all) {
            if (nodes.contains(shape)) {
                if (around.contains(shape)) {
                    remarks.add(Remarks.Kind.BOX, shape::name);
                }
            } else if (shape.hasFigures()) {
                remarks.add(Remarks.Kind.BOX_FIGURES, shape::name);
            } else if (!wiring.folded.contains(shape) && !usedCaptions.contains(shape)) {
                noteLeftOut(shape, around.contains(shape));
            }
        }
    }

    private void noteLeftOut(Cell shape, boolean holdsNodes) {
        if (shape.is(Style.Kind.GROUP) || Junctions.isPoint(shape)) {
            return;
        }
        boolean isCaption = holdsNodes || shape.isCaption() || Ports.isInterface(shape.label);
        remarks.add(
                isCaption ? Remarks.Kind.CAPTION : Remarks.Kind.UNLINKED,
                () -> shape.label.isEmpty() ? "" : shape.name());
    }
}
