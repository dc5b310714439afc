package io.weaklink.benchmark;

import static io.weaklink.benchmark.Markdown.format;
import static io.weaklink.benchmark.Markdown.header;
import static io.weaklink.benchmark.Markdown.row;

import com.fasterxml.jackson.databind.JsonNode;
import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Estimate;
import io.weaklink.analysis.Method;
import io.weaklink.analysis.Reliability;
import io.weaklink.budget.Budget;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Bounds, estimates and rankings on networks that are too wide for an exact answer. */
record WideSection(Weaklink weaklink, Path corpus, Path folder) {
    private static final double[][] FIGURES = {{0.999, 0.9999}, {0.99, 0.999}};
    private static final int SEEDS = 1000;

    void print() throws IOException, InterruptedException {
        List<String[]> expected = Files.readAllLines(corpus.resolveSibling("expected/wide.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
        Map<String, Case> cases = new LinkedHashMap<>();
        for (String[] row : expected) {
            String name = row[0].replaceAll(".*/|\\..*", "");
            cases.put(name, new Case(name, corpus.resolve(row[0]), row[3], row[4], 0.99, 0.999, "2g"));
        }
        header("Network", "Links, nodes", "Weaklink", "Q, guaranteed", "Upper / lower", "Estimate, at 95%");
        for (double[] figures : FIGURES) {
            for (Case network : cases.values()) {
                bounds(network.with(figures[0], figures[1]), expected);
            }
        }
        header("Links", "Weaklink", "Q", "Estimate, at 95%", "Plain samples for the same, per sample");
        for (double links : new double[] {0.9, 0.999, 0.99998}) {
            rare(Case.grid(30, 1, "2g", folder).with(links, links));
        }
        header("Question", "Weaklink", "Upper / lower, median", "Upper / lower, worst");
        Case europe = cases.get("europe");
        other("`rank` world", weaklink.command(cases.get("world"), "rank"));
        other("`matrix` europe, from one node", weaklink.command(europe, "matrix", "--from", europe.from()));
        other("europe, `--all-terminal`", weaklink.command(europe, "matrix", "--all-terminal"));
        coverage();
    }

    private void bounds(Case question, List<String[]> expected) throws IOException, InterruptedException {
        Run run = weaklink.once(weaklink.command(question, "analyze", "--perfect-terminals"));
        JsonNode result = Weaklink.json(run);
        double lower = result.at("/bounds/lower").asDouble();
        double upper = result.at("/bounds/upper").asDouble();
        for (String[] row : expected) {
            boolean same = question.file().endsWith(row[0]) && Double.parseDouble(row[5]) == question.links();
            if (same && (upper < Double.parseDouble(row[7]) || lower > Double.parseDouble(row[8]))) {
                throw new IllegalStateException(question.name() + ": the bounds miss the interval by " + row[9]);
            }
        }
        row(
                question.name(),
                question.links() + ", " + question.nodes(),
                run.toString(),
                format("%.5e to %.5e", lower, upper),
                format("%.5f", upper / lower),
                format("±%.3f%%", 100 * error(result)));
    }

    private void rare(Case question) throws IOException, InterruptedException {
        int samples = 100_000;
        Run run = weaklink.once(weaklink.command(
                question, "analyze", "--perfect-terminals", "--method", "sampling", "--samples", "" + samples));
        JsonNode result = Weaklink.json(run);
        double down = result.get("unreliability").asDouble();
        double plainSamples = Math.pow(1.96 / error(result), 2) * (1 - down) / down;
        row(
                "" + question.links(),
                run.toString(),
                format("%.3e", down),
                format("±%.3f%%", 100 * error(result)),
                format("%.1e", plainSamples / samples));
    }

    /** The farther end of the confidence interval, relative to the estimate. */
    private static double error(JsonNode result) {
        double down = result.get("unreliability").asDouble();
        return Math.max(
                        down - result.at("/estimate/lower").asDouble(),
                        result.at("/estimate/upper").asDouble() - down)
                / down;
    }

    private void other(String name, List<String> command) throws IOException, InterruptedException {
        Run run = weaklink.once(command);
        List<Double> ratios = new ArrayList<>();
        for (JsonNode bounds : Weaklink.json(run).findValues("bounds")) {
            ratios.add(bounds.get("upper").asDouble() / bounds.get("lower").asDouble());
        }
        ratios.sort(null);
        row(
                name,
                run.toString(),
                format("%.5f", ratios.get(ratios.size() / 2)),
                format("%.5f", ratios.get(ratios.size() - 1)));
    }

    /** In this process, against the exact sweep. */
    private static void coverage() {
        Network grid = Networks.grid(9, 9);
        Direction direction = grid.direction("0", "80");
        Analyzer analyzer = Analyzer.of(grid, Networks.uniform(0.9, 0.99));
        double exact = analyzer.reliability(direction).unreliability();
        header("Budget", "Seeds", "The bounds hold Q", "The 95% interval does");
        for (int millis : new int[] {5, 30_000}) {
            int bounded = 0;
            int estimated = 0;
            for (int seed = 0; seed < SEEDS; seed++) {
                Reliability result = analyzer.withMethod(Method.SAMPLING)
                        .withBudget(Budget.standard().withTimeLimit(Duration.ofMillis(millis)))
                        .withSamples(1000)
                        .withSeed(seed)
                        .reliability(direction);
                Estimate estimate = result.estimate().orElseThrow();
                bounded += result.bounds().lower() <= exact
                                && exact <= result.bounds().upper()
                        ? 1
                        : 0;
                estimated += estimate.lower() <= exact && exact <= estimate.upper() ? 1 : 0;
            }
            row(millis == 5 ? "5 ms" : "1,000 samples", "" + SEEDS, "" + bounded, "" + estimated);
        }
    }
}
