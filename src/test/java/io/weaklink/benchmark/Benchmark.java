package io.weaklink.benchmark;

import static io.weaklink.benchmark.Markdown.header;
import static io.weaklink.benchmark.Markdown.ratio;
import static io.weaklink.benchmark.Markdown.row;

import com.fasterxml.jackson.databind.JsonNode;
import io.weaklink.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Prints the tables of docs/performance.md. It runs one process at a time. */
@CommandLine.Command(name = "src/bench/run", mixinStandardHelpOptions = true)
public final class Benchmark implements Callable<Integer> {
    private static final int MOST_PAIRS = 400;

    // How long the search for the peer's order may go on, where 1 is Weaklink's own effort. It is not timed.
    private static final int SEARCH_FOR_PAIRS = 20;

    @CommandLine.Option(
            names = "--peer",
            description = "The binary of reliability_tdzdd; without it, its columns stay empty.")
    private Optional<Path> peerBinary = Optional.empty();

    @CommandLine.Option(
            names = "--graphillion",
            description = "A Python that can import Graphillion; without it, its columns stay empty.")
    private Optional<Path> graphillion = Optional.empty();

    @CommandLine.Option(names = "--app", description = "The self-contained application, for start and hops.")
    private Optional<Path> application = Optional.empty();

    @CommandLine.Option(names = "--corpus", description = "The folder with zoo/ and large/ (../shared/corpus).")
    private Path corpus = Path.of("..", "shared", "corpus");

    @CommandLine.Option(names = "--only", split = ",", description = "Sections to run: ${COMPLETION-CANDIDATES}.")
    private List<Section> sections = List.of();

    private enum Section {
        START,
        PEER,
        QUESTIONS,
        SITES,
        SWEEP,
        WIDE,
        HOPS,
        SERVICE,
        HISTORY,
        HAZARDS,
        PLAN,
        WINDOW,
        READING
    }

    private final Path folder;
    private final Weaklink weaklink;

    private Benchmark(Path folder) {
        this.folder = folder;
        weaklink = new Weaklink(folder);
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("weaklink-benchmark");
        int status = new CommandLine(new Benchmark(folder))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args);
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
        System.exit(status);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Case kdl = new Case("Kdl", corpus.resolve("zoo/Kdl.graphml"), "299", "619", 0.99, 1, "256m");
        Case grid = Case.grid(10, 1, "256m", folder);
        for (Section section : sections.isEmpty() ? List.of(Section.values()) : sections) {
            switch (section) {
                case START -> new StartSection(weaklink, corpus).print(application, graphillion);
                case PEER -> new PeerSection(weaklink, corpus, peerBinary, graphillion).print(grid, kdl);
                case QUESTIONS -> questionsSection(grid, kdl);
                case SITES -> new SitesSection(weaklink, corpus).print();
                case SWEEP -> sweepSection(grid);
                case WIDE -> new WideSection(weaklink, corpus, folder).print();
                case HAZARDS -> new HazardSection(weaklink, corpus).print();
                case HOPS -> new HopSection(weaklink, corpus, graphillion, application).print();
                case SERVICE -> new ServiceSection(weaklink, corpus).print();
                case HISTORY -> new HistorySection(weaklink, corpus).print();
                case PLAN -> new PlanSection(weaklink, corpus).print();
                case WINDOW -> new WindowSection(weaklink, corpus).print();
                case READING -> ReadingSection.printInOwnProcess();
            }
        }
        return 0;
    }

    private void questionsSection(Case grid, Case kdl) throws IOException, InterruptedException {
        Case realKdl = kdl.with(kdl.file(), 0.999, "2g");
        header("Question", "Weaklink", "Plain `analyze`", "Ratio", "Peer, one run a pair");
        againstAnalyze("`analyze` Kdl with 100 groups", realKdl.withGroups(100, folder), "analyze", realKdl);
        againstAnalyze("`rank` Kdl", realKdl, "rank", realKdl);
        for (double nodes : new double[] {1, 0.99}) {
            Case ranked = grid.with(grid.file(), nodes, "2g");
            againstAnalyze("`rank` 10×10 grid, nodes " + (nodes == 1 ? "perfect" : nodes), ranked, "rank", ranked);
        }
        againstAnalyze("`cuts` Kdl, size 3", realKdl, "cuts", realKdl);
        for (Case pairs : List.of(
                new Case("nobel-eu", corpus.resolve("large/nobel-eu.graphml"), "21", "0", 0.99, 0.999, "2g"),
                new Case("Cogentco", corpus.resolve("zoo/Cogentco.graphml"), "0", "100", 0.99, 0.999, "2g"))) {
            againstAnalyze("`matrix` " + pairs.name(), pairs, "matrix", pairs);
        }
    }

    private void sweepSection(Case grid) throws IOException, InterruptedException {
        header("Question", "Weaklink", "Against", "Its time", "Ratio");
        List<Run> grids = weaklink.medians(List.of(
                weaklink.command(Case.grid(12, 1, "512m", folder), "analyze"), weaklink.command(grid, "analyze")));
        if (peerBinary.isPresent()) {
            Run peer = Run.medianOfPeer(() -> peer(grid, grid.network(), Weaklink.json(grids.get(1)), 1));
            compare("12×12 grid", grids.get(0), "the peer on 10×10", peer);
        }
        for (int side : new int[] {13, 14}) {
            Case large = Case.grid(side, 1, "4g", folder);
            List<String> one = weaklink.command(large, "analyze", "--time-limit", "120", "--threads", "1");
            List<String> two = weaklink.command(large, "analyze", "--time-limit", "120", "--threads", "2");
            List<Run> runs =
                    side == 13 ? weaklink.medians(List.of(one, two)) : List.of(weaklink.once(one), weaklink.once(two));
            if (!runs.get(0).output().equals(runs.get(1).output())
                    || !Weaklink.json(runs.get(0)).get("exact").asBoolean()) {
                throw new IllegalStateException(large.name() + ": not exact, or not the same on two threads");
            }
            compare(large.name() + ", one thread", runs.get(0), "two threads", runs.get(1));
        }
        List<Run> strips = weaklink.medians(List.of(
                weaklink.command(Case.grid(2000, 6, 1, "512m", folder), "analyze"),
                weaklink.command(Case.grid(200, 6, 1, "512m", folder), "analyze")));
        compare("6×2,000 strip", strips.get(0), "6×200 strip", strips.get(1));
    }

    private static void compare(String name, Run run, String baseName, Run base) {
        row(name, run.toString(), baseName, base.toString(), ratio(run.seconds(), base));
    }

    private void againstAnalyze(String name, Case question, String command, Case plain)
            throws IOException, InterruptedException {
        List<Run> runs =
                weaklink.medians(List.of(weaklink.command(question, command), weaklink.command(plain, "analyze")));
        boolean withPeer = command.equals("matrix") && peerBinary.isPresent();
        row(
                name,
                runs.get(0).toString(),
                runs.get(1).toString(),
                ratio(runs.get(0).seconds(), runs.get(1)),
                withPeer ? peerOnPairs(question, Weaklink.json(runs.get(0)).get("pairs")) : "");
    }

    /** Runs the peer on every pair, or on evenly spaced ones if there are many, and scales its time up to all. */
    private String peerOnPairs(Case question, JsonNode pairs) throws IOException, InterruptedException {
        Network network = question.network();
        int runs = Math.min(MOST_PAIRS, pairs.size());
        double seconds = 0;
        for (int i = 0; i < runs; i++) {
            seconds += peer(question, network, pairs.get(i * pairs.size() / runs), SEARCH_FOR_PAIRS)
                    .seconds();
        }
        return Markdown.format("%,.1f s, from %d runs", seconds * pairs.size() / runs, runs);
    }

    private Run peer(Case question, Network network, JsonNode answer, int effort)
            throws IOException, InterruptedException {
        return new Peer(peerBinary.orElseThrow(), effort, folder).run(question, network, answer);
    }
}
