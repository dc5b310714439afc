package io.weaklink.benchmark;

import io.weaklink.desktop.Launcher;
import io.weaklink.desktop.WindowProbe;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Times the real window, which needs a display, against {@code analyze} on the same question. */
record WindowSection(Weaklink weaklink, Path corpus) {
    private static final int ROUNDS = 7;

    void print() throws IOException, InterruptedException {
        if (!Launcher.hasDisplay()) {
            System.out.println("\nThe window is not timed, for lack of a display. Run the benchmark under xvfb-run.");
            return;
        }
        Case kdl = new Case("Kdl", corpus.resolve("zoo/Kdl.graphml"), "299", "619", 0.99, 0.999, "2g");
        List<String> view = new ArrayList<>(kdl.arguments("view"));
        view.removeAll(List.of("--format", "json"));
        Map<String, List<Double>> onKdl = new HashMap<>();
        Map<String, List<Double>> onWorld = new HashMap<>();
        Map<String, List<Double>> onSites = new HashMap<>();
        Map<String, List<Double>> launched = new HashMap<>();
        List<String> plain = List.of("-cp", System.getProperty("java.class.path"));
        List<String> archived = Launched.prepare(weaklink).javaOptions();
        for (int round = 0; round < ROUNDS; round++) {
            add(
                    onKdl,
                    "analyze",
                    weaklink.once(weaklink.command(kdl, "analyze")).seconds());
            probe(plain, view, onKdl);
            probe(archived, view, launched);
            probe(
                    plain,
                    List.of(
                            "view",
                            kdl.file().toString(),
                            "--centres",
                            kdl.from(),
                            "--link-availability",
                            "0.99",
                            "--node-availability",
                            "0.999"),
                    onSites);
            probe(plain, List.of("view", corpus.resolve("large/world.graphml").toString()), onWorld);
        }
        double analyze = share(onKdl, "analyze", 0.5);
        Markdown.header("In the window", "Median", "Slowest", "Median / `analyze` Kdl");
        row("`analyze` Kdl", onKdl, "analyze", analyze);
        row("Kdl, from start to a coloured map", onKdl, "mapAt", analyze);
        row("Kdl, until the panel beside it is filled too", onKdl, "wholeAt", analyze);
        row("The same, with the launcher's archive", launched, "wholeAt", analyze);
        row("Kdl, a what-if click", onKdl, "click", analyze);
        row("Kdl, all sites, from start to a coloured map", onSites, "mapAt", analyze);
        row("Kdl, all sites, from a what-if click to the sites cut off", onSites, "cutOff", analyze);
        row("The same, to their new figures", onSites, "click", analyze);
        row("Kdl, a step of pan", onKdl, "step", analyze);
        row("Kdl, the full repaint after it", onKdl, "repaint", analyze);
        row("world, from start to the map", onWorld, "mapAt", analyze);
        row("world, a step of zoom or pan", onWorld, "step", analyze);
        row("world, the full repaint after it", onWorld, "repaint", analyze);
    }

    private void probe(List<String> javaOptions, List<String> arguments, Map<String, List<Double>> times)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx2g",
                "-Duser.home=" + weaklink.folder()));
        command.addAll(javaOptions);
        command.add(WindowProbe.class.getName());
        command.addAll(arguments);
        long start = System.currentTimeMillis();
        Run run = weaklink.once(command);
        for (MatchResult line :
                Pattern.compile("(\\w+)=(\\S+)").matcher(run.output()).results().toList()) {
            double number = Double.parseDouble(line.group(2));
            boolean clock = line.group(1).endsWith("At");
            add(times, line.group(1), clock ? (number - start) / 1000 : number);
        }
    }

    private static void add(Map<String, List<Double>> times, String name, double seconds) {
        times.computeIfAbsent(name, key -> new ArrayList<>()).add(seconds);
    }

    private static double share(Map<String, List<Double>> times, String name, double share) {
        List<Double> sorted = times.get(name).stream().sorted().toList();
        return sorted.get((int) (share * (sorted.size() - 1)));
    }

    private static void row(String title, Map<String, List<Double>> times, String name, double analyze) {
        double median = share(times, name, 0.5);
        Markdown.row(
                title,
                Markdown.format("%.3f s", median),
                Markdown.format("%.3f s", share(times, name, 1)),
                Markdown.format("%.2f", median / analyze));
    }
}
