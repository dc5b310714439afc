package io.weaklink.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** A list of promises that a release made, one a line. Lines may be added to it, and never changed or removed. */
public final class Pinned {
    private static final Path FOLDER = Path.of("src/test/resources/io/weaklink/released");

    private Pinned() {}

    public static Path file(String name) {
        return FOLDER.resolve(name);
    }

    /** Fails if a promise is broken, or a new one is not listed yet. */
    public static void assertKept(String name, Collection<String> today) throws IOException {
        Path current = Files.write(
                Files.createDirectories(Path.of("target", "released")).resolve(name), new TreeSet<>(today));
        List<String> pinned = Files.readAllLines(file(name));
        assertThat(pinned.stream().filter(line -> !today.contains(line)))
                .as("Released in %s, and gone or changed", file(name))
                .isEmpty();
        assertThat(today.stream().filter(line -> !pinned.contains(line)))
                .as("New. If they are meant to last, copy %s over %s", current, file(name))
                .isEmpty();
    }
}
