package io.weaklink.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * {@code analyze --max-hops} against {@link Graphillion}, which must give the same answer.
 *
 * @param python a Python that can import the peer; without one, the peer's columns stay empty
 * @param application the self-contained one, which is timed beside the jar
 */
record HopSection(Weaklink weaklink, Path corpus, Optional<Path> python, Optional<Path> application) {
    void print() throws IOException, InterruptedException {
        Markdown.header(
                "Question",
                "The jar",
                "The application",
                "Q",
                "Upper / lower",
                "Graphillion",
                "Its time / the jar's",
                "Its time / the application's");
        Case kdl = new Case("Kdl", corpus.resolve("zoo/Kdl.graphml"), "139", "426", 0.99, 1, "2g");
        Case germany = new Case("germany50", corpus.resolve("large/germany50.graphml"), "34", "38", 0.99, 1, "2g");
        for (int hops : new int[] {45, 48, 53}) {
            // The last takes the peer minutes, so it gets only its best order.
            rows(kdl, hops, hops < 53 ? new int[] {1, PeerLinks.LONG_SEARCH} : new int[] {PeerLinks.LONG_SEARCH});
            rows(kdl.with(0.999, 0.9999), hops);
        }
        rows(germany, 14, PeerLinks.LONG_SEARCH);
    }

    /** A row for each effort in the search for the peer's order. The peer has no failing nodes. */
    private void rows(Case question, int hops, int... efforts) throws IOException, InterruptedException {
        String[] flags = {"--perfect-terminals", "--max-hops", Integer.toString(hops)};
        List<List<String>> commands = new ArrayList<>(List.of(weaklink.command(question, "analyze", flags)));
        application.ifPresent(folder -> commands.add(Weaklink.inApplication(folder, question, "analyze", flags)));
        List<Run> runs = weaklink.medians(commands);
        Run ours = runs.get(0);
        Optional<Run> packaged = runs.stream().skip(1).findFirst();
        String packagedTime = packaged.map(Run::toString).orElse("");
        JsonNode result = Weaklink.json(ours);
        boolean exact = result.get("exact").asBoolean();
        double down = result.get("unreliability").asDouble();
        double lower = exact ? down : result.at("/bounds/lower").asDouble();
        double upper = exact ? down : result.at("/bounds/upper").asDouble();
        String name = question.name() + " within " + hops + " hops" + (question.nodes() < 1 ? ", failing nodes" : "");
        String answer = Markdown.format("%.9e", down);
        String gap = exact ? "exact" : Markdown.format("%.5f", upper / lower);
        if (python.isEmpty() || efforts.length == 0) {
            Markdown.row(name, ours.toString(), packagedTime, answer, gap, "", "", "");
            return;
        }
        for (int effort : efforts) {
            Run peer = Run.medianOfPeer(
                    () -> new Graphillion(python.get(), weaklink.folder()).run(question, hops, effort, lower, upper));
            Markdown.row(
                    name + (effort == 1 ? "" : ", the peer after a long search"),
                    ours.toString(),
                    packagedTime,
                    answer,
                    gap,
                    peer.toString(),
                    peer.over(ours),
                    packaged.map(peer::over).orElse(""));
        }
    }
}
