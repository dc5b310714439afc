package io.weaklink.failure;

/**
 * A figure is unreadable, out of range, contradictory or missing. The message continues the words "the element has",
 * so that a caller can put the element's name before it.
 */
public final class FigureException extends IllegalArgumentException {
    public FigureException(String message) {
        super(message);
    }
}
