package io.weaklink.format;

import io.weaklink.format.disk.AtomicFile;
import io.weaklink.format.graphml.GraphMlReader;
import io.weaklink.format.graphml.GraphMlWriter;
import io.weaklink.format.json.JsonReader;
import io.weaklink.format.json.JsonWriter;
import io.weaklink.format.table.LinkList;
import io.weaklink.format.table.NetworkTable;
import io.weaklink.format.table.TableFile;
import io.weaklink.format.text.Sheet;
import io.weaklink.network.Network;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;

/** The formats that are written, each chosen by the ending of a file's name. A further {@code .gz} packs it. */
enum WrittenFormat {
    GRAPHML(GraphMlReader.FORMAT),
    JSON(JsonReader.FORMAT),
    CSV(LinkList.TEXT),
    TSV(LinkList.TEXT),
    XLSX(LinkList.WORKBOOK);

    /** What its reader calls it. */
    final String title;

    WrittenFormat(String title) {
        this.title = title;
    }

    static Optional<WrittenFormat> of(Path file) {
        String name = lowerName(file).replaceFirst("\\.gz$", "");
        for (WrittenFormat format : values()) {
            if (name.endsWith("." + format.name().toLowerCase(Locale.ROOT))) {
                return Optional.of(format);
            }
        }
        return name.endsWith(".xml") ? Optional.of(GRAPHML) : Optional.empty();
    }

    private static String lowerName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    boolean isTable() {
        return this != GRAPHML && this != JSON;
    }

    AtomicFile.Content content(Network network, Path file) {
        if (isTable()) {
            return content(new NetworkTable(network).rows(), file);
        }
        return bytes -> {
            try (Writer text =
                    new BufferedWriter(new OutputStreamWriter(packed(bytes, file), StandardCharsets.UTF_8))) {
                if (this == GRAPHML) {
                    GraphMlWriter.write(network, text);
                } else {
                    JsonWriter.write(network, text);
                }
            }
        };
    }

    AtomicFile.Content content(List<List<String>> rows, Path file) {
        return bytes -> {
            try (OutputStream out = packed(bytes, file)) {
                TableFile.write(rows, this == XLSX ? Sheet.NO_SEPARATOR : this == TSV ? '\t' : ',', out);
            }
        };
    }

    private static OutputStream packed(OutputStream bytes, Path file) throws IOException {
        return lowerName(file).endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes;
    }
}
