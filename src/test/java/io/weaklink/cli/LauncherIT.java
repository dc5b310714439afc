package io.weaklink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.cli.output.ExitStatus;
import io.weaklink.testing.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The zip as a user unpacks it, in a folder with spaces in its name. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private Installation installed;

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        installed = Installation.in(folder.resolve("my programs"), folder.resolve("home"));
        Files.copy(
                installed.folder().resolve("topologies/bridge.graphml"),
                installed.home().resolve("my map.graphml"));
    }

    @Test
    void itRunsThroughAChainOfLinksAndKeepsArgumentsAndStatus() throws IOException, InterruptedException {
        Installation.Printed printed = installed.run("""
                mkdir 'a b' && ln -s "$(command -v weaklink)" 'a b/first' && ln -s first 'a b/second'
                cp 'my map.graphml' 'мапа *.graphml'
                'a b/second' analyze 'мапа *.graphml'
                """);
        assertThat(printed.text()).startsWith("мапа *.graphml: 4 nodes").contains("0.9649345");
        assertThat(printed.status()).isEqualTo(ExitStatus.NOT_MET);
    }

    @Test
    void laterRunsLoadOurClassesFromTheArchiveAndAStaleOneIsReplacedInSilence()
            throws IOException, InterruptedException {
        Installation.Printed printed = installed.run("""
                unset WEAKLINK_CACHE
                source_of_main() {
                  JAVA_OPTS=-Xlog:class+load:file=loaded weaklink --version >>printed 2>&1
                  grep -o 'cli.Main source: [a-z]*' loaded
                }
                until_shared() {
                  for try in $(seq 100); do source_of_main | grep shared && return; sleep 1; done
                }
                source_of_main
                until_shared
                touch -t 203001010000 "$(dirname "$(command -v weaklink)")/../lib/weaklink.jar"
                source_of_main
                until_shared
                while ls .cache/weaklink | grep -q scratch; do sleep 1; done
                sort -u printed
                """);
        assertThat(printed.text().lines())
                .containsExactly(
                        "cli.Main source: file",
                        "cli.Main source: shared",
                        "cli.Main source: file",
                        "cli.Main source: shared",
                        Outcome.of("--version").out().strip());
    }

    @Test
    void aCacheThatCannotBeWrittenChangesNothing() throws IOException, InterruptedException {
        assertThat(installed.run("WEAKLINK_CACHE='my map.graphml/cache' weaklink --version"))
                .isEqualTo(new Installation.Printed(
                        ExitStatus.DONE, Outcome.of("--version").out()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JAVA_HOME=/no/such/java weaklink | has no bin/java
            JAVA_HOME=old weaklink           | needs Java 17 or later
            cp "$(command -v weaklink)" old; old/weaklink | Keep the unzipped folder whole
            """)
    void aBrokenInstallationIsExplained(String script, String message) throws IOException, InterruptedException {
        Installation.Printed printed = installed.run("""
                mkdir -p old/bin && echo 'echo openjdk version \\"11.0.2\\"' >old/bin/java && chmod +x old/bin/java
                """ + script);
        assertThat(printed.text()).contains(message).hasLineCount(1);
        assertThat(printed.status()).isEqualTo(ExitStatus.WRONG_INPUT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ana                   | analyze
            plan --sugg           | --suggest-links
            analyze --measure mi  | mission
            analyze my            | my map.graphml
            rank --data my        | my map.graphml
            """)
    void theShellCompletesCommandsFlagsChoicesAndFiles(String typed, String offered)
            throws IOException, InterruptedException {
        Installation.Printed printed = installed.run("""
                source '%s/completion/weaklink.bash'
                COMP_LINE='weaklink %s'
                COMP_WORDS=($COMP_LINE)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_weaklink 2>/dev/null
                echo "${COMPREPLY[@]}"
                """.formatted(installed.folder(), typed));
        assertThat(printed.text().strip()).isEqualTo(offered);
    }
}
