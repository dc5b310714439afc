package io.weaklink.format.json;

import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.TextCursor;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Settles what the links' ends are: ids, or places in the list of nodes, as in D3 and NetworkX 1. */
final class NodeLinkEnds {
    private NodeLinkEnds() {}

    static void resolve(Draft draft, boolean nodesListed, boolean directed) {
        UnaryOperator<String> clean = draft.ours ? UnaryOperator.identity() : TextCursor::id;
        int count = draft.nodes.size();
        boolean allIndexes = draft.links.stream()
                .flatMap(link -> link.ends().stream())
                .allMatch(end -> Draft.index(end, count) >= 0);
        boolean noIds = draft.nodes.stream().allMatch(node -> node.id() == null);
        Set<String> ids = new HashSet<>();
        for (int index = 0; index < count; index++) {
            Draft.Item node = draft.nodes.get(index);
            String id = noIds ? madeId(node, allIndexes, index) : node.id();
            if (id == null || (id.isBlank() && !draft.ours)) {
                throw draft.source.error(node.line(), "the node has no \"id\".");
            }
            draft.nodes.set(index, node.withId(clean.apply(id)));
            ids.add(clean.apply(id));
        }
        // Where some end is also an id, a wrong end is a mistake and not an index.
        boolean byIndex = allIndexes
                && !draft.ours
                && draft.links.stream().flatMap(link -> link.ends().stream()).noneMatch(ids::contains);
        UnaryOperator<String> idOf = byIndex
                ? end -> Objects.requireNonNull(
                        draft.nodes.get(Draft.index(end, count)).id())
                : clean;
        draft.links.replaceAll(link -> link.withEnds(
                idOf.apply(link.ends().get(0)), idOf.apply(link.ends().get(1)), directed));
        for (int i = 0; !nodesListed && i < draft.links.size(); i++) {
            Draft.Item link = draft.links.get(i);
            link.ends().stream().filter(ids::add).forEach(id -> draft.addNode(id, Map.of(), link.line()));
        }
        if (directed) {
            draft.losses.add(Loss.ARCS);
        }
    }

    private static String madeId(Draft.Item node, boolean byIndex, int index) {
        Map<String, String> texts = node.texts();
        return byIndex ? Integer.toString(index) : texts.getOrDefault("name", texts.getOrDefault("label", ""));
    }
}
