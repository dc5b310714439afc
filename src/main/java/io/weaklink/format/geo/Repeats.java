package io.weaklink.format.geo;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.ReadOptions;
import io.weaklink.format.text.Draft;
import io.weaklink.remedy.Remedy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what a map has twice. A cable that is drawn twice would pass for its own standby. */
final class Repeats {
    private final Draft draft;
    private final ReadOptions options;

    Repeats(Draft draft, ReadOptions options) {
        this.draft = draft;
        this.options = options;
    }

    /** A site is often copied into each folder whose lines reach it, with another description each time. */
    void dropPoints(List<Site> sites, List<Line> lines) {
        Set<@Nullable Site> named = new HashSet<>();
        lines.forEach(line -> named.addAll(Arrays.asList(line.from, line.to)));
        Map<List<?>, Site> seen = new HashMap<>();
        int before = sites.size();
        sites.removeIf(site -> {
            Draft.Item item = Objects.requireNonNull(site.item);
            if (named.contains(site) || site.place == null) {
                return false;
            }
            Map<String, String> texts = substance(item);
            texts.keySet().removeIf(name -> !site.label().isEmpty() && Names.same(name, "description"));
            return seen.putIfAbsent(
                            Arrays.asList(
                                    Math.round(site.located().latitude() * 1e5),
                                    Math.round(site.located().longitude() * 1e5),
                                    item.id(),
                                    texts),
                            site)
                    != null;
        });
        if (sites.size() < before) {
            draft.warnings.add("Points that repeat another (" + (before - sites.size()) + " in all) are read once.");
        }
    }

    List<Line> distinct(List<Line> lines) {
        if (options.arcs() == ReadOptions.Arcs.SEPARATE) {
            return lines;
        }
        Set<List<?>> seen = new HashSet<>();
        List<Line> kept = new ArrayList<>();
        int repeats = 0;
        for (Line line : lines) {
            List<?> traits = Arrays.asList(
                    line.item.id(), substance(line.item), new HashSet<>(Arrays.asList(line.from, line.to)));
            List<Polyline> parts = line.parts.stream()
                    .filter(part -> seen.add(List.of(traits, eastward(part))))
                    .toList();
            repeats += line.parts.size() - parts.size();
            if (parts.size() == line.parts.size()) {
                kept.add(line);
            } else if (!parts.isEmpty()) {
                Line rest = new Line(line.item, parts);
                rest.from = line.from;
                rest.to = line.to;
                kept.add(rest);
            }
        }
        if (repeats > 0) {
            draft.warnings.add("Lines that repeat another, with the same course and attributes (" + repeats
                    + " in all), are read once. " + Remedy.SEPARATE_ARCS);
        }
        return kept;
    }

    private Map<String, String> substance(Draft.Item item) {
        Map<String, String> texts = item.texts();
        // Of two copies in different folders, one may be about to be skipped.
        if (options.skipped().stream().noneMatch(rule -> Names.same(rule.getKey(), KmlReader.FOLDER))) {
            texts.remove(KmlReader.FOLDER);
        }
        return texts;
    }

    private static Polyline eastward(Polyline line) {
        double east = line.last().longitude() - line.first().longitude();
        return (east == 0 ? line.last().latitude() - line.first().latitude() : east) < 0 ? line.reversed() : line;
    }

    void warnOfSharedCourses(List<Span> spans) {
        Set<Polyline> seen = new HashSet<>();
        List<Span> twins = spans.stream()
                .filter(span ->
                        span.course() != null && !span.line().item.directed() && !seen.add(eastward(span.course())))
                .toList();
        if (!twins.isEmpty() && options.arcs() == ReadOptions.Arcs.AUTO) {
            draft.warnings.add("Links that follow the very course of another (" + twins.size() + " in all, such as "
                    + twins.get(0).line().name() + ") are read as parallel links that fail independently. If they "
                    + "share a duct, put them in a group; if one is a copy, delete it.");
        }
    }
}
