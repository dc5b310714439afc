package io.weaklink.format.dot;

import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Loss;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What DOT's statements mean. A node is made where it is first named, with the defaults then in force, and later
 * statements add to it. Later statements add to an edge too, if the graph is strict or they have the same {@code key}.
 */
final class DotGraph {
    final Draft draft;
    final Set<String> figuresOfSubgraphs = new LinkedHashSet<>();

    private final boolean strict;
    private final boolean directed;
    private final Map<String, Integer> nodes = new HashMap<>();
    private final Map<String, Integer> edges = new HashMap<>();
    private final Map<String, Map.Entry<String, Integer>> attributes = new LinkedHashMap<>();
    private int invisible;

    DotGraph(Draft draft, boolean strict, boolean directed) {
        this.draft = draft;
        this.strict = strict;
        this.directed = directed;
    }

    void set(Map<String, String> texts, int line) {
        texts.forEach((name, text) -> attributes.put(name, Map.entry(text, line)));
        draft.source.limits.checkAttributes(attributes.size(), line);
    }

    /** Makes the node if it is new, and returns its id. */
    String node(String id, Scope.Defaults defaults, int line) {
        Integer index = nodes.putIfAbsent(id, draft.nodes.size());
        if (index != null) {
            return Objects.requireNonNull(draft.nodes.get(index).id());
        }
        draft.add(draft.nodes, draft.item(id, List.of(), false, Map.of(), defaults.current(), line));
        return id;
    }

    void setOnNode(String id, Map<String, String> texts, int line) {
        update(draft.nodes, Objects.requireNonNull(nodes.get(id)), texts, line);
    }

    void edge(String from, String to, Map<String, String> texts, Map<String, String> defaults, int line) {
        Integer index = null;
        if (strict || texts.containsKey("key")) {
            boolean inOrder = directed || from.compareTo(to) <= 0;
            String identity = nodes.get(inOrder ? from : to) + " " + nodes.get(inOrder ? to : from) + " "
                    + (strict ? "" : texts.get("key"));
            draft.source.limits.expand(identity.length() + (long) from.length() + 100, line);
            index = edges.putIfAbsent(identity, draft.links.size());
        }
        if (index == null) {
            draft.add(draft.links, draft.item(null, List.of(from, to), directed, texts, defaults, line));
        } else {
            update(draft.links, index, texts, line);
        }
    }

    private void update(List<Draft.Item> items, int index, Map<String, String> texts, int line) {
        if (!texts.isEmpty()) {
            Draft.Item item = items.get(index);
            Map<String, String> all = item.texts();
            all.putAll(texts);
            items.set(index, draft.item(item.id(), item.ends(), item.directed(), all, item.defaults(), line));
        }
    }

    Draft finish() {
        draft.upward = true;
        attributes.forEach((name, text) -> draft.addNetworkAttribute(name, text.getKey(), text.getValue()));
        draft.nodes.replaceAll(this::labelled);
        draft.links.replaceAll(this::link);
        if (!figuresOfSubgraphs.isEmpty()) {
            draft.warnings.add("The " + String.join(", ", figuresOfSubgraphs)
                    + " of a subgraph changes no result. For a shared risk, name a group in its "
                    + "members' attribute groups.");
        }
        if (invisible > 0) {
            draft.warnings.add("Invisible edges (" + invisible + " in all) are read as links like any other. Remove "
                    + "them if they only steer the layout.");
        }
        return draft;
    }

    /** In a label, {@code \N} stands for the node's id. */
    private Draft.Item labelled(Draft.Item node) {
        Map<String, String> texts = node.texts();
        String label = attribute(node, texts, "label");
        if (!label.contains("\\N")) {
            return node;
        }
        String id = Objects.requireNonNull(node.id());
        draft.source.limits.expand((long) id.length() * label.length() / 2, node.line());
        texts.put("label", label.replace("\\N", id));
        return draft.with(node, texts);
    }

    private Draft.Item link(Draft.Item edge) {
        Map<String, String> texts = edge.texts();
        invisible += attribute(edge, texts, "style").contains("invis") ? 1 : 0;
        String dir = attribute(edge, texts, "dir");
        boolean isArc = directed && !dir.equals("none") && !dir.equals("both");
        if (isArc) {
            draft.losses.add(Loss.ARCS);
        }
        // An arc that is drawn backwards, to steer the layout, points from its head.
        int first = isArc && dir.equals("back") ? 1 : 0;
        Draft.Item link = edge.withEnds(edge.ends().get(first), edge.ends().get(1 - first), isArc);
        String id = texts.remove("id");
        return id == null ? link : draft.with(link.withId(id), texts);
    }

    private static String attribute(Draft.Item item, Map<String, String> texts, String name) {
        return texts.getOrDefault(name, item.defaults().getOrDefault(name, ""));
    }
}
