package io.weaklink.cli;

import io.weaklink.cli.output.ExitStatus;
import io.weaklink.cli.startup.ClassArchive;
import io.weaklink.desktop.Launcher;
import io.weaklink.format.NetworkFiles;
import io.weaklink.render.Resources;
import io.weaklink.render.paint.Lettering;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the usual commands on a sample, so that Java loads the classes that a {@link ClassArchive} should hold. */
public final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "--version",
            "analyze --help",
            "info NET --template OUT.xlsx",
            "analyze NET --data OUT.xlsx",
            "analyze NET --from Khust --to Kyiv --format json",
            "analyze NET --from Khust --to Kyiv --method sampling --samples 10",
            "sites NET",
            "impact NET --down Khust --for 4",
            "rank NET --from Khust",
            "cuts NET --from Khust --format csv",
            "paths NET --from Khust",
            "matrix NET --from Kyiv",
            "plan NET --from Khust -o OUT.json",
            "convert OUT.json OUT.csv",
            "info OUT.csv",
            "draw NET -o OUT.png",
            "report NET -o OUT.html");

    private Rehearsal() {}

    /** Works in the folder that is named. A command that fails, as for want of fonts, only leaves classes out. */
    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Main.setUp();
        Path network = Path.of(args[0], "sample.graphml");
        Files.writeString(network, Resources.text(Launcher.class, "samples/dispatch.graphml"));
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (String command : COMMANDS) {
            String[] words = Stream.of(command.split(" ", -1))
                    .map(word -> word.equals("NET")
                            ? network.toString()
                            : word.startsWith("OUT") ? Path.of(args[0], word).toString() : word)
                    .toArray(String[]::new);
            Main.run(words, nowhere, nowhere);
        }
        if (Lettering.hasFonts()) {
            Launcher.rehearse(NetworkFiles.read(network));
        }
        System.exit(ExitStatus.DONE);
    }
}
