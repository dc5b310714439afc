package io.weaklink.format;

import java.nio.file.Path;

/** A file cannot be read or written, or is wrong. The message names the file, the place and the remedy. */
public final class NetworkFileException extends RuntimeException {
    private static final int LONGEST_PROBLEM = 2000;

    public NetworkFileException(Path file, String problem) {
        this(file, "", problem);
    }

    /** With a place in the file, such as {@code line 4} or {@code sheet Links, row 4}. */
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
