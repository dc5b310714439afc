package io.weaklink.format;

import io.weaklink.network.Network;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The target for Jazzer. Any bytes must be refused with a message, or give a network that our own formats give back.
 * Bytes that begin with XL are the sheet of a workbook, and those with DT a table of figures.
 */
public final class ReaderFuzzing {
    private static Path folder;
    private static Network map;

    private ReaderFuzzing() {}

    public static void fuzzerInitialize() throws IOException {
        folder = Files.createTempDirectory("weaklink");
        map = Samples.read(folder, Samples.text("bridge.csv"));
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        String text = new String(bytes, StandardCharsets.UTF_8);
        Path file = folder.resolve("map");
        Network network;
        try {
            if (text.startsWith("DT")) {
                network = NetworkFiles.withData(map, Files.writeString(file, text.substring(2)), ReadOptions.DEFAULT);
            } else {
                byte[] content =
                        text.startsWith("XL") ? Workbooks.zip(Workbooks.parts("Links", text.substring(2))) : bytes;
                network = NetworkFiles.read(Files.write(file, content));
            }
        } catch (NetworkFileException refused) {
            return;
        }
        Path saved = folder.resolve(bytes.length % 2 == 0 ? "saved.graphml" : "saved.json");
        NetworkFiles.write(network, saved);
        Network again = NetworkFiles.read(saved);
        if (!Samples.links(again).equals(Samples.links(network))) {
            throw new AssertionError(saved + " has other links");
        }
    }
}
