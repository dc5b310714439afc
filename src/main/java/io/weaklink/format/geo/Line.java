package io.weaklink.format.geo;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A feature that stands for a cable, with the ends that it names, if any. */
final class Line {
    final Draft.Item item;

    /** None if it is not drawn. */
    final List<Polyline> parts;

    @Nullable
    Site from;

    @Nullable
    Site to;

    private @Nullable Polyline course;

    Line(Draft.Item item, List<Polyline> parts) {
        this.item = item;
        this.parts = parts;
    }

    /** An attribute; empty if it is missing. */
    static String text(Draft.Item item, String name) {
        for (int i = 0; i < item.pairs().size(); i += 2) {
            if (Names.same(item.pairs().get(i), name)) {
                return item.pairs().get(i + 1).strip();
            }
        }
        return "";
    }

    static String label(Draft.Item item) {
        String label = text(item, "label");
        return label.isEmpty() ? text(item, "name") : label;
    }

    /** What to call it in a sentence. */
    String name() {
        String name = label(item).isEmpty() ? Objects.requireNonNullElse(item.id(), "") : label(item);
        return name.isEmpty() ? "a line with no name" : "the line " + name;
    }

    /** All parts as one line, each turned to follow on from the one before. For a line that is drawn. */
    Polyline course() {
        if (course == null) {
            course = inARow(parts);
        }
        return course;
    }

    private static Polyline inARow(List<Polyline> parts) {
        List<Polyline> turned = new ArrayList<>(parts);
        for (int i = 1; i < turned.size(); i++) {
            Polyline before = turned.get(i - 1);
            Polyline part = turned.get(i);
            if (i == 1 && part.metresToAnEnd(before.first()) < part.metresToAnEnd(before.last())) {
                before = before.reversed();
                turned.set(0, before);
            }
            if (Polyline.metres(before.last(), part.last()) < Polyline.metres(before.last(), part.first())) {
                turned.set(i, part.reversed());
            }
        }
        return Polyline.joined(turned);
    }
}
