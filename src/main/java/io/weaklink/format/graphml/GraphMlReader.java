package io.weaklink.format.graphml;

import io.weaklink.format.NetworkFileException;
import io.weaklink.format.ReadOptions;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Escapes;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.TextFile;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/**
 * Reads GraphML in one pass. JGraphT's importer is not used because it validates against the schema, which most real
 * files fail, and resolves external entities.
 */
public final class GraphMlReader {
    private static final Set<String> STRUCTURAL_ATTRIBUTES =
            Set.of("id", "source", "target", "directed", "sourceport", "targetport");

    private final Path file;
    private final XmlCursor xml;
    private final Keys keys = new Keys();
    private final Deque<RawElement> elements = new ArrayDeque<>();
    private final Draft draft = new Draft();

    private GraphMlReader(Path file, XmlCursor xml) {
        this.file = file;
        this.xml = xml;
    }

    public static Draft read(Path file, ReadOptions options) {
        try (Reader text = TextFile.open(file, options)) {
            return new GraphMlReader(file, new XmlCursor(file, text)).document();
        } catch (IOException e) {
            throw TextFile.failure(file, e);
        } catch (XMLStreamException e) {
            throw e.getNestedException() instanceof IOException cause
                    ? TextFile.failure(file, cause)
                    : malformed(file, e);
        }
    }

    private static NetworkFileException malformed(Path file, XMLStreamException cause) {
        String message = String.valueOf(cause.getMessage());
        String label = "Message: ";
        String reason = message.contains(label) ? message.substring(message.indexOf(label) + label.length()) : message;
        boolean cutShort = reason.contains("start and end within the same entity") || reason.contains("Premature end");
        return new NetworkFileException(
                file,
                cause.getLocation() == null
                        ? NetworkFileException.NO_LINE
                        : cause.getLocation().getLineNumber(),
                cutShort
                        ? "the file ends in the middle of the XML. Copy or export it again."
                        : "the XML is malformed. " + reason);
    }

    private Draft document() throws XMLStreamException {
        if (!xml.nextChild() || !xml.name().equals("graphml")) {
            throw xml.error("it is XML, but not GraphML: it does not begin with <graphml>. Export the map as GraphML.");
        }
        draft.ours = GraphMlWriter.MARK.equals(xml.attribute(GraphMlWriter.MARK_NAME));
        int graphs = 0;
        while (xml.nextChild()) {
            if (xml.name().equals("key")) {
                key();
            } else if (xml.name().equals("graph") && ++graphs == 1) {
                graph(false, true);
            } else {
                xml.skip();
            }
        }
        // Reads to the end, so that anything after the root is reported.
        xml.skip();
        if (xml.sawComment()) {
            draft.losses.add(Loss.COMMENTS);
        }
        if (graphs > 1) {
            draft.losses.add(Loss.OTHER_GRAPHS);
            draft.warnings.add("The file has " + graphs + " graphs, and only the first is read.");
        }
        nameAttributes();
        return draft;
    }

    private void key() throws XMLStreamException {
        String id = xml.requiredAttribute("id");
        String domain = Objects.requireNonNullElse(xml.attribute("for"), "all");
        String name = Objects.requireNonNullElse(xml.attribute("attr.name"), id);
        draft.alwaysDirected |= xml.attribute("yfiles.type") != null || xml.attribute("y:attr.uri") != null;
        String defaultText = "";
        while (xml.nextChild()) {
            boolean isDefault = xml.name().equals("default");
            String text = xml.text();
            defaultText = isDefault ? text : defaultText;
        }
        keys.declare(id, domain, draft.ours ? Tokens.nameOf(name) : name, defaultText);
    }

    private void graph(boolean directedOutside, boolean outermost) throws XMLStreamException {
        String edgeDefault = xml.attribute("edgedefault");
        boolean directed =
                edgeDefault == null ? directedOutside : edgeDefault.strip().equalsIgnoreCase("directed");
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "node", "edge", "hyperedge" -> element(directed);
                case "data" -> {
                    RawElement attribute = new RawElement("graph", null, xml.line());
                    data(attribute);
                    if (outermost && !attribute.data.isEmpty()) {
                        elements.add(attribute);
                    }
                }
                default -> other();
            }
        }
    }

    private void element(boolean directedByDefault) throws XMLStreamException {
        String tag = xml.name();
        String id = tag.equals("node") ? xml.requiredAttribute("id") : xml.attribute("id");
        RawElement element = new RawElement(tag, id == null ? null : id(id), xml.line());
        if (tag.equals("edge")) {
            element.ends.add(id(xml.requiredAttribute("source")));
            element.ends.add(id(xml.requiredAttribute("target")));
            String directed = xml.attribute("directed");
            element.directed =
                    directed == null ? directedByDefault : directed.equalsIgnoreCase("true") || directed.equals("1");
        }
        if (element.directed || tag.equals("hyperedge")) {
            draft.losses.add(element.directed ? Loss.ARCS : Loss.HYPEREDGES);
        }
        keepExtraAttributes(element);
        elements.add(element);
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "data" -> data(element);
                case "graph" -> {
                    element.holdsGraph = true;
                    draft.losses.add(Loss.NESTING);
                    graph(directedByDefault, false);
                }
                case "endpoint" -> {
                    element.ends.add(id(xml.requiredAttribute("node")));
                    xml.skip();
                }
                default -> other();
            }
        }
    }

    private String id(String token) {
        return draft.ours ? Tokens.nameOf(token.strip()) : token.strip();
    }

    /** People who type a file by hand write {@code <edge availability="0.99">}. */
    private void keepExtraAttributes(RawElement element) {
        for (int i = 0; i < xml.attributeCount(); i++) {
            String name = xml.attributeName(i);
            if (!STRUCTURAL_ATTRIBUTES.contains(name) && !name.startsWith("xmlns")) {
                element.fallbacks.put(name, xml.attributeValue(i));
            }
        }
    }

    private void data(RawElement element) throws XMLStreamException {
        String key = xml.requiredAttribute("key");
        StringBuilder text = new StringBuilder(Objects.requireNonNullElse(xml.attribute("value"), ""));
        while (xml.nextChild(text)) {
            draft.losses.add(Loss.GRAPHICS);
            YedGraphics.read(xml, element.fallbacks);
        }
        if (!text.toString().isBlank()) {
            element.data.add(key);
            element.data.add(draft.ours ? Escapes.unescape(text.toString()) : text.toString());
        }
    }

    /** Skipping a misplaced part of the network would give a confident answer about half of it. */
    private void other() throws XMLStreamException {
        String name = xml.name();
        if (name.equals("locator")) {
            throw xml.error("<locator> points to another file, which is never opened. Put its content in this one.");
        } else if (name.equalsIgnoreCase("node") || name.equalsIgnoreCase("edge") || xml.attribute("source") != null) {
            throw xml.error("<" + name + "> is out of place. GraphML has <node> and <edge>, directly inside <graph>.");
        } else if (name.equals("key")) {
            key();
            return;
        }
        draft.losses.add(
                switch (name) {
                    case "port" -> Loss.PORTS;
                    case "desc" -> Loss.COMMENTS;
                    default -> Loss.OTHER_PARTS;
                });
        while (xml.nextChild()) {
            other();
        }
    }

    private void nameAttributes() {
        Map<String, String> nodeDefaults = keys.defaults("node");
        Map<String, String> linkDefaults = keys.defaults("edge");
        Map<String, String> hyperedgeDefaults = keys.defaults("hyperedge");
        while (!elements.isEmpty()) {
            RawElement element = elements.remove();
            switch (element.domain) {
                case "node" ->
                    (element.holdsGraph ? draft.boxes : draft.nodes).add(element.named(file, keys, nodeDefaults));
                case "edge" -> draft.links.add(element.named(file, keys, linkDefaults));
                case "hyperedge" -> draft.hyperedges.add(element.named(file, keys, hyperedgeDefaults));
                default -> draft.networkAttributes.add(element.named(file, keys, Map.of()));
            }
        }
    }
}
