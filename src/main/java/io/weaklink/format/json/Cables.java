package io.weaklink.format.json;

import io.weaklink.format.text.Draft;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Links whose ends are ports of devices, as in Batfish, ONOS and containerlab. The ports tell a cable that is listed
 * from both its ends from two cables.
 */
final class Cables {
    /** One end of a link. The port is empty if none is given. */
    record End(String node, String port) {
        static End of(Value end) {
            Value node = end.field("id", "hostname", "node", "device", "nodeid", "deviceid", "name");
            if (node.isMissing()) {
                return new End(end.text(), "");
            }
            // With an id it is the node itself, which D3 puts in the place of each end.
            boolean isNode = !end.field("id").isMissing();
            return new End(
                    node.text(),
                    isNode
                            ? ""
                            : end.field("interfacename", "interface", "port").text());
        }
    }

    private final Draft draft;

    /** The index of the link between each two ports. */
    private final Map<List<End>, Integer> links = new HashMap<>();

    private int repeated;

    Cables(Draft draft) {
        this.draft = draft;
    }

    void add(@Nullable String id, End source, End target, Map<String, String> texts, int line) {
        List<String> ends = List.of(source.node(), target.node());
        if (source.port().isEmpty() || target.port().isEmpty()) {
            draft.addLink(id, ends, false, texts, line);
            return;
        }
        if (links.putIfAbsent(List.of(source, target), draft.links.size()) != null) {
            draft.source.limits.checkElements(++repeated, line);
            return;
        }
        texts.putIfAbsent("source_port", source.port());
        texts.putIfAbsent("target_port", target.port());
        Integer opposite = links.get(List.of(target, source));
        boolean twice = opposite != null && !source.equals(target);
        if (opposite != null && twice) {
            draft.links.set(opposite, draft.links.get(opposite).withEnds(target.node(), source.node(), true));
        }
        String ports = source.node() + ":" + source.port() + "--" + target.node() + ":" + target.port();
        draft.addLink(id == null ? ports : id, ends, twice, texts, line);
    }

    void finish() {
        if (repeated > 0) {
            draft.warnings.add(
                    "Links that repeat another between the same two ports (" + repeated + " in all) are left out.");
        }
    }
}
