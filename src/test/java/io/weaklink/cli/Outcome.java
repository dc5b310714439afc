package io.weaklink.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;

/** What a command left behind. */
record Outcome(int status, String out, String err) {
    /** Runs a command whose arguments are separated by single spaces, in this process. */
    static Outcome of(String command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = command.isEmpty() ? new String[0] : command.split(" ");
        int status = Main.run(args, new PrintWriter(out), new PrintWriter(err));
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Runs the command with {@code --format json}. */
    static JsonNode json(String command) throws JsonProcessingException {
        return of(command + " --format json").json();
    }

    JsonNode json() throws JsonProcessingException {
        return new ObjectMapper().readTree(out);
    }

    /** The text with its wrapping and alignment taken out. */
    String words() {
        return out.replaceAll("\\s+", " ");
    }
}
