package io.weaklink.network;

import io.weaklink.failure.Probability;
import io.weaklink.network.internal.DirectionNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node that must reach another, or at least one of several, or all of several, with an optional requirement and
 * what-if. Immutable.
 *
 * <p>Two directions are equal if they ask the same of the same elements, in whatever order those were named. An edited
 * copy of a network has elements of its own: see {@link #in}.
 */
public final class Direction {

    private final Node from;
    private final List<Node> to;
    private final boolean needsAll;
    private final @Nullable Probability requirement;
    private final List<Element> down;

    private Direction(
            Node from, List<Node> to, boolean needsAll, @Nullable Probability requirement, List<Element> down) {
        this.down = down;
        this.from = from;
        this.to = to;
        this.needsAll = needsAll;
        this.requirement = requirement;
    }

    public static Direction of(Node from, Node to) {
        return new Direction(from, List.of(to), false, null, List.of());
    }

    /** The direction works while {@code from} reaches at least one of the targets. */
    public static Direction toAny(Node from, List<Node> targets) {
        if (targets.isEmpty()) {
            throw new NetworkException("The direction from " + from.name() + " leads nowhere. Name a node to reach.");
        }
        return new Direction(from, List.copyOf(new LinkedHashSet<>(targets)), false, null, List.of());
    }

    /**
     * The direction works while the first terminal reaches all the others at once, so that each reaches each. With
     * fewer than three distinct terminals it is an ordinary direction.
     */
    public static Direction all(List<Node> terminals) {
        List<Node> distinct = List.copyOf(new LinkedHashSet<>(terminals));
        if (distinct.isEmpty()) {
            throw new NetworkException("There are no terminals to join. Name at least two nodes.");
        }
        return distinct.size() < 3
                ? of(distinct.get(0), distinct.get(distinct.size() - 1))
                : new Direction(distinct.get(0), distinct.subList(1, distinct.size()), true, null, List.of());
    }

    public Direction requiring(Probability reliability) {
        return new Direction(from, to, needsAll, reliability, down);
    }

    /** The same direction with a requirement, such as 0.995. */
    public Direction requiring(double reliability) {
        return requiring(Probability.of(reliability));
    }

    public Direction withoutRequirement() {
        return new Direction(from, to, needsAll, null, down);
    }

    /** The same question from the same start to other targets, of which it needs all or one as before. */
    public Direction withTargets(List<Node> targets) {
        Direction bare =
                needsAll ? all(Stream.concat(Stream.of(from), targets.stream()).toList()) : toAny(from, targets);
        return new Direction(from, bare.to, bare.needsAll, requirement, down);
    }

    /** The same direction in an edited copy of its network, by kind and id; empty if an element of it is gone. */
    public Optional<Direction> in(Network network) {
        return Stream.concat(ends().stream(), down.stream())
                        .allMatch(element -> network.counterpart(element).isPresent())
                ? Optional.of(rebound(element -> network.counterpart(element).orElseThrow()))
                : Optional.empty();
    }

    /** With each element replaced by its counterpart, and all else kept. */
    Direction rebound(UnaryOperator<Element> counterpart) {
        return new Direction(
                (Node) counterpart.apply(from),
                to.stream().map(target -> (Node) counterpart.apply(target)).toList(),
                needsAll,
                requirement,
                down.stream().map(counterpart).toList());
    }

    /**
     * Its fields as a file saves them: {@code from} and {@code to}, or else {@code terminals}; then any {@code down}
     * and {@code require}. {@link Network#direction(Map)} reads them.
     */
    public Map<String, List<String>> texts() {
        return SavedDirection.textsOf(this);
    }

    /** The same direction as a what-if: it is judged while these elements are down. */
    public Direction whileDown(List<? extends Element> elements) {
        return new Direction(from, to, needsAll, requirement, List.copyOf(elements));
    }

    /** Whether there are several targets and every one must be reached. */
    public boolean needsAll() {
        return needsAll;
    }

    /** The elements of this direction's own what-if. */
    public List<Element> down() {
        return down;
    }

    public Node from() {
        return from;
    }

    /** The targets, of which one is enough unless it {@link #needsAll}. */
    public List<Node> to() {
        return to;
    }

    /** The start, then the targets. */
    public List<Node> ends() {
        return Stream.concat(Stream.of(from), to.stream()).toList();
    }

    public Optional<Probability> requirement() {
        return Optional.ofNullable(requirement);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Direction that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    /** Where all ends must be joined, it does not matter which is the start. */
    private List<Object> identity() {
        return List.of(needsAll ? Set.copyOf(ends()) : List.of(from, Set.copyOf(to)), Set.copyOf(down), requirement());
    }

    @Override
    public String toString() {
        return from.name() + " to " + DirectionNames.afterTheStart(this);
    }
}
