package io.weaklink.network.internal;

/** The attributes that hold a link's weight, which may or may not be its availability. */
public final class Weight {
    public static final String OWN = "weight";

    /** Keeps the second weight of a link made of two opposite arcs whose weights differ. */
    public static final String OPPOSITE = "opposite_weight";

    private Weight() {}
}
