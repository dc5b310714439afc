package io.weaklink.render.map;

import io.weaklink.failure.Probability;
import io.weaklink.network.Element;
import io.weaklink.network.Group;
import io.weaklink.render.Words;
import io.weaklink.render.paint.Lettering;
import io.weaklink.render.paint.Palette;
import io.weaklink.render.paint.Surface;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The key to the map: the scale of criticality, and only those symbols that the scene uses, in rows that wrap. */
final class Legend {
    private static final Lettering TYPE = new Lettering(11, false);
    private static final double ROW = 22;
    private static final double SYMBOL = 30;
    private static final double GAP = 14;
    private static final int MOST_GROUPS = 4;
    private static final Shape LINE = new Line2D.Double(-9, 0, 9, 0);

    /** A symbol, painted around the origin, and its meaning. */
    private record Item(@Nullable Consumer<Symbols> symbol, String text) {
        double width() {
            return (symbol == null ? 0 : SYMBOL) + TYPE.width(text) + GAP;
        }
    }

    private final Scene scene;
    private final List<List<Item>> rows = new ArrayList<>();

    Legend(Scene scene, double width) {
        this.scene = scene;
        wrap(scale(), width);
        wrap(symbols(), width);
    }

    private List<Item> scale() {
        if (scene.findings.ranking() == null) {
            return List.of();
        }
        List<Item> items = new ArrayList<>(List.of(new Item(
                null,
                (scene.isEstimate() ? "Estimated criticality" : "Criticality") + ", the share of Q to blame on it:")));
        for (int level = 0; level <= Palette.CLASSES.size(); level++) {
            int shown = level;
            items.add(new Item(
                    symbols -> symbols.link(LINE, shown, false, false),
                    (level == 0 ? "< " : "≥ ") + Words.percent(Palette.CLASSES.get(Math.max(0, level - 1)))));
        }
        return items;
    }

    private List<Item> symbols() {
        List<Item> items = new ArrayList<>();
        if (scene.findings.direction() != null) {
            items.add(new Item(symbols -> symbols.end(6), "end"));
        }
        if (!scene.findings.bestPath().isEmpty()) {
            items.add(new Item(
                    symbols -> symbols.path(LINE, 0),
                    scene.findings.down().isEmpty() ? "best path" : "best surviving path"));
        }
        addIfUsed(Look::isSinglePoint, symbols -> symbols.diamond(0), "single point of failure", items);
        addIfUsed(Look::down, Symbols::cross, "down", items);
        addIfUsed(look -> look.copies() > 1, symbols -> symbols.link(LINE, 0, false, true), "×2 copies", items);
        if (scene.plan() != null) {
            items.add(new Item(
                    symbols -> symbols.planned(new Line2D.Double(-5, 0, 5, 0), 0),
                    "in the plan: +1 copy, or dashed a new link"));
        }
        if (scene.allLinksAssumed) {
            addIfUsed(Look::assumed, null, "0.99? is a guess: no link has a figure", items);
        } else {
            addIfUsed(Look::assumed, symbols -> symbols.link(LINE, 0, true, false), "0.99? guessed figure", items);
        }
        Look perfect = new Look(Probability.ONE, null, Look.Role.NONE, false, false, 1, 0);
        if (scene.network.nodes().stream().anyMatch(node -> scene.look(node).neverFails())) {
            items.add(new Item(symbols -> symbols.node(perfect), "never fails"));
        }
        addGroups(items);
        return items;
    }

    private void addIfUsed(Predicate<Look> uses, @Nullable Consumer<Symbols> symbol, String text, List<Item> items) {
        for (Element element : scene.network.elements()) {
            if (uses.test(scene.look(element))) {
                items.add(new Item(symbol, text));
                return;
            }
        }
    }

    private void addGroups(List<Item> items) {
        List<Group> groups = new ArrayList<>(scene.network.groups());
        groups.sort(Comparator.comparingDouble(group -> -scene.look(group).priority()));
        for (Group group : groups.subList(0, Math.min(MOST_GROUPS, groups.size()))) {
            items.add(new Item(
                    symbols -> symbols.group(
                            new Line2D.Double(-5, 0, 5, 0), scene.look(group).level(), -3),
                    scene.tag(group) + " group " + TYPE.fitted(group.label(), 180)
                            + (scene.figures(group).isEmpty() ? "" : ", " + scene.figures(group))));
        }
        if (groups.size() > MOST_GROUPS) {
            items.add(new Item(null, "and " + Words.count(groups.size() - MOST_GROUPS, "more group")));
        }
    }

    private void wrap(List<Item> items, double width) {
        double used = Double.POSITIVE_INFINITY;
        for (Item item : items) {
            if (used + item.width() - GAP > width) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(item);
            used += item.width();
        }
    }

    double height() {
        return rows.size() * ROW;
    }

    void paint(Surface surface, Palette palette, double left, double top) {
        Symbols symbols = new Symbols(surface, palette, 0.8);
        double y = top + ROW / 2;
        for (List<Item> row : rows) {
            double x = left;
            for (Item item : row) {
                if (item.symbol() != null) {
                    surface.pin(x + SYMBOL / 2 - 2, y);
                    item.symbol().accept(symbols);
                    surface.end();
                }
                double textX = x + (item.symbol() == null ? 0 : SYMBOL);
                surface.write(item.text(), textX, y - TYPE.lineHeight() / 2, TYPE, palette.faintInk());
                x += item.width();
            }
            y += ROW;
        }
    }
}
