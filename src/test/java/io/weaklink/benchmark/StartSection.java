package io.weaklink.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Times short runs through the launcher, and of the self-contained application, against the plain jar. */
record StartSection(Weaklink weaklink, Path corpus) {
    private static final String HEAP = "256m";

    /** The runs are so short that it takes many to steady a median. */
    private static final int ROUNDS = 21;

    void print(Optional<Path> application, Optional<Path> python) throws IOException, InterruptedException {
        printLauncher();
        if (application.isPresent()) {
            printApplication(application.get(), python);
        }
    }

    private void printLauncher() throws IOException, InterruptedException {
        Launched launched = Launched.prepare(weaklink);
        Map<String, List<String>> questions = new LinkedHashMap<>();
        questions.put("`--version`", List.of("--version"));
        for (Case map :
                List.of(germany(), new Case("Kdl", corpus.resolve("zoo/Kdl.graphml"), "299", "619", 0.99, 1, HEAP))) {
            questions.put("`analyze` " + map.name(), map.arguments("analyze"));
        }
        String report = weaklink.folder().resolve("report.html").toString();
        questions.put(
                "`report` on the dispatch sample",
                List.of("report", "topologies/dispatch.graphml", "--from", "Dubno", "-o", report));

        Markdown.header("Command", "`weaklink`", "`java -jar`", "Ratio");
        for (Map.Entry<String, List<String>> question : questions.entrySet()) {
            List<Run> runs = weaklink.medians(
                    List.of(launched.command(HEAP, question.getValue()), weaklink.command(HEAP, question.getValue())));
            if (!runs.get(0).output().equals(runs.get(1).output())) {
                throw new IllegalStateException(question.getKey() + " prints something else through the launcher");
            }
            Markdown.row(
                    question.getKey(),
                    runs.get(0).toString(),
                    runs.get(1).toString(),
                    Markdown.ratio(runs.get(0).seconds(), runs.get(1)));
        }
    }

    /**
     * Runs the application in that folder, the jar and the peer in turns. All must give the same answer.
     *
     * @param python a Python that can import Graphillion; without one, the peer's columns stay empty
     */
    private void printApplication(Path application, Optional<Path> python) throws IOException, InterruptedException {
        Case germany = germany();
        List<String> command = Weaklink.inApplication(application, germany, "analyze");
        List<Run> ours = new ArrayList<>();
        List<Run> jars = new ArrayList<>();
        List<Run> peers = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            jars.add(weaklink.once(weaklink.command(germany, "analyze")));
            ours.add(weaklink.once(command));
            if (!Weaklink.json(ours.get(round)).equals(Weaklink.json(jars.get(round)))) {
                throw new IllegalStateException(application + " prints something else than the jar");
            }
            if (python.isPresent()) {
                double down =
                        Weaklink.json(ours.get(round)).get("unreliability").asDouble();
                peers.add(new Graphillion(python.get(), weaklink.folder()).run(germany, 1, down));
            }
        }
        Run median = Run.median(ours);
        Markdown.header("Command", "The application", "`java -jar`", "Graphillion", "The application / Graphillion");
        Markdown.row(
                "`analyze` germany50",
                median.toString(),
                Run.median(jars).toString(),
                peers.isEmpty() ? "" : Run.median(peers).toString(),
                peers.isEmpty() ? "" : Markdown.ratio(median.seconds(), Run.median(peers)));
    }

    private Case germany() {
        return new Case("germany50", corpus.resolve("large/germany50.graphml"), "34", "38", 0.99, 1, HEAP);
    }
}
