package io.weaklink.format.json;

import io.weaklink.failure.internal.Names;
import io.weaklink.format.text.Draft;
import io.weaklink.format.text.Loss;
import io.weaklink.format.text.TextCursor;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles what the links' ends are: ids, other names of a node, or places in the list of nodes, as in D3 and
 * NetworkX 1.
 */
final class NodeLinkEnds {
    /** How a file lists its nodes. */
    enum Nodes {
        NOT_LISTED,
        /** Under another name or by key, perhaps only to describe some of them. */
        DESCRIBED,
        LISTED
    }

    /** What else a node's id is called, if no node has an "id". */
    private static final Set<String> ID_KEYS = Set.of("key", "uid", "nodeid", "hostname");

    private final Draft draft;
    private final Set<String> ids = new HashSet<>();

    /** The node that each other name belongs to; empty if several have it. */
    private final Map<String, String> aliases = new HashMap<>();

    private boolean portsExpected;

    NodeLinkEnds(Draft draft) {
        this.draft = draft;
    }

    void addAlias(String alias, String id, int line) {
        aliases.merge(TextCursor.id(alias), TextCursor.id(id), (one, other) -> one.equals(other) ? one : "");
        draft.source.limits.checkElements(aliases.size(), line);
    }

    /** An end that is no node may be a node and its port, as in containerlab's {@code r1:eth1}. */
    void expectPorts() {
        portsExpected = true;
    }

    void resolve(Nodes listed, boolean directed) {
        int count = draft.nodes.size();
        boolean allIndexes = ends().allMatch(end -> Draft.index(end, count) >= 0);
        nameNodes(allIndexes);
        // Where some end is also an id, a wrong end is a mistake and not an index.
        boolean byIndex =
                allIndexes && !draft.ours && ends().noneMatch(end -> ids.contains(end) || aliases.containsKey(end));
        settlePorts(listed);
        draft.links.replaceAll(link -> {
            List<String> ends = link.ends().stream()
                    .map(end -> byIndex
                            ? Objects.requireNonNull(
                                    draft.nodes.get(Draft.index(end, count)).id())
                            : idOf(end, link))
                    .toList();
            return link.withEnds(ends.get(0), ends.get(1), directed || link.directed());
        });
        for (int i = 0; listed != Nodes.LISTED && i < draft.links.size(); i++) {
            Draft.Item link = draft.links.get(i);
            link.ends().stream().filter(ids::add).forEach(id -> draft.addNode(id, Map.of(), link.line()));
        }
        if (listed == Nodes.DESCRIBED && draft.nodes.size() > count) {
            draft.warnings.add("Ends of links that are not among the nodes (" + (draft.nodes.size() - count)
                    + " in all, such as " + draft.nodes.get(count).id() + ") are read as further nodes.");
        }
        if (directed) {
            draft.losses.add(Loss.ARCS);
        }
    }

    private void settlePorts(Nodes listed) {
        if (portsExpected && listed == Nodes.NOT_LISTED) {
            portsExpected = endsArePorts();
        }
        if (portsExpected && ends().anyMatch(end -> end.indexOf(':') > 0 && !ids.contains(end))) {
            draft.warnings.add("Ends of the form node:port are read as their nodes.");
        }
    }

    private Stream<String> ends() {
        return draft.links.stream().flatMap(link -> link.ends().stream());
    }

    /** A port has one cable, so a name with two neighbours is a node's. */
    private boolean endsArePorts() {
        Map<String, String> neighbours = new HashMap<>();
        for (Draft.Item link : draft.links) {
            for (int side = 0; side < 2; side++) {
                String end = link.ends().get(side);
                String other = link.ends().get(1 - side);
                if (end.indexOf(':') <= 0
                        || !neighbours.computeIfAbsent(end, key -> other).equals(other)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void nameNodes(boolean allIndexes) {
        boolean noIds = draft.nodes.stream().allMatch(node -> node.id() == null);
        String key = noIds && !draft.ours && !draft.nodes.isEmpty() ? idKey() : null;
        for (int index = 0; index < draft.nodes.size(); index++) {
            Draft.Item node = draft.nodes.get(index);
            String id = key != null ? node.texts().get(key) : noIds ? madeId(node, allIndexes, index) : node.id();
            if (id == null || (id.isBlank() && !draft.ours)) {
                throw draft.source.error(node.line(), "the node has no \"id\".");
            }
            draft.nodes.set(index, node.withId(clean(id)));
            ids.add(clean(id));
        }
    }

    /** The attribute that stands for the id: every node has its own, and every end is one. */
    private @Nullable String idKey() {
        for (String name : draft.nodes.get(0).texts().keySet()) {
            if (ID_KEYS.contains(Names.key(name))) {
                Set<String> values = draft.nodes.stream()
                        .map(node -> node.texts().get(name))
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet());
                if (values.size() == draft.nodes.size() && ends().allMatch(values::contains)) {
                    return name;
                }
            }
        }
        return null;
    }

    private String idOf(String end, Draft.Item link) {
        String name = clean(end);
        if (ids.contains(name)) {
            return name;
        }
        String owner = aliases.get(name);
        if (owner != null && owner.isEmpty()) {
            throw draft.source.error(
                    link.line(),
                    "the link ends at \"" + name + "\", which several nodes have as an address. Write the node's id.");
        }
        if (owner != null) {
            return owner;
        }
        return portsExpected && name.indexOf(':') > 0 ? name.substring(0, name.lastIndexOf(':')) : name;
    }

    private String clean(String id) {
        return draft.ours ? id : TextCursor.id(id);
    }

    private static String madeId(Draft.Item node, boolean byIndex, int index) {
        Map<String, String> texts = node.texts();
        return byIndex ? Integer.toString(index) : texts.getOrDefault("name", texts.getOrDefault("label", ""));
    }
}
