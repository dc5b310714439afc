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

    public LimitException(Limit limit, String message) {
        super(message);
        this.limit = limit;
    }

    public static LimitException outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new LimitException(Limit.MEMORY, "the " + megabytes + " MB of memory that Java may use ran out");
    }

    public Limit limit() {
        return limit;
    }

    /** The same limit, with what was being attempted put before the message. */
    public LimitException during(String attempt) {
        return new LimitException(limit, attempt + ": " + getMessage());
    }
}
