package io.weaklink.cli.output;

import io.weaklink.render.Words;
import java.io.PrintWriter;
import java.io.Writer;

/** Lines of text for a terminal. Control characters in users' names are blanked, so a name cannot steer it. */
public final class Output {
    private static final int WIDTH = 100;
    private static final int LABEL_WIDTH = 22;

    private final PrintWriter writer;

    public Output(PrintWriter writer) {
        this.writer = writer;
    }

    Writer writer() {
        return writer;
    }

    public void line(String text) {
        writer.write(Words.printable(FlagRemedies.in(text).stripTrailing()));
        writer.write('\n');
    }

    public void lines(String text) {
        text.lines().forEach(this::line);
    }

    /** A paragraph whose later lines are indented as far as the prefix of the first. */
    public void wrapped(String prefix, String text) {
        StringBuilder line = new StringBuilder(prefix);
        for (String word : FlagRemedies.in(text).split(" ", -1)) {
            if (line.length() > prefix.length() && line.length() + word.length() > WIDTH) {
                line(line.toString());
                line = new StringBuilder(" ".repeat(prefix.length()));
            }
            line.append(word).append(' ');
        }
        line(line.toString());
    }

    /** A label and its value, in two columns. */
    public void field(String label, String value) {
        wrapped("  " + label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())), value);
    }

    public void flush() {
        writer.flush();
    }
}
