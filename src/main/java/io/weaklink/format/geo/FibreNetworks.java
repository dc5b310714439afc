package io.weaklink.format.geo;

import io.weaklink.format.text.Draft;
import io.weaklink.network.Location;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds nodes and spans of the Open Fibre Data Standard to a layer. An id is unique only within its network. */
final class FibreNetworks {
    private final Layer layer;
    private final Map<List<String>, Site> known = new HashMap<>();
    private final Map<List<Object>, Site> located = new HashMap<>();

    FibreNetworks(Layer layer) {
        this.layer = layer;
    }

    /** A node may be named before it is described, and described again by every span that ends at it. */
    @Nullable
    Site node(String network, FeatureParser.Feature node) {
        Location place = node.shapes.firstPoint();
        Draft.Item item = item(node, false);
        String id = item.id() == null ? Line.label(item) : item.id();
        if (id.isEmpty() && place == null) {
            return null;
        }
        Site site = id.isEmpty() ? null : known.get(List.of(network, id));
        if (site == null && place != null) {
            // Two networks meet where both have the same node in the same place.
            site = located.get(List.of(id, place));
        }
        if (site == null) {
            site = layer.addSite(item, place);
        } else if (item.pairs().size()
                > Objects.requireNonNull(site.item).pairs().size()) {
            site.item = item;
        }
        known.put(List.of(network, id), site);
        if (place != null) {
            site.place = site.place == null ? place : site.place;
            located.put(List.of(id, place), site);
        }
        return site;
    }

    void span(String network, FeatureParser.Feature span) {
        Site from = end(network, span, "start");
        Site to = end(network, span, "end");
        Line line = layer.addLine(item(span, "true".equals(span.texts.remove("directed"))), span.shapes.lines());
        line.from = from;
        line.to = to;
    }

    private @Nullable Site end(String network, FeatureParser.Feature span, String name) {
        FeatureParser.Feature node = span.inner.getOrDefault(name, new FeatureParser.Feature(span.line));
        String id = span.texts.remove(name);
        if (id != null) {
            node.texts.put("id", id);
        }
        return node(network, node);
    }

    private Draft.Item item(FeatureParser.Feature feature, boolean directed) {
        String id = feature.texts.remove("id");
        return layer.draft.item(
                id == null || id.isBlank() ? null : id, List.of(), directed, feature.texts, Map.of(), feature.line);
    }
}
