package io.weaklink.cli.output;

import io.weaklink.analysis.Progress;
import io.weaklink.render.Words;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One line on standard error that is written over as the work goes on. Unless that is a terminal, it is silent. */
final class ProgressLine {
    private final boolean onTerminal = errorsGoToTerminal();
    private int length;

    private static String text(Progress progress) {
        String bounds = progress.bounds().upper() < 1
                ? "Q from "
                        + Words.interval(
                                progress.bounds().lower(), progress.bounds().upper()) + "; "
                : "";
        return (int) (100 * progress.fraction()) + "%  " + bounds + "Ctrl-C gives the best so far";
    }

    synchronized void show(Progress progress) {
        if (onTerminal) {
            write(text(progress));
        }
    }

    synchronized void clear() {
        if (length > 0) {
            write("");
        }
    }

    /** Blanks cover the last text, and the ^C that a terminal may have echoed after it. */
    private void write(String text) {
        System.err.print("\r" + " ".repeat(length + 2) + "\r" + text);
        System.err.flush();
        length = text.length();
    }

    /** Linux can say so of standard error itself. Elsewhere Java only knows of input and output together. */
    private static boolean errorsGoToTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasConsole();
        }
    }

    /** From Java 22 on there can be a console without a terminal, and a method to ask which. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
