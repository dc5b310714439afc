package io.weaklink.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times short runs through the launcher against the same from the plain jar. */
record StartSection(Weaklink weaklink, Path corpus) {
    private static final String HEAP = "256m";

    void print() throws IOException, InterruptedException {
        Launched launched = Launched.prepare(weaklink);
        Map<String, List<String>> questions = new LinkedHashMap<>();
        questions.put("`--version`", List.of("--version"));
        for (Case map : List.of(
                new Case("germany50", corpus.resolve("large/germany50.graphml"), "34", "38", 0.99, 1, HEAP),
                new Case("Kdl", corpus.resolve("zoo/Kdl.graphml"), "299", "619", 0.99, 1, HEAP))) {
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
}
