package io.weaklink.format.drawio;

import io.weaklink.format.text.Source;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The visible shapes of a page, and how they lie to one another. */
final class PageShapes {
    /** No icon of a device is larger, in pixels. */
    static final double LARGEST_ICON = 200;

    private static final double CAPTION_GAP = 15;
    private static final int MOST_PARTS = 8;
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}\\.\\w{1,3}\\.");

    final List<Cell> all;

    private final Grid<Cell> grid;
    private final Map<Cell, List<Cell>> children = new HashMap<>();
    private final Set<Cell> boxes = new HashSet<>();
    private final Set<String> recurring = new HashSet<>();

    PageShapes(List<Cell> all, Source source) {
        this.all = all;
        grid = new Grid<>(source);
        Set<String> taken = new HashSet<>();
        for (Cell shape : all) {
            // Scripts leave every shape in one place, for draw.io to lay out. One of such a pile stands for all.
            if (taken.add(Marks.at(shape.bounds) + shape.area() + shape.style.kind())) {
                grid.add(shape, shape.bounds);
            }
            if (shape.parent != null && shape.parent.isShape) {
                children.computeIfAbsent(shape.parent, key -> new ArrayList<>()).add(shape);
            }
        }
        Set<String> labels = new HashSet<>();
        for (Cell shape : all) {
            if (!labels.add(shape.label)) {
                recurring.add(shape.label);
            }
            if (shape.isSolid()) {
                boxes.addAll(holdersOf(shape));
            }
        }
    }

    List<Cell> near(Rectangle2D area, double reach) {
        return grid.near(area, reach);
    }

    static Rectangle2D spot(Point2D point) {
        return new Rectangle2D.Double(point.getX(), point.getY(), 0, 0);
    }

    /** The shapes that it lies in. Our own nodes hold nothing. */
    List<Cell> holdersOf(Cell shape) {
        return near(spot(shape.centre()), 0).stream()
                .filter(other -> !other.isCaption() && !other.isOurs() && other.holds(shape))
                .toList();
    }

    /** Whether other shapes lie in it. */
    boolean isBox(Cell shape) {
        return boxes.contains(shape);
    }

    List<Cell> childrenOf(Cell shape) {
        return children.getOrDefault(shape, List.of());
    }

    /** The text that names a shape with no label: the only one in its group, or else the best beside it. */
    Optional<Cell> captionOf(Cell shape, Set<Cell> nodes) {
        Cell group = shape.parent != null && shape.parent.is(Style.Kind.GROUP) ? shape.parent : shape;
        List<Cell> members = childrenOf(group);
        if (members.size() <= MOST_PARTS
                && members.stream().noneMatch(other -> other != shape && nodes.contains(other))) {
            List<Cell> named = Stream.concat(Stream.of(group), members.stream())
                    .filter(PageShapes::mayName)
                    .toList();
            if (named.size() == 1) {
                return Optional.of(named.get(0));
            }
        }
        return shape.longerSide() > LARGEST_ICON
                ? Optional.empty()
                : near(shape.bounds, CAPTION_GAP).stream()
                        .filter(text -> looksLikeCaption(text) && !nodes.contains(text))
                        .filter(text -> near(text.bounds, CAPTION_GAP).stream()
                                .noneMatch(other -> nodes.contains(other)
                                        && other.longerSide() <= LARGEST_ICON
                                        && offset(text, other) < offset(text, shape)))
                        // Words that recur, such as PoE, seldom name a device.
                        .min(Comparator.<Cell, Boolean>comparing(text -> recurring.contains(text.label))
                                .thenComparingDouble(text -> offset(text, shape)));
    }

    private boolean looksLikeCaption(Cell shape) {
        boolean isTag = shape.is(Style.Kind.PLAIN) && shape.bounds.height <= 2 * CAPTION_GAP && !isBox(shape);
        return (shape.is(Style.Kind.TEXT) || isTag) && mayName(shape);
    }

    /** A port's name or an address belongs to a link. */
    private static boolean mayName(Cell text) {
        String first = text.label.split("[\\s(]", 2)[0];
        return first.codePoints().anyMatch(Character::isLetter)
                && text.longerSide() <= 2 * LARGEST_ICON
                && !ADDRESS.matcher(first).lookingAt()
                && !Ports.isInterface(first)
                && !Ports.isInterface(text.label);
    }

    /** A caption is close to its shape, and in line with it. */
    private static double offset(Cell text, Cell shape) {
        return shape.gapTo(text.bounds)
                + Math.min(
                        Math.abs(text.bounds.getCenterX() - shape.bounds.getCenterX()),
                        Math.abs(text.bounds.getCenterY() - shape.bounds.getCenterY()));
    }
}
