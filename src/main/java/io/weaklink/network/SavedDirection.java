package io.weaklink.network;

import io.weaklink.failure.Probability;
import io.weaklink.failure.internal.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A direction as named texts, before its elements are looked up. Every format that keeps directions goes through here,
 * so a new field of a direction is saved by adding it to this class.
 */
final class SavedDirection {
    private final List<String> from = new ArrayList<>();
    private final List<String> to = new ArrayList<>();
    private final List<String> terminals = new ArrayList<>();
    private final List<String> down = new ArrayList<>();
    private @Nullable Probability requirement;

    SavedDirection(String from, List<String> to, @Nullable Probability requirement, List<String> down) {
        this.from.add(from);
        this.to.addAll(to);
        this.requirement = requirement;
        this.down.addAll(down);
    }

    /** Checks all that needs no network, so that a reader can still name the line. */
    SavedDirection(Map<String, List<String>> texts) {
        texts.forEach((name, values) -> {
            switch (Names.key(name)) {
                case "from" -> from.addAll(values);
                case "to" -> to.addAll(values);
                case "terminals" -> terminals.addAll(values);
                case "down" -> down.addAll(values);
                case "require" -> values.forEach(value -> requirement = Probability.parse("require", value));
                default ->
                    throw new NetworkException(
                            "\"" + name + "\" is unknown. A direction has from, to, terminals, down and require.");
            }
        });
        if (terminals.isEmpty() && (from.size() != 1 || to.isEmpty())) {
            throw new NetworkException(
                    "each direction needs one from and at least one to, and stands apart from the next.");
        } else if (!terminals.isEmpty() && (terminals.size() < 2 || !from.isEmpty() || !to.isEmpty())) {
            throw new NetworkException("a direction with terminals needs two or more, and has no from or to.");
        }
    }

    static Map<String, List<String>> textsOf(Direction direction) {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        // With a name of its own, a reader that knows only from and to refuses it rather than take one end as enough.
        if (direction.needsAll()) {
            texts.put("terminals", direction.ends().stream().map(Node::id).toList());
        } else {
            texts.put("from", List.of(direction.from().id()));
            texts.put("to", direction.to().stream().map(Node::id).toList());
        }
        if (!direction.down().isEmpty()) {
            texts.put("down", direction.down().stream().map(Element::reference).toList());
        }
        direction.requirement().ifPresent(required -> texts.put("require", List.of(required.toString())));
        return Collections.unmodifiableMap(texts);
    }

    Direction in(Directory directory) {
        Direction bare = terminals.isEmpty()
                ? Direction.toAny(
                        directory.node(from.get(0)),
                        to.stream().map(directory::node).toList())
                : Direction.all(terminals.stream().map(directory::node).toList());
        Direction direction =
                bare.whileDown(down.stream().map(directory::element).toList());
        return requirement == null ? direction : direction.requiring(requirement);
    }
}
