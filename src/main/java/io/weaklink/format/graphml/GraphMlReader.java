package io.weaklink.format.graphml;

import io.weaklink.failure.Figure;
import io.weaklink.format.text.AttributeRules;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Escapes;
import io.weaklink.format.text.FileLimits;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.Source;
import io.weaklink.format.text.TextCursor;
import io.weaklink.format.xml.XmlCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Reads GraphML in one pass. JGraphT's importer is not used because it validates against the schema, which most real
 * files fail, and resolves external entities.
 */
public final class GraphMlReader {

    private static final Set<String> STRUCTURAL_ATTRIBUTES =
            Set.of("id", "source", "target", "directed", "sourceport", "targetport");

    private static final RawElement PENDING =
            new RawElement("", new Draft.Item(null, List.of(), false, List.of(), Map.of(), 0), List.of(), false);

    private final XmlCursor xml;
    private final Draft draft;
    private final FileLimits limits;
    private final Keys keys = new Keys();
    private final List<RawElement> elements = new ArrayList<>();
    private final List<RawElement> graphData = new ArrayList<>();

    /** The keys of the data on ports and nested graphs, which no element gets. */
    private final Set<String> unusedKeys = new LinkedHashSet<>();

    private int endpoints;

    private GraphMlReader(Source source, XmlCursor xml) {
        this.xml = xml;
        this.draft = new Draft(source);
        this.limits = source.limits;
    }

    /** Reads on from the root element. */
    public static Draft read(Source source, XmlCursor xml) throws IOException {
        return new GraphMlReader(source, xml).document();
    }

    private Draft document() throws IOException {
        draft.ours = GraphMlWriter.MARK.equals(xml.attribute(GraphMlWriter.MARK_NAME));
        int graphs = 0;
        while (xml.nextChild()) {
            if (xml.name().equals("graph") && ++graphs == 1) {
                graph(false, 0);
            } else if (xml.name().equals("graph")) {
                xml.skip();
            } else if (xml.name().equals("data")) {
                data(new ArrayList<>(), new LinkedHashMap<>());
                draft.losses.add(Loss.OTHER_PARTS);
            } else {
                other();
            }
        }
        // Reads to the end, so that anything after the root is reported.
        xml.skip();
        if (xml.sawComment()) {
            draft.losses.add(Loss.COMMENTS);
        }
        draft.keepFirstGraphOf(graphs);
        nameAttributes();
        unusedKeys.stream()
                .map(key -> keys.nameOf(key, "port"))
                .filter(name -> Figure.named(name).isPresent())
                .findFirst()
                .ifPresent(name -> draft.warnings.add("The " + name
                        + " of a port or a nested graph changes no result. Give it to the link or the node."));
        if (!draft.ours) {
            Resaved.restore(draft);
        }
        draft.nodes.replaceAll(node -> TypedFigures.restored(node, draft));
        draft.links.replaceAll(link -> TypedFigures.restored(link, draft));
        draft.networkAttributes.removeIf(attribute -> attribute.pairs().get(0).equals(Resaved.ESCAPED));
        return draft;
    }

    private void key() throws IOException {
        String id = xml.requiredAttribute("id").strip();
        String domain = Objects.requireNonNullElse(xml.attribute("for"), "all");
        String name = Objects.requireNonNullElse(xml.attribute("attr.name"), id);
        if (xml.attribute("yfiles.type") != null || xml.attribute("y:attr.uri") != null) {
            draft.opposites = Draft.Opposites.TWO_LINKS;
        }
        if ("string".equals(xml.attribute("attr.type"))) {
            draft.textAttributes.add(draft.ours ? Tokens.nameOf(name) : name);
        }
        String defaultText = "";
        while (xml.nextChild()) {
            boolean isDefault = xml.name().equalsIgnoreCase("default");
            String text = xml.text();
            defaultText = isDefault ? text : defaultText;
            draft.losses.add(isDefault ? Loss.DEFAULTS : Loss.COMMENTS);
        }
        keys.declare(id, domain.strip().toLowerCase(Locale.ROOT), draft.ours ? Tokens.nameOf(name) : name, defaultText);
        limits.checkElements(keys.count(), xml.line());
    }

    private void graph(boolean directedOutside, int depth) throws IOException {
        limits.checkDepth(depth, xml.line());
        String edgeDefault = xml.attribute("edgedefault");
        boolean directed =
                edgeDefault == null ? directedOutside : edgeDefault.strip().equalsIgnoreCase("directed");
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "node" -> element("node", directed, depth);
                case "edge" -> element("edge", directed, depth);
                case "hyperedge" -> element("hyperedge", directed, depth);
                case "data" -> {
                    Draft.Item place = draft.item(null, List.of(), false, Map.of(), Map.of(), xml.line());
                    List<String> data = new ArrayList<>();
                    data(data, new LinkedHashMap<>());
                    if (depth == 0 && !data.isEmpty()) {
                        graphData.add(new RawElement("graph", place, data, false));
                        limits.checkAttributes(graphData.size(), xml.line());
                    } else if (!data.isEmpty()) {
                        noteUnused(data.get(0));
                    }
                }
                default -> other();
            }
        }
    }

    private void element(String tag, boolean directedByDefault, int depth) throws IOException {
        int line = xml.line();
        String id = tag.equals("node") ? xml.requiredAttribute("id") : xml.attribute("id");
        List<String> ends = new ArrayList<>(2);
        boolean directed = tag.equals("edge") && edge(ends, directedByDefault);
        Map<String, String> fallbacks = extraAttributes();
        List<String> data = new ArrayList<>();
        boolean holdsGraph = false;
        // A node or edge takes its place in the list before any that are nested in it.
        int index = elements.size();
        elements.add(PENDING);
        limits.checkElements((long) elements.size() + endpoints, line);
        while (xml.nextChild()) {
            String name = xml.name();
            if (name.equals("data")) {
                data(data, fallbacks);
                limits.checkAttributes(data.size() / 2, line);
            } else if (name.equals("graph")) {
                holdsGraph = true;
                draft.losses.add(Loss.NESTING);
                graph(directedByDefault, depth + 1);
            } else if (name.equals("endpoint") && tag.equals("hyperedge")) {
                ends.add(id(xml.requiredAttribute("node")));
                limits.checkElements((long) elements.size() + ++endpoints, line);
                draft.losses.add(Loss.HYPEREDGES);
                xml.skip();
            } else if (AttributeRules.decidesResults(name)) {
                data.add(name);
                data.add(xml.text());
            } else {
                other();
            }
        }
        Draft.Item item = draft.item(id == null ? null : id(id), ends, directed, fallbacks, Map.of(), line);
        elements.set(index, new RawElement(tag, item, List.copyOf(data), holdsGraph));
    }

    /** Adds the edge's ends, and says whether it is directed. */
    private boolean edge(List<String> ends, boolean directedByDefault) {
        ends.add(id(xml.requiredAttribute("source")));
        ends.add(id(xml.requiredAttribute("target")));
        String marked = xml.attribute("directed");
        boolean directed = marked == null
                ? directedByDefault
                : marked.strip().equalsIgnoreCase("true") || marked.strip().equals("1");
        if (directed) {
            draft.losses.add(Loss.ARCS);
        }
        return directed;
    }

    private String id(String token) {
        return draft.ours ? Tokens.nameOf(token.strip()) : TextCursor.id(token);
    }

    /** People who type a file by hand write {@code <edge availability="0.99">}. */
    private Map<String, String> extraAttributes() {
        Map<String, String> extra = new LinkedHashMap<>();
        for (int i = 0; i < xml.attributeCount(); i++) {
            String name = xml.attributeName(i);
            if (!STRUCTURAL_ATTRIBUTES.contains(name) && !name.startsWith("xmlns")) {
                extra.put(name, xml.attributeValue(i));
            }
        }
        return extra;
    }

    private void data(List<String> data, Map<String, String> fallbacks) throws IOException {
        String key = xml.requiredAttribute("key").strip();
        StringBuilder gathered = new StringBuilder(Objects.requireNonNullElse(xml.attribute("value"), ""));
        while (xml.nextChild(gathered)) {
            draft.losses.add(Loss.GRAPHICS);
            YedGraphics.read(xml, fallbacks);
        }
        String text = gathered.toString();
        if (!text.isBlank()) {
            data.add(limits.shared(key));
            data.add(limits.shared(draft.ours ? Escapes.unescape(text) : text));
        }
    }

    /** Skipping a misplaced part of the network would give a confident answer about half of it. */
    private void other() throws IOException {
        String name = xml.name();
        if (name.equals("locator")) {
            throw xml.error("<locator> points to another file, which is never opened. Put its content in this one.");
        } else if (name.equals("key")) {
            key();
            return;
        } else if (isPartOfTheNetwork(name)) {
            throw xml.error(
                    "<" + name + "> is out of place. GraphML has <node> and <edge> directly inside <graph>, and "
                            + "<data> directly inside them, all in small letters.");
        } else if (name.equals("port")) {
            port();
            return;
        } else if (name.equals("desc")) {
            draft.losses.add(Loss.COMMENTS);
            xml.skip();
            return;
        }
        draft.losses.add(Loss.OTHER_PARTS);
        while (xml.nextChild()) {
            other();
        }
    }

    private void port() throws IOException {
        draft.losses.add(Loss.PORTS);
        while (xml.nextChild()) {
            noteUnused(Objects.requireNonNullElse(xml.attribute("key"), "").strip());
            xml.skip();
        }
    }

    private void noteUnused(String key) {
        unusedKeys.add(key);
        limits.checkElements(unusedKeys.size(), xml.line());
    }

    private boolean isPartOfTheNetwork(String name) {
        return Set.of("node", "edge", "hyperedge", "endpoint", "data", "key").contains(name.toLowerCase(Locale.ROOT))
                || xml.attribute("source") != null
                || xml.attribute("key") != null;
    }

    private void nameAttributes() {
        Map<String, String> nodeDefaults = keys.defaults("node");
        Map<String, String> linkDefaults = keys.defaults("edge");
        Map<String, String> hyperedgeDefaults = keys.defaults("hyperedge");
        for (int i = 0; i < elements.size(); i++) {
            RawElement element = elements.set(i, PENDING);
            switch (element.domain()) {
                case "node" ->
                    (element.holdsGraph() ? draft.boxes : draft.nodes).add(element.named(draft, keys, nodeDefaults));
                case "edge" -> draft.links.add(element.named(draft, keys, linkDefaults));
                default -> draft.hyperedges.add(element.named(draft, keys, hyperedgeDefaults));
            }
        }
        Map<String, String> unset = keys.defaults("graph");
        for (RawElement attribute : graphData) {
            Draft.Item named = attribute.named(draft, keys, Map.of());
            draft.networkAttributes.add(named);
            unset.remove(named.pairs().get(0));
        }
        for (Map.Entry<String, String> entry : unset.entrySet()) {
            draft.addNetworkAttribute(entry.getKey(), entry.getValue(), 0);
        }
    }
}
