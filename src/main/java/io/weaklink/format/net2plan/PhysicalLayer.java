package io.weaklink.format.net2plan;

import io.weaklink.format.text.Draft;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The one layer of a design that is read. A link of an upper layer is a path in a lower, and no further cable. */
final class PhysicalLayer {
    private static final Pattern PHYSICAL = Pattern.compile("(?i)wdm|phys|optic|fib(er|re)");

    /** Its links by id, in the file's order. */
    final Map<String, Design.Part> links = new LinkedHashMap<>();

    private final Design design;
    private final Design.Layer layer;

    PhysicalLayer(Design design, Draft draft) {
        this.design = design;
        List<Design.Layer> linked =
                design.layers.stream().filter(one -> !one.links().isEmpty()).toList();
        if (linked.isEmpty() && design.hasDemands) {
            throw draft.source.error(
                    "it holds Net2Plan's demands, but no links. Open the design that has the topology.");
        }
        layer = linked.stream()
                .max(Comparator.comparing(this::isLowest)
                        .thenComparing(one -> PHYSICAL.matcher(one.name()).find())
                        .thenComparing(Design.Layer::isDefault))
                .orElse(new Design.Layer("", "", true, List.of()));
        if (linked.size() > 1) {
            draft.warnings.add("Of the " + linked.size() + " layers with links, only "
                    + (layer.name().isEmpty() ? "layer " + layer.id() : "\"" + layer.name() + "\"")
                    + " is read, as the physical one.");
        }
        int bundles = 0;
        for (Design.Part link : layer.links()) {
            if (isCarried(layer, link)) {
                bundles++;
            } else if (!design.virtualNodes.contains(link.field("originNodeId"))
                    && !design.virtualNodes.contains(link.field("destinationNodeId"))
                    && links.put(link.id(), link) != null) {
                throw draft.source.error(link.line(), "two links have the id " + link.id() + ". Give each its own.");
            }
        }
        if (bundles > 0) {
            draft.warnings.add("Links that are carried by other links (" + bundles + " in all) are left out.");
        }
    }

    boolean holds(Design.LinkId id) {
        return (id.layer().isEmpty() || id.layer().equals(layer.id())) && links.containsKey(id.link());
    }

    private boolean isLowest(Design.Layer one) {
        return one.links().stream().noneMatch(link -> isCarried(one, link));
    }

    private boolean isCarried(Design.Layer in, Design.Part link) {
        return design.carried.contains(new Design.LinkId("", link.id()))
                || design.carried.contains(new Design.LinkId(in.id(), link.id()));
    }
}
