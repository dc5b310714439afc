package io.weaklink.format.geo;

import com.fasterxml.jackson.core.JsonToken;
import io.weaklink.format.ReadOptions;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.Source;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads GeoJSON (RFC 7946): anyone's points and lines, the nodes and spans of the Open Fibre Data Standard, and what
 * {@link GeoJsonWriter} wrote.
 */
public final class GeoJsonReader {
    private static final Pattern TYPES =
            Pattern.compile("(?i)Feature(Collection)?|GeometryCollection|(Multi)?LineString|Topology");
    private static final Pattern WEB_MERCATOR = Pattern.compile("\\b(3857|900913|102100)\\b");

    private final Layer layer;
    private final Draft draft;
    private final FibreNetworks fibre;
    private final Set<String> results = new HashSet<>();

    private GeoJsonReader(Layer layer) {
        this.layer = layer;
        this.draft = layer.draft;
        fibre = new FibreNetworks(layer);
    }

    public static boolean recognises(Source source) throws IOException {
        return Pattern.compile("(?i)[\"'](feature(s|collection)?|coordinates|arcs)[\"']")
                        .matcher(source.head())
                        .find()
                && FeatureParser.shows(
                        source, (name, json) -> name.equals("type") && isOurType(json.getText(), source));
    }

    private static boolean isOurType(String type, Source source) {
        return TYPES.matcher(type).matches()
                && (!type.equalsIgnoreCase("Topology") || source.head().contains("\"arcs\""));
    }

    public static Draft read(Source source, ReadOptions options) throws IOException {
        Layer layer = new Layer(source, options);
        GeoJsonReader reader = new GeoJsonReader(layer);
        FeatureParser.read(layer, reader::object);
        if (layer.draft.ours) {
            reader.restore();
        }
        return layer.toDraft();
    }

    /** A collection, a feature or a geometry. */
    private void object(FeatureParser parser) throws IOException {
        FeatureParser.Feature feature = new FeatureParser.Feature(parser.line());
        FeatureParser.Geometry geometry = parser.new Geometry(feature);
        Map<String, String> members = new HashMap<>();
        parser.fields(name -> {
            switch (name) {
                case "features" -> {
                    members.put(name, "");
                    parser.items(each -> object(parser));
                }
                case "geometry" -> parser.geometry(feature);
                case "properties" -> properties(parser, feature);
                case "id" -> members.put(name, parser.value());
                case "crs" ->
                    parser.webMercator = WEB_MERCATOR.matcher(parser.value()).find();
                case "arcs", "objects" -> throw draft.source.error("it is TopoJSON. Export the map as GeoJSON.");
                case GeoJsonWriter.HEADER -> header(parser);
                default -> geometry.take(name);
            }
        });
        geometry.finish();
        String id = members.getOrDefault("id", "");
        if (!id.isBlank() && !id.equals(feature.texts.getOrDefault("id", id))) {
            feature.texts.putIfAbsent("feature_id", id);
        } else if (!id.isBlank()) {
            feature.texts.put("id", id);
        }
        if (!members.containsKey("features")) {
            add(feature);
        }
    }

    /** PHP writes an empty object as an empty list. */
    private static void properties(FeatureParser parser, FeatureParser.Feature feature) throws IOException {
        if (!parser.json.hasToken(JsonToken.START_ARRAY)) {
            // A span's route or a node's location is no second geometry.
            FeatureParser.Feature properties = parser.properties();
            feature.texts.putAll(properties.texts);
            feature.inner.putAll(properties.inner);
        }
    }

    private void add(FeatureParser.Feature feature) {
        FeatureParser.Feature network = feature.inner.get("network");
        boolean isPoint =
                feature.shapes.lines().isEmpty() && !feature.shapes.points().isEmpty();
        boolean hasEnds = feature.inner.containsKey("start") || feature.inner.containsKey("end");
        if (network != null || hasEnds) {
            String scope = network == null ? "" : network.texts.getOrDefault("id", "");
            if (network != null && network.texts.containsKey("name")) {
                feature.texts.put("network", network.texts.get("name"));
            }
            if (isPoint || "node".equals(feature.texts.get("featureType"))) {
                fibre.node(scope, feature);
            } else {
                fibre.span(scope, feature);
            }
            return;
        }
        String id = feature.texts.remove("id");
        Draft.Item item = draft.item(
                id != null && id.isBlank() && !draft.ours ? null : id,
                List.of(),
                false,
                feature.texts,
                Map.of(),
                feature.line);
        if (feature.hasGeometry) {
            layer.add(item, feature.shapes);
        } else {
            // It may still name two ends.
            layer.addLine(item, List.of());
        }
    }

    private void header(FeatureParser parser) throws IOException {
        draft.ours = true;
        parser.fields(name -> {
            switch (name) {
                case "version" -> {
                    if (!parser.value().equals(GeoJsonWriter.VERSION)) {
                        throw draft.source.error(parser.line(), "it was written by a later Weaklink. Use a newer one.");
                    }
                }
                case "network" -> parser.fields(key -> draft.addNetworkAttribute(key, parser.value(), parser.line()));
                case "results" ->
                    parser.items(each -> {
                        results.add(parser.value());
                        draft.source.limits.checkAttributes(results.size(), parser.line());
                        draft.losses.add(Loss.OTHER_PARTS);
                    });
                default -> {}
            }
        });
    }

    /** In our own file, ends are ids exactly, and a feature with no geometry and no ends is a node. */
    private void restore() {
        Map<String, Site> byId = new HashMap<>();
        List<Line> lines = List.copyOf(layer.lines);
        layer.lines.clear();
        lines.stream().filter(GeoJsonReader::isNode).forEach(node -> layer.addSite(node.item, null));
        layer.sites.sort(Comparator.comparingInt(
                site -> Objects.requireNonNull(site.item).line()));
        for (Site site : layer.sites) {
            site.item = restored(Objects.requireNonNull(site.item));
            byId.putIfAbsent(site.item.id(), site);
        }
        for (Line saved : lines) {
            if (!isNode(saved)) {
                Line line = layer.addLine(restored(saved.item), saved.parts);
                line.from = end(saved, "source", byId);
                line.to = end(saved, "target", byId);
            }
        }
    }

    private static boolean isNode(Line feature) {
        return feature.parts.isEmpty() && !feature.item.texts().containsKey("source");
    }

    private @Nullable Site end(Line line, String name, Map<String, Site> byId) {
        String id = line.item.texts().get(name);
        if (id != null && !byId.containsKey(id)) {
            throw draft.source.error(
                    line.item.line(),
                    line.name() + " ends at node \"" + id
                            + "\", which does not exist. Add the node, or correct the link.");
        }
        return id == null ? null : byId.get(id);
    }

    private Draft.Item restored(Draft.Item item) {
        Map<String, String> texts = new LinkedHashMap<>();
        item.texts().forEach((name, text) -> {
            if (!results.contains(name) && !name.equals("source") && !name.equals("target")) {
                texts.put(name.substring(name.startsWith(GeoJsonWriter.OWN_ATTRIBUTE) ? 1 : 0), text);
            }
        });
        return draft.with(item, texts);
    }
}
