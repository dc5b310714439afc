package io.weaklink.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Texts that are packed in the jar. */
public final class Resources {
    private Resources() {}

    /** The text of this name, which lies beside the class. */
    public static String text(Class<?> beside, String name) {
        try (InputStream text = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as {@code Weaklink 1.2.0}. */
    public static String version() {
        return "Weaklink " + text(Resources.class, "version.txt").strip();
    }
}
