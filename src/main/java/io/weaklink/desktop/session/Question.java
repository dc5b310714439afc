package io.weaklink.desktop.session;

import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Network;
import io.weaklink.render.Survey;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user is asking. Immutable.
 *
 * @param chosen null until a direction is chosen
 * @param failed the user's what-if, which stays from one direction to the next
 * @param requirement for directions that are chosen on the map
 */
public record Question(
        @Nullable Direction chosen,
        List<Element> failed,
        @Nullable Probability requirement) {
    /** The chosen direction under the what-if. */
    @Nullable
    Direction direction() {
        return chosen == null ? null : under(chosen);
    }

    public Direction under(Direction direction) {
        return Survey.under(direction, failed);
    }

    public boolean isDown(Element element) {
        return failed.contains(element) || (chosen != null && chosen.down().contains(element));
    }

    public Question choosing(@Nullable Direction direction) {
        return new Question(direction, failed, requirement);
    }

    /** Takes the requirement that the network has for these ends, else the one that the user last typed. */
    public Question between(Direction direction, Network network) {
        return choosing(
                savedAs(direction, network).orElse(requirement == null ? direction : direction.requiring(requirement)));
    }

    /** The network's own direction with these ends. */
    static Optional<Direction> savedAs(Direction direction, Network network) {
        return network.directions().stream()
                .filter(saved -> sameEnds(saved, direction))
                .findFirst();
    }

    /** Whether they ask the same, whatever they require. */
    public static boolean sameEnds(Direction one, Direction other) {
        return one.withoutRequirement().equals(other.withoutRequirement());
    }

    public Question requiring(@Nullable Probability required) {
        if (chosen == null) {
            return new Question(null, failed, required);
        }
        return new Question(
                required == null ? chosen.withoutRequirement() : chosen.requiring(required), failed, required);
    }

    /** Fails the elements, or brings them back if all are down. */
    public Question toggling(Collection<Element> elements) {
        if (!elements.stream().allMatch(this::isDown)) {
            Set<Element> more = new LinkedHashSet<>(failed);
            more.addAll(elements);
            return new Question(chosen, List.copyOf(more), requirement);
        }
        return new Question(
                chosen == null ? null : chosen.whileDown(without(chosen.down(), elements)),
                without(failed, elements),
                requirement);
    }

    private static List<Element> without(List<Element> elements, Collection<Element> gone) {
        return elements.stream().filter(element -> !gone.contains(element)).toList();
    }

    public Question restoringAll() {
        return new Question(chosen == null ? null : chosen.whileDown(List.of()), List.of(), requirement);
    }

    /** The same question of an edited network. Without one of its ends, no direction is chosen. */
    Question in(Network edited) {
        Direction same = chosen == null
                ? null
                : chosen.whileDown(Edits.counterparts(edited, chosen.down()))
                        .in(edited)
                        .orElse(null);
        return new Question(same, Edits.counterparts(edited, failed), requirement);
    }
}
