package io.weaklink.format.graphml;

import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Escapes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A file of ours that another program has saved again. Our mark on the root is gone, while the names are still escaped
 * and the graph's own attributes are still there.
 */
final class Resaved {
    /** An attribute of the graph that says that some names are escaped. */
    static final String ESCAPED = "weaklink.escaped";

    private Resaved() {}

    static void restore(Draft draft) {
        boolean wasOurs = draft.networkAttributes.stream()
                .anyMatch(item -> item.pairs().get(0).startsWith("weaklink."));
        if (!wasOurs) {
            return;
        }
        // igraph numbers the elements anew, and keeps each one's id as an attribute.
        Map<String, String> ids = new HashMap<>();
        for (Draft.Item node : draft.nodes) {
            ids.put(node.id(), node.texts().getOrDefault("id", ""));
        }
        boolean renumbered = !ids.containsValue("")
                && new HashSet<>(ids.values()).size() == ids.size()
                && IntStream.range(0, ids.size()).allMatch(index -> ids.containsKey("n" + index));
        UnaryOperator<String> nodeId = id -> Tokens.nameOf(renumbered ? ids.getOrDefault(id, id) : id);
        draft.nodes.replaceAll(node -> restored(node, renumbered, nodeId, draft));
        draft.links.replaceAll(link -> restored(link, renumbered, nodeId, draft));
        draft.networkAttributes.replaceAll(attribute -> restored(attribute, false, nodeId, draft));
        List<String> texts = draft.textAttributes.stream().map(Tokens::nameOf).toList();
        draft.textAttributes.addAll(texts);
    }

    private static Draft.Item restored(Draft.Item item, boolean renumbered, UnaryOperator<String> nodeId, Draft draft) {
        Map<String, String> texts = new LinkedHashMap<>();
        item.texts().forEach((name, text) -> texts.put(Tokens.nameOf(name), Escapes.unescape(text)));
        String id = renumbered ? item.texts().get("id") : item.id();
        if (renumbered || Objects.equals(item.texts().get("id"), id)) {
            texts.remove("id");
        }
        List<String> ends = item.ends().stream().map(nodeId).toList();
        return draft.item(
                id == null ? null : Tokens.nameOf(id), ends, item.directed(), texts, item.defaults(), item.line());
    }
}
