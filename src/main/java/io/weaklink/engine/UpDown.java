package io.weaklink.engine;

/** The probabilities that something works and that it does not. Each is a sum of products, never a difference. */
public record UpDown(double up, double down) {
    public static final UpDown SURE = new UpDown(1, 0);
    public static final UpDown NEVER = new UpDown(0, 1);

    /** Bounds are moved outward by this share, which is more than rounding can have moved them inward. */
    public static final double ROUNDING = 1e-11;

    /** This and an independent other, in series. */
    public UpDown and(UpDown other) {
        return balanced(up * other.up, down + up * other.down);
    }

    /** This and an independent other, in parallel. */
    public UpDown or(UpDown other) {
        return balanced(up + down * other.up, down * other.down);
    }

    /** Keeps the smaller of the two and derives the other from it, so that rounding does not build up along a chain. */
    static UpDown balanced(double up, double down) {
        return up < down ? new UpDown(up, 1 - up) : new UpDown(1 - down, down);
    }
}
