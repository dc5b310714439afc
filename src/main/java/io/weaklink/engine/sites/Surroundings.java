package io.weaklink.engine.sites;

/**
 * All that the sites inside a merged link need to know about the rest of the network: the chances that the link's ends
 * are unserved. Each is a term of a {@link Circuit}, and is joint with one pattern of the link's groups being down.
 *
 * @param all the chance of that pattern
 * @param firstIfDown that the first end is unserved, were the link down
 * @param firstIfUp the same, were it up
 * @param both that neither end is served, which the link cannot change
 */
record Surroundings(int all, int firstIfDown, int secondIfDown, int firstIfUp, int secondIfUp, int both) {
    static final int SIZE = 6;
    static final Surroundings NONE =
            new Surroundings(Circuit.ZERO, Circuit.ZERO, Circuit.ZERO, Circuit.ZERO, Circuit.ZERO, Circuit.ZERO);

    /** Those in a row of terms, in the order of the fields. */
    static Surroundings from(int term) {
        return new Surroundings(term, term + 1, term + 2, term + 3, term + 4, term + 5);
    }

    Surroundings reversed() {
        return new Surroundings(all, secondIfDown, firstIfDown, secondIfUp, firstIfUp, both);
    }

    Surroundings plus(Surroundings other, Circuit circuit) {
        return new Surroundings(
                circuit.plus(all, other.all),
                circuit.plus(firstIfDown, other.firstIfDown),
                circuit.plus(secondIfDown, other.secondIfDown),
                circuit.plus(firstIfUp, other.firstIfUp),
                circuit.plus(secondIfUp, other.secondIfUp),
                circuit.plus(both, other.both));
    }

    /** Those of one of two parallel branches, given the other. */
    Surroundings beside(Chance branch, Circuit circuit) {
        return new Surroundings(
                all,
                branch.mix(firstIfUp, firstIfDown, circuit),
                branch.mix(secondIfUp, secondIfDown, circuit),
                firstIfUp,
                secondIfUp,
                both);
    }

    /** Those of the piece from the first end to a node in the middle, given that node and the piece beyond it. */
    Surroundings before(Chance middle, Chance beyond, Circuit circuit) {
        Chance rest = middle.and(beyond, circuit);
        return new Surroundings(
                all,
                firstIfDown,
                middle.mix(beyond.mix(secondIfDown, all, circuit), all, circuit),
                rest.mix(firstIfUp, firstIfDown, circuit),
                middle.mix(beyond.mix(both, firstIfDown, circuit), all, circuit),
                rest.mix(both, firstIfDown, circuit));
    }

    /** The chance that the second end is unserved. */
    int second(Chance link, Circuit circuit) {
        return link.mix(secondIfUp, secondIfDown, circuit);
    }
}
