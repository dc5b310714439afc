package io.weaklink.network;

/** A network, or a question about it, is wrong. The message names the element and the remedy. */
public final class NetworkException extends IllegalArgumentException {
    public NetworkException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
