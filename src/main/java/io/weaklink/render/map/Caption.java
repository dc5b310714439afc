package io.weaklink.render.map;

import io.weaklink.render.Findings;
import io.weaklink.render.SiteWords;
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
    private static final int MOST_NAMES = 4;

    private final List<Line> lines = new ArrayList<>();
    private final double width;

    Caption(String name, Findings findings, double width) {
        this.width = width;
        add(findings.title().orElse(name), TITLE, false);
        findings.lineBefore().ifPresent(line -> add("With nothing down: " + line, RESULT, true));
        if (!findings.down().isEmpty()) {
            add(Summary.whatIf(findings.down()) + ":", RESULT, false);
        }
        findings.line().ifPresent(line -> add(line, RESULT, false));
        findings.disruption()
                .ifPresent(found ->
                        SiteWords.disruption(found, MOST_NAMES).forEach(sentence -> add(sentence, RESULT, false)));
        for (String problem : findings.problems()) {
            wrap(problem, false);
        }
        wrap(
                (findings.title().isEmpty() ? "" : name + ": ") + Words.size(findings.network()) + ". "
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
