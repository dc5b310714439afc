package io.weaklink.format.net2plan;

import io.weaklink.format.text.AttributeRules;
import io.weaklink.format.text.Source;
import io.weaklink.format.text.TextCursor;
import io.weaklink.format.xml.XmlCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The nodes, layers and shared-risk groups of a Net2Plan file, in any of its versions. Version 1 has one layer, and
 * knows elements by their places in it. Versions 2 and 3 number each layer's links anew; later ones number all at once.
 */
final class Design {
    /**
     * A node, link or group.
     *
     * @param fields what Net2Plan itself says of it, by the names of the latest version
     * @param own the attributes that its user added
     */
    record Part(String id, Map<String, String> fields, Map<String, String> own, int line) {
        String field(String name) {
            return fields.getOrDefault(name, "");
        }
    }

    record Layer(String id, String name, boolean isDefault, List<Part> links) {}

    /** A link's id, with its layer's if the file gives that. */
    record LinkId(String layer, String link) {}

    record Risk(Part part, List<String> nodes, List<LinkId> links) {}

    private static final Map<String, String> RENAMED = Map.of(
            "linkLengthInKm", "lengthInKm",
            "linkCapacityInErlangs", "capacity",
            "mttf", "meanTimeToFailInHours",
            "mttr", "meanTimeToRepairInHours");

    private static final Set<String> FIELDS = Set.of(
            "name",
            "xCoord",
            "yCoord",
            "population",
            "siteName",
            "isUp",
            "originNodeId",
            "destinationNodeId",
            "capacity",
            "lengthInKm",
            "bidirectionalPairId",
            "meanTimeToFailInHours",
            "meanTimeToRepairInHours",
            "isDynamic");

    private static final Pattern SPACES = Pattern.compile("\\s+");

    final String name;
    final List<Part> nodes = new ArrayList<>();
    final List<Layer> layers = new ArrayList<>();
    final List<Risk> risks = new ArrayList<>();

    /** The ends of anycast traffic, which Net2Plan's optical library adds to every design. */
    final Set<String> virtualNodes = new HashSet<>();

    /** Links that are carried by other links: of a lower layer, or of their own, as a bundle. */
    final Set<LinkId> carried = new HashSet<>();

    boolean hasDemands;

    private final Source source;
    private final XmlCursor xml;
    private final boolean firstVersion;
    private int count;

    /** Reads on from the root element. */
    Design(Source source, XmlCursor xml) throws IOException {
        this.source = source;
        this.xml = xml;
        name = attribute("name");
        firstVersion = xml.attribute("version") == null;
        children(new ArrayList<>());
        // Reads to the end, so that anything after the root is reported.
        xml.skip();
    }

    private void children(List<Part> links) throws IOException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "layer", "physicalTopology" -> {
                    Layer layer = new Layer(
                            attribute("id"),
                            attribute("name"),
                            attribute("isDefaultLayer").equals("true"),
                            new ArrayList<>());
                    layers.add(counted(layer));
                    children(layer.links());
                }
                case "srgInfo", "demandSet" -> children(links);
                case "node" -> nodes.add(part(nodes.size()).part());
                case "link" -> links.add(link(links.size()));
                case "srg" -> risks.add(part(risks.size()));
                default -> other();
            }
        }
    }

    private void other() throws IOException {
        hasDemands |= xml.name().startsWith("demand");
        for (String list : List.of("upperLayerLinkId", "upperLayerLinkIds", "layerLinkId")) {
            ids(list).forEach(id -> carried.add(new LinkId(attribute("upperLayerId"), id)));
        }
        xml.skip();
    }

    private Part link(int index) throws IOException {
        xml.requiredAttribute("originNodeId");
        xml.requiredAttribute("destinationNodeId");
        return part(index).part();
    }

    /** Any part, with the members that it has if it is a group. */
    private Risk part(int index) throws IOException {
        String id = firstVersion
                ? Integer.toString(index)
                : xml.requiredAttribute("id").strip();
        Map<String, String> fields = new HashMap<>();
        Map<String, String> own = new LinkedHashMap<>();
        for (int i = 0; i < xml.attributeCount(); i++) {
            String field = RENAMED.getOrDefault(xml.attributeName(i), xml.attributeName(i));
            if (FIELDS.contains(field)) {
                fields.put(field, source.limits.shared(TextCursor.id(xml.attributeValue(i))));
            } else if (firstVersion || AttributeRules.decidesResults(field)) {
                own.put(xml.attributeName(i), xml.attributeValue(i));
            }
        }
        if (xml.name().equals("link") || xml.name().equals("node")) {
            // Only a group's are Net2Plan's own.
            Stream.of("mttf", "mttr")
                    .filter(time -> !attribute(time).isEmpty())
                    .forEach(time -> own.put(time, attribute(time)));
        }
        int line = xml.line();
        List<String> members = new ArrayList<>(ids("nodes"));
        List<LinkId> links = new ArrayList<>();
        ids("links").forEach(link -> links.add(new LinkId("", link)));
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "attribute" -> own.put(attribute("key"), attribute("value"));
                case "node", "nodeEntry" -> members.add(counted(attribute("id")));
                case "link", "linkEntry" ->
                    links.add(counted(new LinkId(
                            attribute("layerId"), attribute(xml.attribute("linkId") == null ? "id" : "linkId"))));
                default -> {
                    if (attribute("value").startsWith("$$$TAGNODE_INDICATIONVIRTUAL")) {
                        virtualNodes.add(id);
                    }
                }
            }
            source.limits.checkAttributes(own.size(), xml.line());
            xml.skip();
        }
        // The optical library keeps its settings under such names.
        own.keySet().removeIf(key -> key.isEmpty() || key.startsWith("$$$"));
        return counted(
                new Risk(new Part(id, Map.copyOf(fields), own.isEmpty() ? Map.of() : own, line), members, links));
    }

    private List<String> ids(String attribute) {
        return SPACES.splitAsStream(attribute(attribute))
                .filter(id -> !id.isEmpty())
                .map(this::counted)
                .toList();
    }

    private <T> T counted(T part) {
        source.limits.checkElements(++count, xml.line());
        return part;
    }

    private String attribute(String attribute) {
        return Objects.requireNonNullElse(xml.attribute(attribute), "").strip();
    }
}
