package io.weaklink.render.map;

import io.weaklink.network.Direction;
import io.weaklink.render.Findings;
import io.weaklink.render.Summary;
import io.weaklink.render.Words;
import io.weaklink.render.paint.Lettering;
import io.weaklink.render.paint.Palette;
import io.weaklink.render.paint.Surface;
import java.util.ArrayList;
import java.util.List;

/** The text above a picture: its title, the result and the assumptions. */
final class Caption {
    private record Line(String text, Lettering type, boolean faint) {}

    private static final Lettering TITLE = new Lettering(21, true);
    private static final Lettering RESULT = new Lettering(15, false);
    private static final Lettering NOTE = new Lettering(11, false);
    private static final double LEADING = 5;

    private final List<Line> lines = new ArrayList<>();
    private final double width;

    Caption(String name, Findings findings, double width) {
        this.width = width;
        Direction direction = findings.direction();
        add(direction == null ? name : Summary.title(direction), TITLE, false);
        if (findings.before() != null) {
            add("With nothing down: " + Summary.line(findings.before()), RESULT, true);
        }
        if (direction != null && !direction.down().isEmpty()) {
            add(Summary.whatIf(direction) + ":", RESULT, false);
        }
        if (findings.ranking() != null) {
            add(Summary.line(findings.ranking().reliability()), RESULT, false);
        }
        for (String problem : findings.problems()) {
            wrap(problem, false);
        }
        wrap(
                (direction == null ? "" : name + ": ") + Words.size(findings.network()) + ". "
                        + String.join(" ", findings.statements()),
                true);
    }

    private void add(String text, Lettering type, boolean faint) {
        lines.add(new Line(type.fitted(text, width), type, faint));
    }

    private void wrap(String text, boolean faint) {
        NOTE.wrapped(text, width).forEach(line -> lines.add(new Line(line, NOTE, faint)));
    }

    String title() {
        return lines.get(0).text();
    }

    double height() {
        return top(lines.size());
    }

    private double top(int index) {
        double top = 0;
        for (Line line : lines.subList(0, index)) {
            top += line.type().lineHeight() + (line.type().equals(NOTE) ? 1 : LEADING);
        }
        return top;
    }

    void paint(Surface surface, Palette palette, double left, double top) {
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            surface.write(
                    line.text(), left, top + top(i), line.type(), line.faint() ? palette.faintInk() : palette.ink());
        }
    }
}
