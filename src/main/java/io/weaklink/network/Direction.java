package io.weaklink.network;

import io.weaklink.failure.Probability;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A node that must reach another, or at least one of several, with an optional requirement. Immutable. */
public final class Direction {
    private final Node from;
    private final List<Node> to;
    private final @Nullable Probability requirement;
    private final List<Element> down;

    private Direction(Node from, List<Node> to, @Nullable Probability requirement, List<Element> down) {
        this.down = down;
        this.from = from;
        this.to = to;
        this.requirement = requirement;
    }

    public static Direction of(Node from, Node to) {
        return new Direction(from, List.of(to), null, List.of());
    }

    /** The direction works while {@code from} reaches at least one of the targets. */
    public static Direction toAny(Node from, List<Node> targets) {
        if (targets.isEmpty()) {
            throw new NetworkException("The direction from " + from.name() + " leads nowhere. Name a node to reach.");
        }
        return new Direction(from, List.copyOf(new LinkedHashSet<>(targets)), null, List.of());
    }

    public Direction requiring(Probability reliability) {
        return new Direction(from, to, reliability, down);
    }

    /** The same direction as a what-if: it is judged while these elements are down. */
    public Direction whileDown(List<? extends Element> elements) {
        return new Direction(from, to, requirement, List.copyOf(elements));
    }

    /** The elements of this direction's own what-if. */
    public List<Element> down() {
        return down;
    }

    public Node from() {
        return from;
    }

    /** The targets, of which one is enough. */
    public List<Node> to() {
        return to;
    }

    public Optional<Probability> requirement() {
        return Optional.ofNullable(requirement);
    }

    /** The targets' names, such as {@code Kyiv or Lviv}. */
    public String targetNames() {
        StringBuilder text = new StringBuilder();
        for (Node target : to) {
            text.append(text.length() == 0 ? "" : " or ").append(target.name());
        }
        return text.toString();
    }

    /** Such as {@code " without link A--B"}; empty if nothing is down. */
    public String whatIf() {
        StringBuilder text = new StringBuilder();
        for (Element element : down) {
            text.append(text.length() == 0 ? " without " : " and ").append(element);
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return from.name() + " to " + targetNames() + whatIf();
    }
}
