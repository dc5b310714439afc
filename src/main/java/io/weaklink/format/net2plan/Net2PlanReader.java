package io.weaklink.format.net2plan;

import io.weaklink.failure.Figure;
import io.weaklink.failure.internal.Quantities;
import io.weaklink.format.duplex.Duplex;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.Source;
import io.weaklink.format.xml.XmlCursor;
import io.weaklink.network.Location;
import io.weaklink.remedy.Remedy;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a Net2Plan design: its nodes, the links of its physical layer, and its shared-risk groups. */
public final class Net2PlanReader {
    private static final Set<String> SECTIONS =
            Set.of("physicalTopology", "demandSet", "srgInfo", "layer", "attribute", "tag", "srg");

    private final Draft draft;
    private final List<Design.Part> nodes;
    private final PhysicalLayer layer;
    private final SharedRisks risks;

    /** What each node is called in the draft, by its id in the file. */
    private final Map<String, String> ids = new HashMap<>();

    private int down;

    private Net2PlanReader(Design design, Draft draft) {
        this.draft = draft;
        nodes = design.nodes.stream()
                .filter(node -> !design.virtualNodes.contains(node.id()))
                .toList();
        layer = new PhysicalLayer(design, draft);
        risks = new SharedRisks(design, layer, draft);
    }

    /** Whether XML whose root is {@code <network>} is Net2Plan's, and not SNDlib's. Its first child tells. */
    public static boolean recognises(Source source) throws IOException {
        XmlCursor xml = new XmlCursor(source, source.text());
        return xml.nextChild() && (SECTIONS.contains(xml.name()) || xml.attribute("xCoord") != null);
    }

    /** Reads on from the root element. */
    public static Draft read(Source source, XmlCursor xml) throws IOException {
        int line = xml.line();
        Design design = new Design(source, xml);
        Draft draft = new Draft(source);
        if (!design.name.isEmpty()) {
            draft.addNetworkAttribute("name", design.name, line);
        }
        if (!design.virtualNodes.isEmpty()) {
            draft.warnings.add("Net2Plan's virtual nodes for anycast traffic are left out, with their links.");
        }
        draft.losses.add(Loss.OTHER_PARTS);
        Net2PlanReader reader = new Net2PlanReader(design, draft);
        reader.addNodes();
        reader.addLinks();
        if (reader.down > 0) {
            draft.warnings.add("Nodes and arcs that are saved as down, with isUp=false (" + reader.down
                    + " in all), are read like the others. " + Remedy.SKIP_ELEMENTS);
        }
        return draft;
    }

    private void addNodes() {
        // The ids are Net2Plan's bookkeeping, and would shadow names that are numbers.
        boolean named = nodes.stream()
                        .map(node -> node.field("name"))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()
                == nodes.size();
        boolean populated = nodes.stream().anyMatch(node -> number(node, "population") > 0);
        boolean inDegrees = lengthsAreGreatCircles();
        draft.upward = !inDegrees;
        for (Design.Part node : nodes) {
            Map<String, String> texts = new LinkedHashMap<>();
            texts.put("label", named ? "" : node.field("name"));
            texts.put(inDegrees ? "longitude" : "x", node.field("xCoord"));
            texts.put(inDegrees ? "latitude" : "y", node.field("yCoord"));
            texts.put("population", populated ? node.field("population") : "");
            texts.put("site", node.field("siteName"));
            String id = named ? node.field("name") : node.id();
            if (ids.put(node.id(), id) != null) {
                throw draft.source.error(node.line(), "two nodes have the id " + node.id() + ". Give each its own.");
            }
            draft.addNode(id, completed(texts, node, risks.ofNode(node.id())), node.line());
        }
    }

    /** The file does not say whether its coordinates are degrees, but lengths that were computed from them do. */
    private boolean lengthsAreGreatCircles() {
        Map<String, Location> places = new HashMap<>();
        for (Design.Part node : nodes) {
            Location place = new Location(number(node, "yCoord"), number(node, "xCoord"));
            if (!(Math.abs(place.latitude()) <= 90 && Math.abs(place.longitude()) <= 180)) {
                return false;
            }
            places.put(node.id(), place);
        }
        double total = 0;
        for (Design.Part link : layer.links.values()) {
            Location one = places.get(link.field("originNodeId"));
            Location other = places.get(link.field("destinationNodeId"));
            double stated = number(link, "lengthInKm");
            if (one == null || other == null || !(Math.abs(one.kilometresTo(other) - stated) <= stated / 100)) {
                return false;
            }
            total += stated;
        }
        return total > 0;
    }

    private void addLinks() {
        Map<String, String> defaults = risks.exist() ? Map.of("availability", "1") : Map.of();
        Map<String, Integer> indexes = new HashMap<>();
        Map<Integer, Integer> partners = new LinkedHashMap<>();
        for (Design.Part link : layer.links.values()) {
            Integer partner = indexes.get(link.field("bidirectionalPairId"));
            if (partner != null) {
                partners.put(partner, draft.links.size());
            }
            indexes.put(link.id(), draft.links.size());
            Map<String, String> texts = new LinkedHashMap<>();
            // A length that was never set is saved as 0.
            texts.put(Duplex.LENGTH, number(link, "lengthInKm") == 0 ? "" : link.field("lengthInKm"));
            texts.put("capacity", link.field("capacity"));
            List<String> ends = List.of(end(link, "originNodeId"), end(link, "destinationNodeId"));
            completed(texts, link, risks.ofLink(link.id()));
            draft.add(
                    draft.links,
                    draft.item(null, ends, true, texts, hasFigure(link) ? Map.of() : defaults, link.line()));
        }
        Duplex.align(draft, partners);
    }

    private static boolean hasFigure(Design.Part link) {
        return link.own().keySet().stream()
                .flatMap(name -> Figure.named(name).stream())
                .anyMatch(figure -> figure != Figure.COPIES && figure != Figure.LENGTH_KM);
    }

    private String end(Design.Part link, String field) {
        String id = ids.get(link.field(field));
        if (id == null) {
            throw draft.source.error(
                    link.line(),
                    "the link ends at node " + link.field(field) + ", which does not exist. Save the design again.");
        }
        return id;
    }

    /** Adds what nodes and links have alike. */
    private Map<String, String> completed(Map<String, String> texts, Design.Part part, Set<String> groups) {
        texts.values().removeIf(String::isEmpty);
        part.own().forEach(texts::putIfAbsent);
        if (!groups.isEmpty()) {
            texts.merge(Duplex.GROUPS, String.join(";", groups), (own, shared) -> own + ";" + shared);
        }
        if (part.field("isUp").equals("false")) {
            texts.put("isUp", "false");
            down++;
        }
        return texts;
    }

    private static double number(Design.Part part, String field) {
        return Quantities.coordinate(part.field(field));
    }
}
