package io.weaklink.format.geo;

import io.weaklink.failure.Figure;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.Figures;
import io.weaklink.failure.internal.Quantities;
import io.weaklink.format.ReadOptions;
import io.weaklink.format.text.Draft;
import io.weaklink.network.Location;
import io.weaklink.network.internal.RouteText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Adds spans to a draft as links, each with its route, its length and its share of its line's figures. */
final class Links {
    /** A line that was cut into so many spans, of this length in all. */
    private record Whole(int spans, double kilometres) {}

    private final Draft draft;
    private final ReadOptions options;
    private final LineFigures figures;
    private final Map<Line, Whole> wholes = new HashMap<>();
    private final Map<Line, Integer> added = new HashMap<>();
    private final Set<Line> shared = new HashSet<>();
    private int doubtfulLengths;

    Links(Draft draft, ReadOptions options, LineFigures figures) {
        this.draft = draft;
        this.options = options;
        this.figures = figures;
    }

    void add(List<Span> spans) {
        for (Span span : spans) {
            span.kilometres()
                    .forEach((line, km) -> wholes.merge(
                            line, new Whole(1, km), (sum, more) -> new Whole(sum.spans() + 1, sum.kilometres() + km)));
        }
        spans.forEach(this::add);
        if (!draft.ours) {
            warnOfStrays(spans);
        }
        if (!shared.isEmpty()) {
            draft.warnings.add("The figures of lines that are split (" + shared.size()
                    + " in all) are shared out among their links by length.");
        }
        if (doubtfulLengths > 0) {
            draft.warnings.add("The fibreLength of some spans (" + doubtfulLengths
                    + " in all) does not fit their routes as kilometres, so their length is that of the route.");
        }
    }

    /** A wrong id joins two far parts of a network, which flatters it. */
    private void warnOfStrays(List<Span> spans) {
        List<String> strays = new ArrayList<>();
        for (Span span : spans) {
            for (Site end : List.of(span.from(), span.to())) {
                double metres = end.place == null || span.course() == null
                        ? 0
                        : span.course().metresToAnEnd(end.place);
                if (metres > 1000 * Math.max(1, whole(span.line()).kilometres() / 2)) {
                    strays.add(span.line().name() + " names " + (end.label().isEmpty() ? end.id : end.label())
                            + ", which is " + Gaps.distance(metres) + " away");
                }
            }
        }
        if (!strays.isEmpty()) {
            draft.warnings.add("Some lines name an end that is far from where they are drawn (" + strays.size()
                    + " in all): " + strays.get(0) + ". The names are followed, so check them.");
        }
    }

    private void add(Span span) {
        Line line = span.line();
        Map<String, String> texts = line.item.texts();
        String id = line.item.id();
        if (whole(line).spans() > 1) {
            id = id == null ? null : id + "." + added.merge(line, 1, Integer::sum);
            if (figures.share(texts, share(span, line))) {
                shared.add(line);
            }
        }
        boolean isAsSaved = draft.ours && line.from != null && line.to != null;
        if (!isAsSaved) {
            putLength(span, texts);
        }
        Polyline course = span.course();
        if (course != null && isAsSaved) {
            if (course.size() > 2 && Line.text(line.item, RouteText.NAME).isEmpty()) {
                texts.put(RouteText.NAME, line.course().asRoute());
            }
        } else if (course != null
                && (course.size() > 2 || isAside(span.from(), course) || isAside(span.to(), course))) {
            Layer.put(texts, RouteText.NAME, course.asRoute());
        }
        draft.addLink(id, List.of(span.from().id, span.to().id), line.item.directed(), texts, line.item.line());
    }

    private boolean isAside(Site end, Polyline course) {
        return end.place == null || course.metresToAnEnd(end.place) > options.snapMetres();
    }

    private Whole whole(Line line) {
        return Objects.requireNonNull(wholes.get(line));
    }

    /** Never zero, which no rate could be divided by. */
    private double share(Span span, Line line) {
        Whole whole = whole(line);
        return (span.kilometres().getOrDefault(line, 0.0) + 1e-9) / (whole.kilometres() + whole.spans() * 1e-9);
    }

    private void putLength(Span span, Map<String, String> texts) {
        boolean isWhole = span.kilometres().size() == 1 && whole(span.line()).spans() == 1;
        if (isWhole && texts.keySet().stream().anyMatch(LineFigures::isLength)) {
            return;
        }
        double sum = 0;
        for (Line line : span.kilometres().keySet()) {
            sum += share(span, line) * length(line, span);
        }
        texts.keySet().removeIf(LineFigures::isLength);
        if (sum > 0 || span.course() != null) {
            BigDecimal rounded = new BigDecimal(sum, new MathContext(7));
            texts.put(Figure.LENGTH_KM.toString(), rounded.stripTrailingZeros().toPlainString());
        }
    }

    /** What a line states, else what is drawn. */
    private double length(Line line, Span span) {
        for (Map.Entry<String, String> text : line.item.texts().entrySet()) {
            if (LineFigures.isLength(text.getKey())) {
                try {
                    return Figures.NONE
                            .with(Figure.LENGTH_KM, text.getKey(), text.getValue())
                            .lengthKm()
                            .orElse(0);
                } catch (FigureException e) {
                    throw draft.source.error(line.item.line(), line.name() + " has " + e.getMessage());
                }
            }
        }
        double drawn = whole(line).kilometres();
        String stated = Line.text(line.item, "fibreLength");
        double fibre = stated.isEmpty() ? 0 : Quantities.coordinate(stated);
        if (!(fibre > 0)) {
            return drawn;
        }
        // Publishers give metres too, as the standard's own example does.
        Location from = span.from().place;
        Location to = span.to().place;
        double least = span.course() != null || from == null || to == null ? drawn : from.kilometresTo(to);
        boolean fits = least == 0 || (fibre >= least / 2 && fibre <= 10 * least);
        doubtfulLengths += fits ? 0 : 1;
        return fits ? fibre : drawn;
    }
}
