package io.weaklink.desktop;

import io.weaklink.network.Attributes;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import io.weaklink.network.Group;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkBuilder;
import io.weaklink.network.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The changes that the window makes to a network's structure. Each gives a new network. */
final class Edits {
    private Edits() {}

    /** The first of N1, N2, … that names no node. */
    static String freeNodeId(Network network) {
        Set<String> taken = new HashSet<>();
        for (Node node : network.nodes()) {
            taken.add(node.id());
            taken.add(node.label());
        }
        int number = 1;
        while (taken.contains("N" + number)) {
            number++;
        }
        return "N" + number;
    }

    static Network withLink(Network network, Node source, Node target) {
        return network.toBuilder()
                .link(null, source.id(), target.id(), Attributes.NONE)
                .build();
    }

    /** The network with this direction saved, in place of any with the same ends, or with none saved for those ends. */
    static Network withSaved(Network network, Direction direction, boolean saved) {
        List<Direction> directions = new ArrayList<>(network.directions());
        directions.removeIf(other -> Question.sameEnds(other, direction));
        if (saved) {
            directions.add(direction);
        }
        return rebuilt(network, Set.of(), directions);
    }

    /** Takes with it the links of the nodes, the memberships in the groups, and the directions that name any of it. */
    static Network without(Network network, Collection<? extends Element> elements) {
        Set<Element> gone = new HashSet<>(elements);
        for (Link link : network.links()) {
            if (gone.contains(link.source()) || gone.contains(link.target())) {
                gone.add(link);
            }
        }
        List<Direction> directions = new ArrayList<>(network.directions());
        directions.removeIf(direction -> gone.contains(direction.from())
                || !Collections.disjoint(gone, direction.to())
                || !Collections.disjoint(gone, direction.down()));
        return withoutIdleGroups(rebuilt(network, gone, directions));
    }

    /** A group with neither members nor figures is only a name that was once typed, and would stop the analysis. */
    static Network withoutIdleGroups(Network network) {
        Set<String> used = new HashSet<>();
        network.elements().forEach(element -> used.addAll(element.attributes().groups()));
        List<Group> idle = network.groups().stream()
                .filter(group ->
                        !used.contains(group.id()) && group.figures().texts().isEmpty())
                .toList();
        return idle.isEmpty() ? network : without(network, idle);
    }

    private static Network rebuilt(Network network, Set<Element> gone, List<Direction> directions) {
        NetworkBuilder copy = Network.builder();
        for (Element element : network.elements()) {
            if (gone.contains(element)) {
                continue;
            }
            Attributes attributes = element.attributes()
                    .withGroups(element.attributes().groups().stream()
                            .filter(id -> !gone.contains(network.group(id)))
                            .toList());
            if (element instanceof Link link) {
                copy.link(link.id(), link.source().id(), link.target().id(), attributes);
            } else if (element instanceof Node) {
                copy.node(element.id(), attributes);
            } else {
                copy.group(element.id(), attributes);
            }
        }
        for (Direction saved : directions) {
            copy.direction(
                    saved.from().id(),
                    saved.to().stream().map(Node::id).toList(),
                    saved.requirement().orElse(null),
                    saved.down().stream()
                            .map(element -> element.kind() + ":" + element.id())
                            .toList());
        }
        network.measure().ifPresent(copy::measure);
        network.time().ifPresent(copy::time);
        network.attributes().forEach(copy::attribute);
        network.warnings().forEach(copy::warning);
        return copy.build();
    }
}
