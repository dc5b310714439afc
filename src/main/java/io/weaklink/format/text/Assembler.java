package io.weaklink.format.text;

import io.weaklink.failure.Figure;
import io.weaklink.failure.FigureException;
import io.weaklink.failure.Figures;
import io.weaklink.format.NetworkFileException;
import io.weaklink.format.ReadOptions;
import io.weaklink.network.Attributes;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkBuilder;
import io.weaklink.network.NetworkException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns a {@link Draft} into a network, by the rules that every format shares. */
public final class Assembler {
    private final Path file;
    private final Draft draft;
    private final ReadOptions options;
    private final AttributeRules rules;
    private final NetworkBuilder network = Network.builder();
    private final Map<String, String> labels = new HashMap<>();
    private int line;

    private Assembler(Path file, Draft draft, ReadOptions options) {
        this.file = file;
        this.draft = draft;
        this.options = options;
        this.rules = new AttributeRules(options);
    }

    public static Network assemble(Path file, Draft draft, ReadOptions options) {
        Assembler assembler = new Assembler(file, draft, options);
        try {
            return assembler.assemble();
        } catch (NetworkException e) {
            throw new NetworkFileException(file, assembler.line, e.getMessage());
        }
    }

    private Network assemble() {
        for (Draft.Item node : draft.nodes) {
            addNode(Objects.requireNonNull(node.id()), node);
        }
        addBoxesThatLinksTouch();
        if (labels.isEmpty() && draft.links.isEmpty() && !draft.ours) {
            throw new NetworkFileException(file, "it has no nodes.");
        }
        addLinks();
        addHyperedges();
        for (Draft.Item attribute : draft.networkAttributes) {
            line = attribute.line();
            for (Map.Entry<String, String> entry : attribute.texts().entrySet()) {
                NetworkAttributes.apply(entry.getKey(), entry.getValue(), network);
            }
        }
        line = NetworkFileException.NO_LINE;
        rules.finish(draft.warnings);
        for (String warning : draft.warnings) {
            network.warning(warning);
        }
        return network.build();
    }

    private void addNode(String id, Draft.Item node) {
        String label = AttributeRules.label(node, id);
        network.node(id, attributesOf(node, "node", label.equals(id) ? id : label + " (" + id + ")"));
        labels.put(id, label);
    }

    private void addBoxesThatLinksTouch() {
        Set<String> touched = new HashSet<>();
        if (!draft.boxes.isEmpty()) {
            draft.links.forEach(link -> touched.addAll(link.ends()));
            draft.hyperedges.forEach(hyperedge -> touched.addAll(hyperedge.ends()));
        }
        for (Draft.Item box : draft.boxes) {
            if (touched.contains(box.id())) {
                addNode(Objects.requireNonNull(box.id()), box);
            }
        }
    }

    private void addLinks() {
        List<Arc> arcs = new ArrayList<>();
        for (Draft.Item link : draft.links) {
            String source = link.ends().get(0);
            String target = link.ends().get(1);
            String name = labels.getOrDefault(source, source) + "–" + labels.getOrDefault(target, target);
            arcs.add(new Arc(link, source, target, name, attributesOf(link, "link", name)));
        }
        for (Arc arc : OppositeArcs.resolve(file, arcs, draft, options.arcs())) {
            line = arc.item().line();
            network.link(arc.item().id(), arc.source(), arc.target(), arc.attributes());
        }
    }

    private void addHyperedges() {
        Attributes perfect = Attributes.of(Figures.NONE.with(Figure.AVAILABILITY, "1"));
        int number = 0;
        for (Draft.Item hyperedge : draft.hyperedges) {
            String hub = hyperedge.id();
            while (hub == null || labels.containsKey(hub)) {
                hub = "hyperedge-" + ++number;
            }
            addNode(hub, hyperedge);
            for (String end : hyperedge.ends()) {
                network.link(null, hub, end, perfect);
            }
        }
        if (!draft.hyperedges.isEmpty()) {
            draft.warnings.add("Each hyperedge (" + draft.hyperedges.size()
                    + " in all) is read as a node that carries its figure, on perfect links.");
        }
    }

    private Attributes attributesOf(Draft.Item item, String kind, String name) {
        line = item.line();
        try {
            return rules.attributesOf(item);
        } catch (FigureException e) {
            throw new NetworkException(kind + " " + name + " has " + e.getMessage());
        }
    }
}
