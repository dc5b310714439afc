package io.weaklink.format.geo;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.Draft;
import io.weaklink.network.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the two properties by which lines name their ends. Their names only suggest it, since a "source" may be a
 * survey and a "start" a date. So the values must be those of the points, or with no points, agree with the drawing.
 */
final class NamedEnds {
    private static final List<String> WORDS = List.of(
            "source target", "from to", "start end", "src dst", "origin destination", "від до", "откуда куда", "u v");
    private static final List<String> LETTERS = List.of("a b", "a z", "0 1", "1 2");
    private static final Pattern A_NODE =
            Pattern.compile("(node|site|bus|station|city|pop|end|point|device|substation)?(id|name|code)?");

    private static final int SAMPLE = 200;
    private static final int MOST_TRIED = 30;

    /** It is plain if the names say no more than that these are the ends. */
    private record Pair(String from, String to, boolean plain) {
        boolean isOn(Line line) {
            return !Line.text(line.item, from).isEmpty()
                    && !Line.text(line.item, to).isEmpty();
        }

        List<String> of(Line line) {
            return List.of(Line.text(line.item, from), Line.text(line.item, to));
        }
    }

    private final List<Line> lines;
    private final List<Site> sites;
    private final Draft draft;
    private final double snap;

    NamedEnds(List<Line> lines, List<Site> sites, Draft draft, double snap) {
        this.lines = lines;
        this.sites = sites;
        this.draft = draft;
        this.snap = snap;
    }

    /** Replaces each line that names its ends by one that has them, and adds the sites that only lines name. */
    void resolve() {
        List<Pair> pairs = pairs();
        List<Map<String, List<Site>>> indexes = pairs.isEmpty() ? List.of() : indexes();
        Pair best = null;
        Map<String, List<Site>> bestIndex = Map.of();
        long most = 0;
        for (Pair pair : pairs) {
            List<Line> sample = lines.stream().filter(pair::isOn).limit(SAMPLE).toList();
            for (Map<String, List<Site>> index : indexes) {
                long fits = sample.stream()
                        .mapToLong(line -> fittingEnds(line, pair, index))
                        .sum();
                if (fits > most && fits >= sample.size()) {
                    most = fits;
                    best = pair;
                    bestIndex = index;
                }
            }
        }
        if (best == null && sites.isEmpty()) {
            best = pairs.stream()
                    .filter(pair -> pair.plain() && agreesWithDrawing(pair))
                    .findFirst()
                    .orElse(null);
        }
        if (best != null) {
            attach(best, bestIndex);
        }
    }

    private List<Pair> pairs() {
        Set<String> keys = new LinkedHashSet<>();
        lines.stream().filter(line -> line.from == null && line.to == null).forEach(line -> addKeys(line.item, keys));
        List<Pair> pairs = new ArrayList<>();
        for (String marks : Stream.concat(WORDS.stream(), LETTERS.stream()).toList()) {
            String one = marks.substring(0, marks.indexOf(' '));
            String other = marks.substring(marks.indexOf(' ') + 1);
            for (String key : keys) {
                int at = key.startsWith(one) ? 0 : key.lastIndexOf(one);
                String before = key.substring(0, Math.max(0, at));
                String after = at < 0 ? "" : key.substring(at + one.length());
                if (at >= 0 && keys.contains(before + other + after)) {
                    boolean plain =
                            A_NODE.matcher(before + after).matches() && (WORDS.contains(marks) || key.length() > 1);
                    pairs.add(new Pair(key, before + other + after, plain));
                }
            }
        }
        return pairs.stream()
                .sorted(Comparator.comparing(pair -> !pair.plain()))
                .limit(MOST_TRIED)
                .toList();
    }

    private static void addKeys(Draft.Item item, Set<String> keys) {
        for (int i = 0; i < item.pairs().size(); i += 2) {
            keys.add(Names.key(item.pairs().get(i)));
        }
    }

    /** The points by their ids, by their names, and by each other property. */
    private List<Map<String, List<Site>>> indexes() {
        Set<String> keys = new LinkedHashSet<>(List.of("name", "label"));
        sites.stream().limit(SAMPLE).forEach(site -> addKeys(Objects.requireNonNull(site.item), keys));
        List<Map<String, List<Site>>> indexes = new ArrayList<>();
        indexes.add(index(site ->
                Objects.requireNonNullElse(Objects.requireNonNull(site.item).id(), "")));
        keys.stream().limit(MOST_TRIED).forEach(key -> indexes.add(index(site -> site.text(key))));
        return indexes;
    }

    private Map<String, List<Site>> index(Function<Site, String> name) {
        return sites.stream().collect(Collectors.groupingBy(site -> key(name.apply(site))));
    }

    /** A table that has been through pandas turns 7 into 7.0. */
    private static String key(String name) {
        String key = Names.loose(name);
        return key.endsWith(".0") ? key.substring(0, key.length() - 2) : key;
    }

    private long fittingEnds(Line line, Pair pair, Map<String, List<Site>> index) {
        boolean isCertain = pair.plain() && pair.from().matches("(source|from).*");
        return pair.of(line).stream()
                .map(name -> index.getOrDefault(key(name), List.of()))
                .filter(found -> found.size() == 1 && (isCertain || isNearAnEnd(found.get(0).place, line)))
                .count();
    }

    private boolean isNearAnEnd(@Nullable Location place, Line line) {
        if (place == null || line.parts.isEmpty()) {
            return true;
        }
        Polyline course = line.course();
        return course.metresToAnEnd(place) <= Math.max(snap, Polyline.metres(course.first(), course.last()) / 4);
    }

    /** Whether lines that share a name mostly meet, and lines that meet mostly share a name. */
    private boolean agreesWithDrawing(Pair pair) {
        Map<String, Line> byName = new HashMap<>();
        Map<Location, Line> byEnd = new HashMap<>();
        int votes = 0;
        for (Line line : lines.stream()
                .filter(each -> pair.isOn(each) && !each.parts.isEmpty())
                .toList()) {
            Polyline course = line.course();
            List<String> names = pair.of(line);
            votes -= names.get(0).equals(names.get(1)) ? 1 : 0;
            for (String name : names) {
                Line other = byName.put(key(name), line);
                if (other != null && !other.equals(line)) {
                    votes += isNearAnEnd(course.first(), other) || isNearAnEnd(course.last(), other) ? 1 : -2;
                }
            }
            for (Location end : List.of(course.first(), course.last())) {
                Line other = byEnd.put(end, line);
                votes -= other != null && Collections.disjoint(names, pair.of(other)) ? 2 : 0;
            }
        }
        return votes >= 0;
    }

    private void attach(Pair pair, Map<String, List<Site>> index) {
        Map<String, Site> others = otherSites(pair, index);
        Function<String, @Nullable Site> find = name -> {
            List<Site> found = index.getOrDefault(key(name), List.of());
            return found.size() == 1 ? found.get(0) : others.get(key(name));
        };
        lines.replaceAll(line -> {
            if (!pair.isOn(line) || line.from != null || line.to != null) {
                return line;
            }
            Map<String, String> texts = line.item.texts();
            texts.keySet().removeIf(name -> Names.same(name, pair.from()) || Names.same(name, pair.to()));
            Line named = new Line(draft.with(line.item, texts), line.parts);
            named.from = find.apply(pair.of(line).get(0));
            named.to = find.apply(pair.of(line).get(1));
            return named;
        });
    }

    /** A site for each name that no point has: the point where its lines end, else a new one there. */
    private Map<String, Site> otherSites(Pair pair, Map<String, List<Site>> index) {
        Map<String, List<Line>> naming = new LinkedHashMap<>();
        lines.stream()
                .filter(pair::isOn)
                .forEach(line -> pair.of(line)
                        .forEach(name -> naming.computeIfAbsent(key(name), key -> new ArrayList<>())
                                .add(line)));
        Nearby<Site> points = new Nearby<>(draft.source);
        sites.stream()
                .filter(site -> site.place != null)
                .forEach(site -> points.add(site, Polyline.of(site.located())));
        Map<String, Site> others = new HashMap<>();
        List<String> made = new ArrayList<>();
        naming.forEach((key, its) -> {
            if (!index.containsKey(key)) {
                Line line = its.get(0);
                int side = key(pair.of(line).get(0)).equals(key) ? 0 : 1;
                String farKey = key(pair.of(line).get(1 - side));
                Site far = index.containsKey(farKey) ? index.get(farKey).get(0) : others.get(farKey);
                Location place = placeOf(its, side, far == null ? null : far.place, naming.getOrDefault(farKey, its));
                String name = pair.of(line).get(side);
                others.put(
                        key,
                        Optional.ofNullable(place)
                                .flatMap(at -> points.nearest(at, snap))
                                .orElseGet(() -> {
                                    made.add(name);
                                    sites.add(new Site(
                                            draft.item(name, List.of(), false, Map.of(), Map.of(), line.item.line()),
                                            place));
                                    return sites.get(sites.size() - 1);
                                }));
            }
        });
        if (!made.isEmpty() && !index.isEmpty()) {
            draft.warnings.add("Ends that lines name but no point has (" + made.size() + " in all, such as "
                    + made.get(0) + ") are nodes of their own.");
        }
        return others;
    }

    /** Which end of its first line a name stands for. Lines are often drawn backward, so the order decides last. */
    private static @Nullable Location placeOf(List<Line> its, int side, @Nullable Location far, List<Line> atFarEnd) {
        if (its.get(0).parts.isEmpty()) {
            return null;
        }
        Polyline course = side == 0 ? its.get(0).course() : its.get(0).course().reversed();
        ToDoubleFunction<Location> misfit =
                end -> far != null ? -Polyline.metres(end, far) : metresToEnds(end, its) - metresToEnds(end, atFarEnd);
        return misfit.applyAsDouble(course.last()) < misfit.applyAsDouble(course.first()) - 1
                ? course.last()
                : course.first();
    }

    private static double metresToEnds(Location place, List<Line> lines) {
        return lines.stream()
                .limit(5)
                .filter(line -> !line.parts.isEmpty())
                .mapToDouble(line -> line.course().metresToAnEnd(place))
                .sum();
    }
}
