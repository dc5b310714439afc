package io.weaklink.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the packaged jar, on the Java that runs the benchmark. */
record Weaklink(Path folder) {
    private static final int ROUNDS = 7;

    List<String> command(Case question, String command, String... moreFlags) {
        List<String> line = command(question.heap(), question.arguments(command));
        line.addAll(List.of(moreFlags));
        return line;
    }

    List<String> command(String heap, List<String> arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> line = new ArrayList<>(List.of(java, "-Xmx" + heap, "-jar", "target/weaklink.jar"));
        line.addAll(arguments);
        return line;
    }

    /** The same question to the self-contained application in that folder. */
    static List<String> inApplication(Path application, Case question, String command, String... moreFlags) {
        List<String> line = new ArrayList<>(List.of("env", "JAVA_OPTS=-Xmx" + question.heap()));
        line.add(application.resolve("bin/weaklink").toString());
        line.addAll(question.arguments(command));
        line.addAll(List.of(moreFlags));
        return line;
    }

    /** The median run of each command. They take turns, so that a slow spell of the machine hits all alike. */
    List<Run> medians(List<List<String>> commands) throws IOException, InterruptedException {
        List<List<Run>> runs = new ArrayList<>();
        commands.forEach(command -> runs.add(new ArrayList<>()));
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < commands.size(); i++) {
                runs.get(i).add(once(commands.get(i)));
            }
        }
        return runs.stream().map(Run::median).toList();
    }

    Run once(List<String> command) throws IOException, InterruptedException {
        Run run = Run.of(command, false, folder);
        if (run.status() != 0) {
            throw new IllegalStateException(command + " failed: " + run.output());
        }
        return run;
    }

    static JsonNode json(Run run) throws IOException {
        return new ObjectMapper().readTree(run.output());
    }
}
