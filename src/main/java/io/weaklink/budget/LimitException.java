package io.weaklink.budget;

/** A limit stopped the work before there was anything to report. */
public final class LimitException extends RuntimeException {
    /** Which limit it was. */
    public enum Limit {
        TIME,
        MEMORY,
        /** A size that more time or memory would not overcome. */
        SIZE,
        CANCELLED
    }

    private final Limit limit;
    private final boolean hopeless;

    public LimitException(Limit limit, String message) {
        this(limit, message, limit == Limit.SIZE);
    }

    public LimitException(Limit limit, String message, boolean hopeless) {
        super(message);
        this.limit = limit;
        this.hopeless = hopeless;
    }

    public Limit limit() {
        return limit;
    }

    /** Whether more time or memory is unlikely to help. */
    public boolean isHopeless() {
        return hopeless;
    }
}
