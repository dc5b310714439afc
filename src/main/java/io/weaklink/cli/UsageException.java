package io.weaklink.cli;

/** The command line is wrong, or does not fit the file. */
final class UsageException extends RuntimeException {
    UsageException(String message) {
        super(message);
    }
}
