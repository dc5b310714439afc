package io.weaklink.format.net2plan;

import io.weaklink.failure.internal.Quantities;
import io.weaklink.format.text.Draft;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns a design's shared-risk groups into a draft's. They are all that fails in Net2Plan. */
final class SharedRisks {
    /** Net2Plan writes the largest double for a risk that never comes. */
    private static final double NEVER = 1e300;

    private final Draft draft;
    private final Map<String, Set<String>> ofNodes = new HashMap<>();
    private final Map<String, Set<String>> ofLinks = new HashMap<>();

    SharedRisks(Design design, PhysicalLayer layer, Draft draft) {
        this.draft = draft;
        Set<String> nodes = design.nodes.stream().map(Design.Part::id).collect(Collectors.toSet());
        Set<String> links = new HashSet<>();
        design.layers.forEach(any -> any.links().forEach(link -> links.add(link.id())));
        int dynamic = 0;
        int elsewhere = 0;
        for (Design.Risk risk : design.risks) {
            if (!nodes.containsAll(risk.nodes())
                    || !risk.links().stream().map(Design.LinkId::link).allMatch(links::contains)) {
                throw draft.source.error(
                        risk.part().line(),
                        "the shared-risk group names a node or link that does not exist. Save the design again.");
            }
            List<String> held = risk.links().stream()
                    .filter(layer::holds)
                    .map(Design.LinkId::link)
                    .toList();
            if (risk.part().field("isDynamic").equals("true")) {
                dynamic++;
            } else if (!held.isEmpty() || !risk.nodes().isEmpty()) {
                add(risk, held);
            } else if (!risk.links().isEmpty()) {
                elsewhere++;
            }
        }
        warnOfLeftOut("whose members a Java class decides", dynamic);
        warnOfLeftOut("that hold only links that are not read", elsewhere);
        if (exist()) {
            int spared = layer.links.size() - ofLinks.size();
            draft.warnings.add("As in Net2Plan, only the shared-risk groups fail: each link's own availability is 1."
                    + (spared == 0
                            ? ""
                            : " Arcs that are in no group (" + spared + " of " + layer.links.size() + ") never fail."));
        }
    }

    private void warnOfLeftOut(String which, int count) {
        if (count > 0) {
            draft.warnings.add("Shared-risk groups " + which + " (" + count + " in all) are left out.");
        }
    }

    private void add(Design.Risk risk, List<String> links) {
        Design.Part part = risk.part();
        String id = "srg-" + part.id();
        Map<String, String> texts = new LinkedHashMap<>(part.own());
        texts.put("label", part.field("name"));
        // Weaklink's MTBF is the mean time that an element works, which Net2Plan calls MTTF.
        String mttf = part.field("meanTimeToFailInHours");
        if (mttf.equals("Infinity") || Quantities.coordinate(mttf) > NEVER) {
            texts.put("availability", "1");
        } else {
            texts.put("mtbf", mttf);
            texts.put("mttr", part.field("meanTimeToRepairInHours"));
        }
        texts.values().removeIf(String::isBlank);
        draft.add(draft.groups, draft.item(id, List.of(), false, texts, Map.of(), part.line()));
        risk.nodes()
                .forEach(node -> ofNodes.computeIfAbsent(node, key -> new LinkedHashSet<>())
                        .add(id));
        links.forEach(link ->
                ofLinks.computeIfAbsent(link, key -> new LinkedHashSet<>()).add(id));
    }

    boolean exist() {
        return !draft.groups.isEmpty();
    }

    Set<String> ofNode(String id) {
        return ofNodes.getOrDefault(id, Set.of());
    }

    Set<String> ofLink(String id) {
        return ofLinks.getOrDefault(id, Set.of());
    }
}
