package io.weaklink.failure;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** How much redundancy a chain of equal elements needs to reach a target (Borysova, Zakora and Feshchenko). */
public final class Redundancy {
    private final Probability element;
    private final int series;
    private final Probability target;

    private Redundancy(Probability element, int series, Probability target) {
        this.element = element;
        this.series = series;
        this.target = target;
    }

    /** For {@code series} elements of the given availability, all of which must work. */
    public static Redundancy of(Probability element, int series, Probability target) {
        if (series < 1) {
            throw new FigureException("series " + series + ". Write a whole number, 1 or more.");
        }
        return new Redundancy(element, series, target);
    }

    /** The availability that each element would need without copies. */
    public Probability neededAvailability() {
        return target.power(1.0 / series);
    }

    /** The multiplicity m, not rounded; empty if no number of copies reaches the target. */
    public OptionalDouble multiplicity() {
        if (element.complement() == 0 || target.value() == 0) {
            return OptionalDouble.of(0);
        }
        double ratio = neededAvailability().not().log() / element.not().log();
        return ratio >= 0 && ratio < Integer.MAX_VALUE ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }

    /** The fewest copies of each element that reach the target. */
    public OptionalInt copies() {
        if (multiplicity().isEmpty()) {
            return OptionalInt.empty();
        }
        int roundedUp = Math.max(1, (int) Math.ceil(multiplicity().getAsDouble()));
        // A multiplicity that is whole but for rounding error must not cost one copy more.
        boolean oneFewerDoes = roundedUp > 1 && chainWith(roundedUp - 1).meets(target);
        return OptionalInt.of(oneFewerDoes ? roundedUp - 1 : roundedUp);
    }

    /** The chain's reliability with {@link #copies} of each element. */
    public Optional<Probability> reached() {
        OptionalInt copies = copies();
        return copies.isEmpty() ? Optional.empty() : Optional.of(chainWith(copies.getAsInt()));
    }

    /** The chain's reliability with that many copies of each element. */
    public Probability chainWith(int copies) {
        return element.anyOf(copies).power(series);
    }
}
