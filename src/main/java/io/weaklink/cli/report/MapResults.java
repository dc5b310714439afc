package io.weaklink.cli.report;

import io.weaklink.analysis.Ranking;
import io.weaklink.analysis.Reliability;
import io.weaklink.analysis.Sites;
import io.weaklink.cli.output.FlagRemedies;
import io.weaklink.failure.Probability;
import io.weaklink.format.geo.GeoJsonWriter;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import io.weaklink.render.SiteWords;
import io.weaklink.render.Summary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Results as properties of a map's features. They are named as in JSON, but for {@code availability} and {@code
 * reliability}, which would be read as figures once a GIS had saved the map again.
 */
public final class MapResults {
    private final Map<Element, Map<String, Object>> values = new HashMap<>();
    private final List<String> about = new ArrayList<>();

    private MapResults() {}

    public static MapResults of(Sites sites) {
        MapResults results = new MapResults();
        results.about.add(SiteWords.tally(sites) + " to " + sites.centres() + ".");
        results.about.addAll(sites.statements());
        sites.centres().nodes().forEach(centre -> results.put(centre, "role", "centre"));
        for (Sites.Site site : sites.sites()) {
            Reliability result = site.reliability();
            Node node = site.node();
            results.put(node, "role", "site");
            results.put(node, "siteUsers", site.users());
            results.put(node, "siteReliability", result.reliability());
            results.put(node, "unreliability", result.unreliability());
            results.put(node, "downtimeMinutesPerYear", result.downtimeMinutesPerYear());
            results.put(node, "exact", result.isExact());
            results.put(node, "failuresToCut", site.failuresToCut());
            results.put(node, "restsOnGuess", site.restsOnGuess());
            result.verdict().ifPresent(verdict -> results.put(node, "verdict", verdict.toString()));
        }
        for (Sites.WeakLink entry : sites.elements()) {
            Element element = entry.element();
            results.putImportance(
                    element, entry.availability(), entry.birnbaum(), entry.criticality(), sites.isExact());
            results.put(element, "usersCutOffIfDown", entry.usersCutOffIfDown());
            results.put(element, "usersLost", entry.usersLost());
            results.put(element, "savedUserMinutesPerYear", entry.savedUserMinutesPerYear());
        }
        return results;
    }

    public static MapResults of(Ranking ranking) {
        MapResults results = new MapResults();
        Reliability result = ranking.reliability();
        results.about.add(Summary.title(result.direction()) + ": " + Summary.line(result));
        result.direction().ends().forEach(end -> results.put(end, "role", "end"));
        for (Ranking.Entry entry : ranking.elements()) {
            Element element = entry.element();
            results.putImportance(
                    element, entry.availability(), entry.birnbaum(), entry.criticality(), result.isExact());
            results.put(element, "unreliabilityIfDown", entry.unreliabilityIfDown());
            results.put(element, "unreliabilityIfPerfect", entry.unreliabilityIfPerfect());
            results.put(element, "savedMinutesPerYear", entry.savedMinutesPerYear());
            results.put(element, "singlePointOfFailure", entry.singlePointOfFailure());
        }
        return results;
    }

    private void putImportance(
            Element element, Probability up, double birnbaum, OptionalDouble criticality, boolean exact) {
        put(element, "availabilityUsed", up.value());
        put(element, "birnbaum", birnbaum);
        put(element, "criticality", criticality);
        put(element, "exactRanking", exact);
    }

    private void put(Element element, String name, OptionalDouble value) {
        value.ifPresent(number -> put(element, name, number));
    }

    private void put(Element element, String name, Object value) {
        values.computeIfAbsent(element, key -> new LinkedHashMap<>()).put(name, value);
    }

    /** A group has no shape, so its members show how critical their worst group is. */
    public GeoJsonWriter.Results on(Network network, List<String> assumed) {
        for (Element member : network.elements()) {
            member.attributes().groups().stream()
                    .map(id -> values.getOrDefault(network.element("group:" + id), Map.of())
                            .get("criticality"))
                    .filter(Objects::nonNull)
                    .mapToDouble(criticality -> (Double) criticality)
                    .max()
                    .ifPresent(worst -> put(member, "groupCriticality", worst));
        }
        return new GeoJsonWriter.Results(
                Stream.concat(about.stream(), assumed.stream())
                        .map(FlagRemedies::in)
                        .toList(),
                values);
    }
}
