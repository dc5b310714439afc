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

    LimitException(Limit limit, String message, boolean hopeless) {
        super(message);
        this.limit = limit;
        this.hopeless = hopeless;
    }

    public static LimitException outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new LimitException(Limit.MEMORY, "the " + megabytes + " MB of memory that Java may use ran out");
    }

    public Limit limit() {
        return limit;
    }

    /** Throws this again if the work was cancelled. After any other limit, a lesser answer is still wanted. */
    public void rethrowIfCancelled() {
        if (limit == Limit.CANCELLED) {
            throw this;
        }
    }

    /** Whether more time or memory is unlikely to help. */
    public boolean isHopeless() {
        return hopeless;
    }

    /** The same limit, marked as one that is not worth raising, with advice after the message. */
    public LimitException hopeless(String advice) {
        return new LimitException(limit, getMessage() + ". " + advice, true);
    }

    /** The same limit, with what was being attempted put before the message. */
    public LimitException during(String attempt) {
        return new LimitException(limit, attempt + ": " + getMessage(), hopeless);
    }
}
