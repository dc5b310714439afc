package io.weaklink.format.gexf;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.Source;
import io.weaklink.format.text.TextCursor;
import io.weaklink.format.xml.XmlCursor;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads GEXF 1.0 to 1.3. A graph that changes over time is read as all that it ever holds. */
public final class GexfReader {
    private final XmlCursor xml;
    private final Draft draft;
    private final Columns ofNodes;
    private final Columns ofEdges;
    private final Set<String> parents = new HashSet<>();
    private final Set<String> changing = new LinkedHashSet<>();
    private boolean directedByDefault;
    private int graphs;
    private int timed;

    private GexfReader(Source source, XmlCursor xml, Columns ofNodes, Columns ofEdges) {
        this.xml = xml;
        this.draft = new Draft(source);
        this.ofNodes = ofNodes;
        this.ofEdges = ofEdges;
    }

    /** Reads on from the root element. */
    public static Draft read(Source source, XmlCursor xml) throws IOException {
        Columns ofNodes = new Columns();
        Columns ofEdges = new Columns();
        GexfReader reader = new GexfReader(source, xml, ofNodes, ofEdges);
        reader.document();
        if (ofNodes.declaredLate() || ofEdges.declaredLate()) {
            // Only now are the attributes' names known.
            reader = new GexfReader(source, new XmlCursor(source, source.text()), ofNodes, ofEdges);
            reader.document();
        }
        return reader.finish();
    }

    private void document() throws IOException {
        while (xml.nextChild()) {
            if (xml.name().equals("graph") && ++graphs == 1) {
                directedByDefault = isDirected("defaultedgetype", false);
                String name = xml.attribute("name");
                if (name != null && !name.isBlank()) {
                    draft.addNetworkAttribute("name", name, xml.line());
                }
                children();
            } else {
                xml.skip();
            }
        }
        // Reads to the end, so that anything after the root is reported.
        xml.skip();
    }

    private void children() throws IOException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "attributes" -> declarations();
                case "nodes", "edges" -> children();
                case "node" -> node();
                case "edge" -> edge();
                default -> xml.skip();
            }
        }
    }

    private void declarations() throws IOException {
        switch (Names.key(Objects.requireNonNullElse(xml.attribute("class"), "node"))) {
            case "node" -> ofNodes.declare(xml, draft.source.limits);
            case "edge" -> ofEdges.declare(xml, draft.source.limits);
            default -> xml.skip();
        }
    }

    private void node() throws IOException {
        String id = TextCursor.id(xml.requiredAttribute("id"));
        addParent(xml.attribute("pid"));
        GexfElement node = new GexfElement(xml, ofNodes);
        int before = draft.nodes.size();
        parts(node);
        if (draft.nodes.size() > before) {
            parents.add(id);
        }
        add(draft.nodes, id, List.of(), false, node);
    }

    private void edge() throws IOException {
        String id = xml.attribute("id");
        List<String> ends =
                List.of(TextCursor.id(xml.requiredAttribute("source")), TextCursor.id(xml.requiredAttribute("target")));
        boolean directed = isDirected("type", directedByDefault);
        GexfElement edge = new GexfElement(xml, ofEdges);
        parts(edge);
        add(draft.links, id == null ? null : TextCursor.id(id), ends, directed, edge);
    }

    /** A mutual edge is one link that works both ways. */
    private boolean isDirected(String attribute, boolean otherwise) {
        return switch (Names.key(String.valueOf(xml.attribute(attribute)))) {
            case "directed" -> true;
            case "undirected", "mutual" -> false;
            default -> otherwise;
        };
    }

    private void parts(GexfElement element) throws IOException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "attvalues", "parents", "spells", "slices" -> parts(element);
                case "nodes", "edges" -> children();
                case "node", "edge" ->
                    throw xml.error("this <" + xml.name() + "> is inside another node or edge. Close that first.");
                default -> {
                    part(element);
                    xml.skip();
                }
            }
        }
    }

    private void part(GexfElement element) {
        switch (xml.name()) {
            case "attvalue" -> element.addValue(xml);
            case "position" -> element.addPosition(xml);
            case "parent" -> addParent(xml.attribute("for"));
            case "spell", "slice" -> element.timed = true;
            default -> draft.losses.add(Loss.GRAPHICS);
        }
        draft.source.limits.checkAttributes(element.valueCount(), xml.line());
    }

    private void addParent(@Nullable String id) {
        if (id != null) {
            parents.add(TextCursor.id(id));
            draft.source.limits.checkElements(parents.size(), xml.line());
        }
    }

    private void add(
            List<Draft.Item> list, @Nullable String id, List<String> ends, boolean directed, GexfElement element) {
        timed += element.timed ? 1 : 0;
        if (changing.isEmpty()) {
            changing.addAll(element.changing);
        }
        draft.add(list, draft.item(id, ends, directed, element.texts(), element.columns.use(), element.line));
    }

    private Draft finish() {
        draft.keepFirstGraphOf(graphs);
        draft.nodes.stream().filter(node -> parents.contains(node.id())).forEach(draft.boxes::add);
        draft.nodes.removeIf(node -> parents.contains(node.id()));
        if (timed > 0) {
            draft.warnings.add(
                    "The graph changes over time, and its times are ignored: nodes and links that come and go (" + timed
                            + " in all) are read as if all were there at once. For one moment, export that alone.");
        }
        if (!changing.isEmpty()) {
            draft.warnings.add("Attributes that change over time, such as \""
                    + changing.iterator().next() + "\", are given the last value listed.");
        }
        return draft;
    }
}
