package io.weaklink.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Questions about all sites, each against one question about a direction of the same network. */
record SitesSection(Weaklink weaklink, Path corpus) {
    private static final String FIGURES = " --link-availability 0.99 --node-availability 0.999";
    private static final String KDL = "zoo/Kdl.graphml" + FIGURES;
    private static final String COGENTCO = "zoo/Cogentco.graphml" + FIGURES;
    private static final String NATIONAL = "made/national.graphml";

    void print() throws IOException, InterruptedException {
        Markdown.header("Question", "Weaklink", "Against", "Its time", "Ratio");
        String ofKdl = KDL + " --from 299 --to 619";
        String ofNational = NATIONAL + " --from v0_1_1 --to-any c0,c6";
        row("`sites` Kdl", command("sites", KDL + " --centres 299"), "rank", ofKdl);
        row("`matrix --from` Kdl", command("matrix", KDL + " --from 299"), "rank", ofKdl);
        row("`sites` national", command("sites", NATIONAL + " --centres c0,c6"), "rank", ofNational);
        row("`matrix --to-any` national", command("matrix", NATIONAL + " --to-any c0,c6"), "rank", ofNational);
        row("`impact` national", command("impact", NATIONAL + " --centres c0,c6"), "analyze", ofNational);
        row("All pairs of Cogentco", command("matrix", COGENTCO), "analyze", COGENTCO + " --from 0 --to 100");
        List<String> asTable = new ArrayList<>(command("matrix", KDL));
        asTable.set(asTable.size() - 1, "csv");
        row(
                "All pairs of Kdl, as CSV",
                weaklink.once(asTable),
                "analyze",
                weaklink.medians(List.of(command("analyze", ofKdl))).get(0));
        Markdown.header("`sites`", "Weaklink", "Sites cut off", "At 95%", "Guaranteed");
        wide("europe", "1832");
        wide("world", "725");
    }

    private List<String> command(String name, String arguments) {
        List<String> words = new ArrayList<>(List.of((name + " " + arguments + " --format json").split(" ", -1)));
        words.set(1, corpus.resolve(words.get(1)).toString());
        return weaklink.command("1g", words);
    }

    private void row(String title, List<String> command, String other, String arguments)
            throws IOException, InterruptedException {
        List<Run> runs = weaklink.medians(List.of(command, command(other, arguments)));
        row(title, runs.get(0), other, runs.get(1));
    }

    private static void row(String title, Run run, String other, Run base) {
        Markdown.row(title, run.toString(), "`" + other + "`", base.toString(), Markdown.ratio(run.seconds(), base));
    }

    private void wide(String name, String centre) throws IOException, InterruptedException {
        Run run = weaklink.once(command("sites", "large/" + name + ".graphml" + FIGURES + " --centres " + centre));
        JsonNode result = Weaklink.json(run);
        double cutOff = result.get("usersCutOff").asDouble();
        double spread = Math.max(
                result.at("/estimate/upper").asDouble() - cutOff,
                cutOff - result.at("/estimate/lower").asDouble());
        Markdown.row(
                name,
                run.toString(),
                Markdown.format("%.3f", cutOff),
                Markdown.format("±%.2f%%", 100 * spread / cutOff),
                Markdown.format(
                        "%.2f to %.2f",
                        result.at("/bounds/lower").asDouble(),
                        result.at("/bounds/upper").asDouble()));
    }
}
