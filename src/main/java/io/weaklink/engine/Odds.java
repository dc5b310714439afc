package io.weaklink.engine;

/** The probabilities that something works and that it does not. Each is a sum of products, never a difference. */
public record Odds(double up, double down) {
    public static final Odds SURE = new Odds(1, 0);
    public static final Odds NEVER = new Odds(0, 1);

    /** Bounds are moved outward by this share, which is more than rounding can have moved them inward. */
    public static final double ROUNDING = 1e-11;

    /** This and an independent other, in series. */
    public Odds and(Odds other) {
        return balanced(up * other.up, down + up * other.down);
    }

    /** This and an independent other, in parallel. */
    public Odds or(Odds other) {
        return balanced(up + down * other.up, down * other.down);
    }

    /** Takes the larger from the smaller, so that rounding does not build up along a chain. */
    static Odds balanced(double up, double down) {
        return up < down ? new Odds(up, 1 - up) : new Odds(1 - down, down);
    }
}
