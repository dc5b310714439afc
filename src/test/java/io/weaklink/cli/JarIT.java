package io.weaklink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.cli.output.ExitStatus;
import io.weaklink.testing.GraphMlText;
import io.weaklink.testing.Networks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: the packaged jar, its heap, its locale. */
class JarIT {
    @TempDir
    Path folder;

    private Outcome run(String javaOptions, String command) throws IOException, InterruptedException {
        return outcomeOf(start(javaOptions, command));
    }

    private Process start(String javaOptions, String command) throws IOException {
        List<String> line = new ArrayList<>();
        line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        line.addAll(List.of((javaOptions + " -jar target/weaklink.jar " + command).split(" ")));
        return new ProcessBuilder(line)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
    }

    private Outcome outcomeOf(Process process) throws IOException, InterruptedException {
        return new Outcome(
                process.waitFor(), Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    @Test
    void theOutputIsTheSameInEveryLocale() throws IOException, InterruptedException {
        for (String format : List.of("text", "json", "csv")) {
            String command = "rank topologies/dispatch.graphml --from Yasinia --format " + format;
            assertThat(run("-Duser.language=tr -Duser.country=TR -Dfile.encoding=US-ASCII", command))
                    .isEqualTo(Outcome.of(command));
        }
    }

    @Test
    void aNetworkTooWideForTheHeapStopsTheExactMethodCleanly() throws IOException, InterruptedException {
        Path grid = GraphMlText.write(Networks.grid(18, 18), folder.resolve("wide.graphml"));
        for (String command : List.of("analyze", "rank", "matrix")) {
            Outcome outcome =
                    run("-Xmx48m", command + " " + grid + " --from 0 --to 323 --time-limit 600 --method frontier");
            assertThat(outcome.status()).isEqualTo(ExitStatus.LIMIT);
            assertThat(outcome.err()).contains("too wide", "-Xmx").hasLineCount(1);
            assertThat(outcome.out()).isEmpty();
        }
    }

    @Test
    void withNoDisplayTheWindowPointsToPicturesAndReports() throws IOException, InterruptedException {
        Outcome outcome = run("-Djava.awt.headless=true", "view topologies/bridge.graphml");
        assertThat(outcome.status()).isEqualTo(ExitStatus.WRONG_INPUT);
        assertThat(outcome.err())
                .contains("no display", "weaklink draw", "weaklink report")
                .hasLineCount(1);
    }

    @Test
    void autoAnswersInAHeapThatNoExactSweepFits() throws IOException, InterruptedException {
        Path grid = GraphMlText.write(Networks.grid(12, 12), folder.resolve("wide.graphml"));
        for (String command : List.of("analyze", "rank")) {
            Outcome outcome = run(
                    "-Xmx32m",
                    command + " " + grid + " --from 0 --to 143 --link-availability 0.9 --samples 1000 --format json");
            assertThat(outcome.err()).isEmpty();
            assertThat(outcome.json().get("exact").asBoolean()).isFalse();
            assertThat(0.0243383697296)
                    .isBetween(
                            outcome.json().at("/bounds/lower").asDouble(),
                            outcome.json().at("/bounds/upper").asDouble());
        }
    }

    /** Java treats this signal as it does Ctrl-C, which a process in the background may be made to ignore. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalToStopPrintsTheBestIntervalSoFar() throws IOException, InterruptedException {
        Path grid = GraphMlText.write(Networks.grid(30, 30), folder.resolve("wide.graphml"));
        Process process =
                start("-Xmx256m", "analyze " + grid + " --from 0 --to 899 --link-availability 0.7 --time-limit 100");
        while (process.isAlive()
                && process.info().totalCpuDuration().orElseThrow().toSeconds() < 4) {
            Thread.sleep(100);
        }
        process.destroy();
        Outcome outcome = outcomeOf(process);
        assertThat(outcome.err()).startsWith("Stopped early").hasLineCount(1);
        assertThat(outcome.words()).contains("an estimate", "Guaranteed the unreliability is from 0.");
        assertThat(outcome.status()).isEqualTo(128 + 15);
    }

    @Test
    void noLargerLimitIsSuggestedForAHopelessWidth() throws IOException, InterruptedException {
        Path grid = GraphMlText.write(Networks.grid(25, 25), folder.resolve("wider.graphml"));
        Outcome outcome = run("-Xmx48m", "analyze " + grid + " --from 0 --to 624 --time-limit 600 --method frontier");
        assertThat(outcome.status()).isEqualTo(ExitStatus.LIMIT);
        assertThat(outcome.err()).contains("memory", "unlikely to help").doesNotContain("-Xmx");
    }

    @Test
    void aFileTooLargeForTheHeapStopsCleanly() throws IOException, InterruptedException {
        Path chain = GraphMlText.write(Networks.grid(1, 100_000), folder.resolve("long.graphml"));
        Outcome outcome = run("-Xmx16m", "info " + chain);
        assertThat(outcome.status()).isEqualTo(ExitStatus.LIMIT);
        assertThat(outcome.err()).contains("-Xmx").hasLineCount(1);
    }
}
