package io.weaklink.format.geo;

import io.weaklink.remedy.Remedy;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import io.weaklink.format.text.Loss;
import java.util.stream.Collectors;
import io.weaklink.failure.internal.Names;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import java.util.Map;
import io.weaklink.network.Location;
import io.weaklink.format.text.Source;
import io.weaklink.format.ReadOptions;
import java.util.List;
import io.weaklink.format.text.Draft;
import java.util.stream.DoubleStream;
/** The points and lines of a file, whatever its format, and the steps that make a network of them. */
final class Layer {
    private static final int MOST_VERTICES = 5_000_000;

    final Draft draft;
    final List<Site> sites = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();

    /** Areas, overlays and features with no geometry. */
    int leftOut;

    private final ReadOptions options;
    private int vertices;

    Layer(Source source, ReadOptions options) {
        this.draft = new Draft(source);
        this.options = options;
    }

    /** Checks a position, counts it against the limit and adds it. */
    void addVertex(double longitude, double latitude, DoubleStream.Builder degrees, int line) {
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)) {
            throw draft.source.error(line, "the position " + longitude + ", " + latitude + " is not a longitude and "
                    + "then a latitude in degrees. Export the map in WGS 84 (EPSG:4326).");
        } else if (++vertices > MOST_VERTICES) {
            throw draft.source.error(line, "its points and lines have more than 5,000,000 positions, which is the limit.");
        }
        degrees.add(longitude).add(latitude);
    }

    Site addSite(Draft.Item item, @Nullable Location place) {
        Site site = new Site(item, place);
        sites.add(site);
        draft.source.limits.checkElements((long) sites.size() + lines.size(), item.line());
        return site;
    }

    Line addLine(Draft.Item item, List<Polyline> parts) {
        Line line = new Line(item, parts.stream().filter(part -> part.size() > 1).toList());
        lines.add(line);
        draft.source.limits.checkElements((long) sites.size() + lines.size(), item.line());
        return line;
    }

    /** A point that comes with a line only carries its label. */
    void add(Draft.Item item, Shapes shapes) {
        if (shapes.lines().isEmpty() && !shapes.points().isEmpty()) {
            shapes.points().forEach(point -> addSite(item, point));
        } else if (shapes.lines().isEmpty()) {
            leftOut++;
        } else {
            addLine(item, shapes.lines());
        }
    }

    /** Sets an attribute that the geometry decides. What the file has under that name is kept under another. */
    static void put(Map<String, String> texts, String name, String text) {
        for (String own : List.copyOf(texts.keySet())) {
            if (Names.same(own, name)) {
                texts.put("original_" + own, texts.remove(own));
            }
        }
        texts.put(name, text);
    }

    Draft toDraft() {
        if (!draft.ours) {
            dropRepeatedPoints();
            new NamedEnds(lines, sites, draft, options.snapMetres()).resolve();
        }
        List<Span> spans = new ArrayList<>();
        List<Line> unnamed = new ArrayList<>();
        for (Line line : draft.ours ? lines : withoutRepeats()) {
            if (line.from != null && line.to != null) {
                spans.add(Span.between(line.from, line.to, line));
            } else if (line.parts.isEmpty()) {
                leftOut++;
            } else {
                unnamed.add(line);
            }
        }
        if (spans.isEmpty() && unnamed.isEmpty() && !draft.ours) {
            throw draft.source.error("it has " + (sites.isEmpty() ? "no points and" : "points but") + " no lines. "
                    + "Open the file with the lines or spans, or export both as one file."
                    + draft.warnings.stream().map(warning -> " " + warning).collect(Collectors.joining()));
        }
        LineFigures figures = new LineFigures(options);
        if (!unnamed.isEmpty()) {
            spans.addAll(Joiner.join(Snapper.spans(unnamed, sites, draft, options), figures));
        }
        Nodes.add(sites, spans, draft, options.snapMetres());
        new Links(draft, options, figures).add(spans);
        if (leftOut > 0) {
            draft.losses.add(Loss.OTHER_PARTS);
            draft.warnings.add("Areas, and other features that are neither a point nor a line (" + leftOut + " in all), are left out.");
        }
        if (!draft.ours) {
            warnOfSharedRoutes(spans);
            Gaps.warn(sites, spans, draft, unnamed.isEmpty() ? Double.POSITIVE_INFINITY : options.snapMetres());
        }
        return draft;
    }

    /** A site is often copied into each folder whose lines reach it. */
    private void dropRepeatedPoints() {
        Set<Site> named = new HashSet<>();
        lines.forEach(line -> named.addAll(Arrays.asList(line.from, line.to)));
        Set<List<?>> seen = new HashSet<>();
        int before = sites.size();
        sites.removeIf(site -> !named.contains(site) && site.item != null && site.place != null
                && !seen.add(Arrays.asList(site.place, site.item.id(), substance(site.item))));
        if (sites.size() < before) {
            draft.warnings.add("Points that repeat another (" + (before - sites.size()) + " in all) are read once.");
        }
    }

    /** A cable that is drawn twice would pass for its own standby. */
    private List<Line> withoutRepeats() {
        Set<List<?>> seen = new HashSet<>();
        List<Line> kept = new ArrayList<>();
        for (Line line : lines) {
            if (options.arcs() == ReadOptions.Arcs.SEPARATE || line.parts.isEmpty() || seen.add(Arrays.asList(
                    line.parts.stream().map(Layer::eastward).toList(), line.item.id(), substance(line.item),
                    new HashSet<>(Arrays.asList(line.from, line.to))))) {
                kept.add(line);
            }
        }
        if (kept.size() < lines.size()) {
            draft.warnings.add("Lines that repeat another, with the same course and attributes (" + (lines.size() - kept.size())
                    + " in all), are read once. " + Remedy.SEPARATE_ARCS);
        }
        return kept;
    }

    private Map<String, String> substance(Draft.Item item) {
        Map<String, String> texts = item.texts();
        // Of two copies in different folders, one may be about to be skipped.
        if (options.skipped().isEmpty()) {
            texts.remove(KmlReader.FOLDER);
        }
        return texts;
    }

    private static Polyline eastward(Polyline line) {
        double east = line.last().longitude() - line.first().longitude();
        return (east == 0 ? line.last().latitude() - line.first().latitude() : east) < 0 ? line.reversed() : line;
    }

    private void warnOfSharedRoutes(List<Span> spans) {
        Set<Polyline> seen = new HashSet<>();
        List<Span> twins = spans.stream()
                .filter(span -> span.course() != null && !span.line().item.directed() && !seen.add(eastward(span.course())))
                .toList();
        if (!twins.isEmpty() && options.arcs() == ReadOptions.Arcs.AUTO) {
            draft.warnings.add("Links that follow the very course of another (" + twins.size() + " in all, such as "
                    + twins.get(0).line().name() + ") are read as parallel links that fail independently. If they "
                    + "share a duct, put them in a group; if one is a copy, delete it.");
        }
    }
}
