package io.weaklink.format;

import io.weaklink.format.graphml.GraphMlWriter;
import io.weaklink.network.Network;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;

/** The formats that are written, each chosen by the ending of a file's name. */
enum Format {
    GRAPHML;

    static Optional<Format> toWrite(Path file) {
        String name = lowerName(file).replaceFirst("\\.gz$", "");
        return name.endsWith(".graphml") || name.endsWith(".xml") ? Optional.of(GRAPHML) : Optional.empty();
    }

    private static String lowerName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    void write(Network network, Path file) {
        AtomicFile.write(file, bytes -> {
            try (Writer text = new BufferedWriter(new OutputStreamWriter(
                    lowerName(file).endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes, StandardCharsets.UTF_8))) {
                GraphMlWriter.write(network, text);
            }
        });
    }
}
