package io.weaklink.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The public networks and their right answers, which live beside the checkout and are not part of it. */
public final class Shared {
    private static final Path FOLDER = Path.of("..", "shared");

    private Shared() {}

    /** Skips the calling test if the folder is absent. */
    public static Path file(String name) {
        assumeTrue(Files.isDirectory(FOLDER), "The reference corpus is not at " + FOLDER);
        return FOLDER.resolve(name);
    }

    /** The cells of a TSV file's rows, without its header. */
    public static List<String[]> rows(String name) throws IOException {
        return Files.readAllLines(file(name)).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
    }
}
