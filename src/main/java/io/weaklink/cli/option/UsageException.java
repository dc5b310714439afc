package io.weaklink.cli.option;

/** The command line is wrong, or does not fit the file. */
public final class UsageException extends RuntimeException {
    public UsageException(String message) {
        super(message);
    }
}
