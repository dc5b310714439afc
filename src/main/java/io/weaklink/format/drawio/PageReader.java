package io.weaklink.format.drawio;

import io.weaklink.format.text.Source;
import io.weaklink.format.xml.XmlCursor;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an {@code mxGraphModel} as cells that know their parents, their ends and their places on the page. */
final class PageReader {
    /** The ids that a cell names, which may be those of later cells. */
    private record References(
            @Nullable String parent,
            @Nullable String source,
            @Nullable String target) {}

    /** A cell takes several times the memory of another format's node, until its page has been made sense of. */
    private static final int MOST_PARTS = 300_000;

    private final Source source;
    private final XmlCursor xml;
    private final List<Cell> cells = new ArrayList<>();
    private final List<References> references = new ArrayList<>();
    private final Map<String, Cell> byId = new HashMap<>();
    private final Set<String> repeated = new HashSet<>();
    private String lastStyleText = "";
    private Style lastStyle = Style.parse("");
    private int parts;

    private PageReader(Source source, XmlCursor xml) {
        this.source = source;
        this.xml = xml;
    }

    static List<Cell> read(Source source, XmlCursor xml) throws IOException {
        PageReader reader = new PageReader(source, xml);
        reader.children(Map.of());
        reader.connect();
        reader.place();
        return reader.cells;
    }

    /** Any element may wrap a cell, and so give it its id, label and properties. */
    private void children(Map<String, String> wrapper) throws IOException {
        while (xml.nextChild()) {
            if (xml.name().equals("mxCell")) {
                cell(new LinkedHashMap<>(wrapper));
                continue;
            }
            source.limits.checkAttributes(xml.attributeCount() - 5, xml.line());
            Map<String, String> attributes = new LinkedHashMap<>();
            for (int i = 0; i < xml.attributeCount(); i++) {
                attributes.put(xml.attributeName(i), source.limits.shared(xml.attributeValue(i)));
            }
            children(attributes);
        }
    }

    private void cell(Map<String, String> properties) throws IOException {
        String id = Objects.requireNonNullElse(properties.remove("id"), text("id"));
        String label = Objects.requireNonNullElse(properties.remove("label"), text("value"));
        if (!text("style").equals(lastStyleText)) {
            lastStyleText = text("style");
            lastStyle = Style.parse(lastStyleText);
        }
        Cell cell = new Cell(id, xml.line(), lastStyle);
        if ("1".equals(properties.remove("placeholders"))) {
            label = Labels.filled(label, properties, source.limits, cell.line);
        }
        // Cells are held until the page ends, so a property costs far more than its characters.
        source.limits.expand(512L * properties.size(), cell.line);
        cell.properties = properties.isEmpty() ? Map.of() : properties;
        boolean exact = cell.isOurs() && !cell.style.html();
        cell.label = exact ? label : source.limits.shared(Labels.plain(label, cell.style.html()));
        cell.isLine = text("edge").equals("1");
        cell.isShape = !cell.isLine && text("vertex").equals("1");
        cell.hidden = text("visible").equals("0");
        cell.ends = cell.isLine ? List.of(new Cell.End(), new Cell.End()) : List.of();
        cells.add(cell);
        references.add(new References(shared("parent"), shared("source"), shared("target")));
        count(cell);
        register(cell);
        while (xml.nextChild()) {
            if (xml.name().equals("mxGeometry")) {
                geometry(cell);
            } else if (xml.name().equals("mxCell")) {
                // Scripts forget to close a cell before the next.
                cell(new LinkedHashMap<>());
            } else {
                xml.skip();
            }
        }
    }

    private void count(Cell cell) {
        if (++parts > MOST_PARTS) {
            throw source.error(cell.line, "a page has more than 300,000 shapes, lines and bends, which is the limit.");
        }
    }

    /** Scripts repeat ids. That does no harm unless a line ends at one that two shapes have. */
    private void register(Cell cell) {
        Cell earlier = byId.putIfAbsent(cell.id, cell);
        if (earlier != null && cell.isShape && earlier.isShape) {
            repeated.add(cell.id);
        } else if (earlier != null && cell.isShape && earlier.isLine) {
            byId.put(cell.id, cell);
        }
    }

    private void geometry(Cell cell) throws IOException {
        cell.bounds.setRect(number("x"), number("y"), Math.abs(number("width")), Math.abs(number("height")));
        cell.relative = text("relative").equals("1");
        while (xml.nextChild()) {
            String role = text("as");
            if (role.equals("points")) {
                cell.bends = new ArrayList<>();
                while (xml.nextChild()) {
                    cell.bends.add(point());
                    count(cell);
                }
            } else if (cell.isLine && (role.equals("sourcePoint") || role.equals("targetPoint"))) {
                cell.ends.get(role.equals("sourcePoint") ? 0 : 1).point = point();
            } else if (role.equals("offset")) {
                cell.offset = point();
            } else {
                xml.skip();
            }
        }
    }

    private Point2D point() throws IOException {
        Point2D point = new Point2D.Double(number("x"), number("y"));
        xml.skip();
        return point;
    }

    private String text(String name) {
        return Objects.requireNonNullElse(xml.attribute(name), "");
    }

    private @Nullable String shared(String name) {
        return text(name).isEmpty() ? null : source.limits.shared(text(name));
    }

    private double number(String name) {
        return Style.number(xml.attribute(name));
    }

    private void connect() {
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            cell.parent = byId.get(references.get(i).parent());
            for (int side = 0; side < cell.ends.size(); side++) {
                String id = side == 0
                        ? references.get(i).source()
                        : references.get(i).target();
                if (repeated.contains(id)) {
                    throw source.error(
                            cell.line,
                            "a line ends at the id \"" + id + "\", which two shapes have. Give each its own.");
                }
                Cell end = byId.get(id);
                if (end != null && (end.isShape || end.isLine)) {
                    // A glued end keeps the point where it once was.
                    cell.ends.get(side).cell = end;
                    cell.ends.get(side).point = null;
                }
            }
        }
    }

    private void place() {
        Set<Cell> placed = new HashSet<>();
        cells.forEach(cell -> place(cell, placed, 0));
        for (Cell cell : cells) {
            if (cell.isShape && cell.style.turn() != 0) {
                AffineTransform turn = AffineTransform.getRotateInstance(
                        Math.toRadians(cell.style.turn()), cell.bounds.getCenterX(), cell.bounds.getCenterY());
                cell.bounds.setRect(turn.createTransformedShape(cell.bounds).getBounds2D());
            }
        }
    }

    /** A file measures each place from the corner of the cell's parent. */
    private void place(Cell cell, Set<Cell> placed, int depth) {
        Cell parent = cell.parent;
        if (parent == null || placed.contains(cell)) {
            return;
        }
        source.limits.checkDepth(depth, cell.line);
        place(parent, placed, depth + 1);
        placed.add(cell);
        cell.hidden |= parent.hidden;
        if (!parent.isShape) {
            return;
        }
        if (cell.relative && cell.isShape) {
            cell.bounds.x = cell.bounds.x * parent.bounds.width + (cell.offset == null ? 0 : cell.offset.getX());
            cell.bounds.y = cell.bounds.y * parent.bounds.height + (cell.offset == null ? 0 : cell.offset.getY());
        }
        cell.bounds.x += parent.bounds.x;
        cell.bounds.y += parent.bounds.y;
        Stream.concat(cell.bends.stream(), cell.ends.stream().map(end -> end.point))
                .filter(Objects::nonNull)
                .forEach(point -> point.setLocation(point.getX() + parent.bounds.x, point.getY() + parent.bounds.y));
    }
}
