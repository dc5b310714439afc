package io.weaklink.format;

import java.nio.file.Path;

/** A file cannot be read or written, or is wrong. The message names the file, the place and the remedy. */
public final class NetworkFileException extends RuntimeException {
    /** Stands for the line of a mistake that has no one place. */
    public static final int NO_LINE = 0;

    private static final int LONGEST_PROBLEM = 2000;

    public NetworkFileException(Path file, int line, String problem) {
        this(file, line > NO_LINE ? "line " + line : "", problem);
    }

    public NetworkFileException(Path file, String problem) {
        this(file, NO_LINE, problem);
    }

    /** For a place that is not a line, such as {@code sheet Links, row 4}. */
    public NetworkFileException(Path file, String place, String problem) {
        super(file + (place.isEmpty() ? "" : ", " + place) + ": " + shortened(problem));
    }

    /** A problem may quote any amount of a damaged file. Its two ends say what is wrong and what to do. */
    private static String shortened(String problem) {
        int kept = LONGEST_PROBLEM / 8;
        return problem.length() <= LONGEST_PROBLEM
                ? problem
                : problem.substring(0, kept) + " … " + problem.substring(problem.length() - kept);
    }
}
