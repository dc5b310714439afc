package io.weaklink.benchmark;

import io.weaklink.format.NetworkFiles;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import io.weaklink.testing.GraphMlText;
import io.weaklink.testing.Networks;
import io.weaklink.testing.Shuffled;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** A network in a file, a direction, uniform figures, and the heap that Weaklink gets. */
record Case(String name, Path file, String from, String to, double links, double nodes, String heap) {
    static Case grid(int side, double nodes, String heap, Path folder) throws IOException {
        return grid(side, side, nodes, heap, folder);
    }

    static Case grid(int rows, int columns, double nodes, String heap, Path folder) throws IOException {
        Path file = GraphMlText.write(Networks.grid(rows, columns), folder.resolve("grid" + rows + ".graphml"));
        String name = columns + "×" + rows + " grid" + (nodes < 1 ? ", failing nodes" : "");
        return new Case(name, file, "0", Integer.toString(rows * columns - 1), 0.9, nodes, heap);
    }

    Case with(double linkAvailability, double nodeAvailability) {
        return new Case(name, file, from, to, linkAvailability, nodeAvailability, heap);
    }

    Network network() {
        return NetworkFiles.read(file);
    }

    Case with(Path other, double nodeAvailability, String otherHeap) {
        return new Case(name, other, from, to, links, nodeAvailability, otherHeap);
    }

    /** Renamed as well as reordered, since Weaklink would undo a mere reordering by sorting the ids. */
    Case shuffled(long seed, Path folder) throws IOException {
        Shuffled shuffled = Shuffled.of(network(), seed, true);
        Path copy = GraphMlText.write(shuffled.network(), folder.resolve("shuffled" + seed + ".graphml"));
        return new Case(
                name, copy, shuffled.newIds().get(from), shuffled.newIds().get(to), links, nodes, heap);
    }

    /** Adds groups of two or three links that follow one another; they may overlap. */
    Case withGroups(int count, Path folder) throws IOException {
        Network network = network();
        Random random = new Random(1);
        List<Link> shuffled = new ArrayList<>(network.links());
        Map<Element, List<String>> groupsOf = new HashMap<>();
        Map<String, String> figures = new HashMap<>();
        while (figures.size() < count) {
            Collections.shuffle(shuffled, random);
            List<Link> members = trail(shuffled, 2 + random.nextInt(2));
            if (members.size() > 1) {
                String id = "g" + figures.size();
                members.forEach(link ->
                        groupsOf.computeIfAbsent(link, key -> new ArrayList<>()).add(id));
                figures.put("group:" + id, "availability=0.999");
            }
        }
        Network grouped = network.withAttributes(
                element -> element.attributes().withGroups(groupsOf.getOrDefault(element, List.of())));
        return with(GraphMlText.write(Networks.with(grouped, figures), folder.resolve("groups.graphml")), nodes, heap);
    }

    private static List<Link> trail(List<Link> links, int length) {
        List<Link> trail = new ArrayList<>();
        Node end = links.get(0).source();
        for (int pass = 0; pass < length; pass++) {
            for (Link link : links) {
                if (trail.size() == pass && !trail.contains(link) && (link.source() == end || link.target() == end)) {
                    trail.add(link);
                    end = link.source() == end ? link.target() : link.source();
                }
            }
        }
        return trail;
    }

    /** The arguments that ask this question; {@code matrix} asks it of every pair. */
    List<String> arguments(String command) {
        String ends = command.equals("matrix") ? "" : " --from " + from + " --to " + to;
        String flags = "--format json --link-availability " + links + " --node-availability " + nodes + ends;
        return Stream.concat(Stream.of(command, file.toString()), Stream.of(flags.split(" ")))
                .toList();
    }
}
