package io.weaklink.testing;

import io.weaklink.network.Direction;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkBuilder;
import io.weaklink.network.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A network with its nodes and links in another order, its links turned at random, and perhaps all ids changed. */
public record Shuffled(Network network, Map<String, String> newIds) {
    public static Shuffled of(Network original, long seed, boolean rename) {
        Random random = new Random(seed);
        NetworkBuilder network = Network.builder();
        Map<String, String> ids = new HashMap<>();
        for (Node node : shuffled(original.nodes(), random)) {
            ids.put(node.id(), rename ? "n" + ids.size() : node.id());
            network.node(ids.get(node.id()), node.attributes());
        }
        for (Link link : shuffled(original.links(), random)) {
            List<Node> ends = shuffled(List.of(link.source(), link.target()), random);
            network.link(
                    rename ? null : link.id(),
                    ids.get(ends.get(0).id()),
                    ids.get(ends.get(1).id()),
                    link.attributes());
        }
        shuffled(original.groups(), random).forEach(group -> network.group(group.id(), group.attributes()));
        return new Shuffled(network.build(), ids);
    }

    public Direction same(Direction original) {
        return Direction.toAny(
                same(original.from()), original.to().stream().map(this::same).toList());
    }

    private Node same(Node original) {
        return network.node(newIds.get(original.id()));
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
