package io.weaklink.format.gml;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.AttributeRules;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.FileLimits;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.Source;
import io.weaklink.format.text.TextCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Reads GML (Himsolt, 1997) as the Topology Zoo, NetworkX, igraph, Gephi and yEd write it. JGraphT's importer is not
 * used because it refuses many of those files and misreads exponents.
 */
public final class GmlReader {
    private static final Set<String> STRUCTURAL = Set.of("id", "source", "target", "directed", "isgroup", "gid");
    private static final Set<String> GRAPHICS = Set.of("graphics", "labelgraphics", "edgeanchor");

    /** Where yEd and Gephi keep the label and the place. */
    private static final Map<String, String> IN_GRAPHICS =
            Map.of("graphics.x", "x", "graphics.y", "y", "labelgraphics.text", "label");

    private final Source source;
    private final GmlTokens gml;
    private final Draft draft;
    private boolean directed;

    /** Whether the ids may be mere places in the list, as NetworkX and igraph write them. */
    private boolean countedIds = true;

    private GmlReader(Source source) throws IOException {
        this.source = source;
        this.gml = new GmlTokens(source);
        this.draft = new Draft(source);
    }

    public static Draft read(Source source) throws IOException {
        return new GmlReader(source).file();
    }

    private Draft file() throws IOException {
        int graphs = 0;
        while (gml.nextKey()) {
            String key = Names.key(gml.key());
            if (!gml.enterList()) {
                noteCreator(key, gml.value());
            } else if (key.equals("node") || key.equals("edge")) {
                throw source.error(
                        gml.line(), "this " + key + " is outside the graph. Look for a ] too many above it.");
            } else if (key.equals("graph") && ++graphs == 1) {
                graph();
            } else {
                gml.skipList();
            }
        }
        if (graphs == 0) {
            throw source.error(gml.line(), "the file ends before its graph [ … ]. Copy or export it again.");
        }
        draft.keepFirstGraphOf(graphs);
        if (gml.sawComment) {
            draft.losses.add(Loss.COMMENTS);
        }
        return draft;
    }

    private void noteCreator(String key, String value) {
        if (key.equals("creator")) {
            countedIds = value.contains("igraph");
            draft.upward |= value.contains("Gephi");
            draft.opposites = value.contains("yFiles") ? Draft.Opposites.TWO_LINKS : draft.opposites;
        }
    }

    private void graph() throws IOException {
        List<Integer> unmarked = new ArrayList<>();
        Map<String, String> attributes = new LinkedHashMap<>();
        while (gml.nextKey()) {
            String name = gml.key();
            String key = Names.key(name);
            int line = gml.line();
            if (!gml.enterList()) {
                String value = gml.value();
                noteCreator(key, value);
                directed = key.equals("directed") ? isTrue(value) : directed;
                draft.parallel |= key.equals("multigraph") && isTrue(value);
                attributes.put(name, value);
            } else if (key.equals("weaklink")) {
                fields().forEach((field, value) -> attributes.put("weaklink." + field, value));
            } else if (key.equals("node")) {
                node(fields(), line);
            } else if (key.equals("edge")) {
                edge(fields(), line, unmarked);
            } else {
                Map<String, String> fields = fields();
                if (fields.containsKey("source") && fields.containsKey("target")) {
                    throw source.error(line, name + " has a source and a target, but is no edge. Call it edge.");
                }
                draft.losses.add(Loss.OTHER_PARTS);
            }
            source.limits.checkAttributes(attributes.size(), line);
        }
        attributes.keySet().removeIf(name -> Names.same(name, "directed") || Names.same(name, "multigraph"));
        // igraph and NetworkX allow no dot in a key; the first drops it, and people write an underscore for the second.
        attributes.forEach((name, value) -> draft.addNetworkAttribute(
                name.replaceFirst("^weaklink_?(?=(directions|groups|measure|time)$)", "weaklink."), value, 0));
        for (int index : directed ? unmarked : List.<Integer>of()) {
            Draft.Item link = draft.links.get(index);
            draft.links.set(index, link.withEnds(link.ends().get(0), link.ends().get(1), true));
            draft.losses.add(Loss.ARCS);
        }
        if (countedIds) {
            nameByNumericLabels();
        }
    }

    private void node(Map<String, String> fields, int line) {
        String id = Objects.requireNonNullElse(fields.remove("id"), fields.getOrDefault("label", ""));
        if (id.isBlank()) {
            throw source.error(line, "the node has no id.");
        }
        boolean isBox = isTrue(fields.getOrDefault("isgroup", ""));
        if (isBox) {
            draft.losses.add(Loss.NESTING);
        }
        fields.keySet().removeAll(List.of("isgroup", "gid"));
        draft.add(
                isBox ? draft.boxes : draft.nodes,
                draft.item(TextCursor.id(id), List.of(), false, fields, Map.of(), line));
    }

    private void edge(Map<String, String> fields, int line, List<Integer> unmarked) {
        String from = fields.remove("source");
        String to = fields.remove("target");
        if (from == null || to == null) {
            throw source.error(line, "the edge has no " + (from == null ? "source." : "target."));
        }
        String marked = fields.remove("directed");
        if (marked == null) {
            unmarked.add(draft.links.size());
        }
        List<String> ends = List.of(TextCursor.id(from), TextCursor.id(to));
        draft.addLink(fields.remove("id"), ends, marked != null && isTrue(marked), fields, line);
    }

    private Map<String, String> fields() throws IOException {
        Map<String, String> fields = new LinkedHashMap<>();
        Map<String, String> drawn = new LinkedHashMap<>();
        addFields("", fields, drawn);
        drawn.forEach(fields::putIfAbsent);
        return fields;
    }

    /** A key in a nested list is named {@code outer.inner}. */
    private void addFields(String prefix, Map<String, String> fields, Map<String, String> drawn) throws IOException {
        while (gml.nextKey()) {
            String name = prefix + gml.key();
            String lower = name.toLowerCase(Locale.ROOT);
            source.limits.expand(prefix.length(), gml.line());
            if (gml.enterList()) {
                if (lower.equals("node") || lower.equals("edge") || lower.equals("graph")) {
                    throw source.error(gml.line(), "this " + name + " is inside another list. Add the ] before it.");
                }
                draft.losses.add(GRAPHICS.contains(lower) ? Loss.GRAPHICS : Loss.STRUCTURES);
                addFields(name + ".", fields, drawn);
            } else if (prefix.isEmpty() || !GRAPHICS.contains(lower.substring(0, lower.indexOf('.')))) {
                add(STRUCTURAL.contains(lower) ? lower : name, gml.value(), fields);
            } else {
                String value = gml.value();
                if (IN_GRAPHICS.containsKey(lower)) {
                    drawn.putIfAbsent(IN_GRAPHICS.get(lower), value);
                }
            }
        }
    }

    /** A repeated key is a list, as NetworkX writes one. */
    private void add(String name, String value, Map<String, String> fields) {
        String earlier = value.equals("_networkx_list_start") ? null : fields.putIfAbsent(name, value);
        source.limits.checkAttributes(fields.size(), gml.line());
        if (earlier == null) {
            return;
        }
        boolean isGroups = Names.same(name, "groups");
        if (isGroups || !(STRUCTURAL.contains(name) || AttributeRules.decidesResults(name))) {
            source.limits.expand((long) FileLimits.PER_TEXT + earlier.length(), gml.line());
            fields.put(name, earlier + (isGroups ? ";" : ", ") + value);
        } else if (!earlier.equals(value)) {
            throw source.error(gml.line(), name + " stands twice, as " + earlier + " and " + value + ". Keep one.");
        }
    }

    /**
     * NetworkX and igraph number the nodes from 0, and put their real names in the labels. If those are numbers too, a
     * name would find the wrong node, since ids come first.
     */
    private void nameByNumericLabels() {
        List<String> labels = new ArrayList<>();
        boolean clash = false;
        for (Draft.Item node : draft.nodes) {
            Map<String, String> texts = node.texts();
            String label =
                    texts.getOrDefault("label", texts.getOrDefault("name", "")).strip();
            if (label.isEmpty() || !Integer.toString(labels.size()).equals(node.id())) {
                return;
            }
            clash |= !label.equals(node.id()) && indexOf(label) >= 0;
            labels.add(label);
        }
        boolean endsKnown =
                draft.links.stream().flatMap(link -> link.ends().stream()).allMatch(end -> indexOf(end) >= 0);
        if (clash && endsKnown && draft.boxes.isEmpty() && new HashSet<>(labels).size() == labels.size()) {
            draft.links.replaceAll(link -> link.withEnds(
                    labels.get(indexOf(link.ends().get(0))),
                    labels.get(indexOf(link.ends().get(1))),
                    link.directed()));
            for (int i = 0; i < labels.size(); i++) {
                draft.nodes.set(i, draft.nodes.get(i).withId(labels.get(i)));
            }
            draft.warnings.add("Nodes are named by their labels, as in NetworkX, since some are other nodes' ids.");
        }
    }

    private int indexOf(String id) {
        return Draft.index(id, draft.nodes.size());
    }

    private static boolean isTrue(String value) {
        return value.strip().matches("(?i)1(\\.0+)?|true");
    }
}
