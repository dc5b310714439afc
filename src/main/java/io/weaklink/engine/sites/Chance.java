package io.weaklink.engine.sites;

/** The terms of a {@link Circuit} for the probabilities that something is up and that it is down. */
record Chance(int up, int down) {
    static final Chance NEVER = new Chance(Circuit.ZERO, Circuit.ONE);

    /** In series with an independent other. */
    Chance and(Chance other, Circuit circuit) {
        return new Chance(circuit.times(up, other.up), mix(other.down, Circuit.ONE, circuit));
    }

    /** In parallel with an independent other. */
    Chance or(Chance other, Circuit circuit) {
        return new Chance(mix(Circuit.ONE, other.up, circuit), circuit.times(down, other.down));
    }

    /** The mean of a quantity that has one value while this is up and another while it is down. */
    int mix(int ifUp, int ifDown, Circuit circuit) {
        return circuit.plus(circuit.times(up, ifUp), circuit.times(down, ifDown));
    }
}
