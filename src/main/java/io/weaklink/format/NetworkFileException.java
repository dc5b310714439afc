package io.weaklink.format;

import java.nio.file.Path;

/** A file cannot be read, or is wrong. The message names the file, the place and the remedy. */
public final class NetworkFileException extends RuntimeException {
    /** Stands for the line of a mistake that has no one place. */
    public static final int NO_LINE = 0;

    public NetworkFileException(Path file, int line, String problem) {
        super(file + (line > NO_LINE ? ", line " + line : "") + ": " + problem);
    }

    public NetworkFileException(Path file, String problem) {
        this(file, NO_LINE, problem);
    }
}
