package io.weaklink.analysis;

import io.weaklink.engine.Topology;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives the engine's numbers to a network's elements, and back. They follow the ids, not the file, so that reordering a
 * file changes neither a digit of a result nor the time it takes.
 */
final class Numbering {
    private static final Comparator<Element> BY_ID = (one, other) -> one.id().compareTo(other.id());

    private final List<Element> elements = new ArrayList<>();
    private final Map<Element.Kind, Map<String, Integer>> numbers = new EnumMap<>(Element.Kind.class);
    private final Topology topology;

    Numbering(Network network) {
        add(Element.Kind.NODE, network.nodes());
        add(Element.Kind.LINK, network.links());
        int members = elements.size();
        add(Element.Kind.GROUP, network.groups());
        int nodeCount = network.nodes().size();
        int[] ends = new int[2 * network.links().size()];
        for (int link = 0; link < ends.length / 2; link++) {
            Link element = (Link) elements.get(nodeCount + link);
            int source = of(element.source());
            int target = of(element.target());
            ends[2 * link] = Math.min(source, target);
            ends[2 * link + 1] = Math.max(source, target);
        }
        int[][] groupsOf = new int[members][];
        for (int member = 0; member < members; member++) {
            List<String> ids = elements.get(member).attributes().groups();
            groupsOf[member] = new int[ids.size()];
            for (int i = 0; i < ids.size(); i++) {
                groupsOf[member][i] = of(Element.Kind.GROUP, ids.get(i)) - members;
            }
            Arrays.sort(groupsOf[member]);
        }
        topology = new Topology(nodeCount, ends, network.groups().size(), groupsOf);
    }

    private void add(Element.Kind kind, List<? extends Element> ofKind) {
        List<Element> sorted = new ArrayList<>(ofKind);
        sorted.sort(BY_ID);
        Map<String, Integer> byId = new HashMap<>(2 * sorted.size());
        for (Element element : sorted) {
            byId.put(element.id(), elements.size());
            elements.add(element);
        }
        numbers.put(kind, byId);
    }

    Topology topology() {
        return topology;
    }

    /** Goes by kind and id, so an element of an edited copy of the network is found too. */
    int of(Element element) {
        return of(element.kind(), element.id());
    }

    private int of(Element.Kind kind, String id) {
        Integer number = Objects.requireNonNull(numbers.get(kind)).get(id);
        if (number == null) {
            throw new NetworkException("There is no " + kind + " with the id \"" + id + "\" in this network.");
        }
        return number;
    }

    Element element(int number) {
        return elements.get(number);
    }

    List<Element> elements(int[] numbered) {
        List<Element> found = new ArrayList<>(numbered.length);
        for (int number : numbered) {
            found.add(elements.get(number));
        }
        return List.copyOf(found);
    }
}
