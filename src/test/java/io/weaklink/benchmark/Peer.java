package io.weaklink.benchmark;

import io.weaklink.engine.order.WholeNetworkOrder;
import io.weaklink.network.Network;
import io.weaklink.network.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Runs junkawahara/reliability_tdzdd on a question, with the links in the order that Weaklink's search finds. */
record Peer(Path binary, int effort, Path folder) {
    /** The peer prints ten significant digits of R. */
    private static final double PRINTED_PRECISION = 1e-10;

    /** Throws if the peer finishes with another answer than the expected one. */
    Run run(Case question, Network network, String from, String to, double expected)
            throws IOException, InterruptedException {
        List<Node> nodes = network.nodes();
        int[] terminals = {nodes.indexOf(network.node(from)), nodes.indexOf(network.node(to))};
        List<String> command = new ArrayList<>(List.of(binary.toString()));
        if (question.nodes() < 1) {
            List<String> lines = new ArrayList<>();
            nodes.forEach(node -> lines.add(lines.size() + " " + question.nodes()));
            command.addAll(List.of("-vertex", "--vertexfile=" + Files.write(folder.resolve("nodes.dat"), lines)));
        }
        command.add(Files.write(folder.resolve("links.dat"), links(question, network, terminals))
                .toString());
        command.add(Files.writeString(folder.resolve("ends.dat"), terminals[0] + " " + terminals[1] + "\n")
                .toString());
        Run run = Run.of(command, true, folder);
        List<MatchResult> answers =
                Pattern.compile("prob = (\\S+)").matcher(run.output()).results().toList();
        boolean agrees = run.status() == 0
                && !answers.isEmpty()
                && Math.abs(Double.parseDouble(answers.get(answers.size() - 1).group(1)) - expected)
                        <= PRINTED_PRECISION;
        if (!run.wasCapped() && !agrees) {
            throw new IllegalStateException(question.name() + ": expected " + expected + ", but got\n" + run.output());
        }
        return run;
    }

    /** The peer takes neither loops nor parallel links, so the first are dropped and the second merged. */
    private List<String> links(Case question, Network network, int[] terminals) {
        Map<String, Double> unavailabilities = new LinkedHashMap<>();
        for (int[] ends : WholeNetworkOrder.links(network, terminals, effort)) {
            String key = Math.min(ends[0], ends[1]) + " " + Math.max(ends[0], ends[1]);
            unavailabilities.merge(key, 1 - question.links(), (one, other) -> one * other);
        }
        List<String> lines = new ArrayList<>();
        unavailabilities.forEach((ends, down) -> lines.add(ends + " " + (1 - down)));
        return lines;
    }
}
