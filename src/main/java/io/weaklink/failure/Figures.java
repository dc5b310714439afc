package io.weaklink.failure;

import io.weaklink.failure.internal.Quantities;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one source (a file, a table, the flags) says about how an element fails. Immutable, and free of contradictions:
 * adding a figure that is unreadable or disagrees with the others throws {@link FigureException}.
 */
public final class Figures {
    public static final Figures NONE = new Figures(new EnumMap<>(Figure.class));

    /** The MTBF of what never fails, as programs write it. */
    private static final Pattern ENDLESS = Pattern.compile("(?i)\\+?(inf|infinity|∞)");

    private final EnumMap<Figure, Given> given;

    private Figures(EnumMap<Figure, Given> given) {
        this.given = given;
    }

    public static Figures ofAvailability(double availability) {
        return NONE.with(Figure.AVAILABILITY, Double.toString(availability));
    }

    /** These figures and one more, as typed: {@code 99.9%}, {@code 30 min}. Blank text says nothing. */
    public Figures with(Figure figure, String text) {
        return with(figure, figure.toString(), text);
    }

    /** As {@link #with(Figure, String)}, for a figure that the user knows by another name. */
    public Figures with(Figure figure, String name, String text) {
        if (Quantities.plain(text).isEmpty()) {
            return this;
        }
        if (figure == Figure.MTBF && ENDLESS.matcher(text.strip()).matches()) {
            return with(Figure.FAILURE_RATE, name, "0");
        }
        Given added = Given.parse(figure, name, text.strip());
        Given earlier = given.get(figure);
        if (earlier != null && !earlier.sameAs(added)) {
            throw Consistency.contradiction(earlier, added);
        }
        EnumMap<Figure, Given> all = new EnumMap<>(given);
        all.put(figure, added);
        Consistency.check(all);
        return new Figures(all);
    }

    /** These figures with that many copies, whatever they had. */
    public Figures withCopies(int copies) {
        return only(EnumSet.complementOf(EnumSet.of(Figure.COPIES))).with(Figure.COPIES, Integer.toString(copies));
    }

    /** Those of these figures that are named. */
    public Figures only(Set<Figure> kept) {
        EnumMap<Figure, Given> some = new EnumMap<>(given);
        some.keySet().retainAll(kept);
        return new Figures(some);
    }

    /** Every figure as it was typed. */
    public Map<Figure, String> texts() {
        Map<Figure, String> texts = new EnumMap<>(Figure.class);
        given.forEach((figure, value) -> texts.put(figure, value.text()));
        return Collections.unmodifiableMap(texts);
    }

    public boolean has(Figure figure) {
        return given.containsKey(figure);
    }

    /** Whether anything here is about failures or repairs, as a length or a number of copies is not. */
    public boolean describesFailures() {
        return given.size() > (has(Figure.LENGTH_KM) ? 1 : 0) + (has(Figure.COPIES) ? 1 : 0);
    }

    /** The availability given outright, as itself or as an unavailability. */
    public Optional<Probability> availability() {
        Given stated = Consistency.availability(given);
        return stated == null ? Optional.empty() : Optional.of(stated.availability());
    }

    /** Failures an hour, given as a rate or as an MTBF. */
    public OptionalDouble failureRate() {
        return valueOf(Consistency.failures(given));
    }

    /** Repairs an hour, given as a rate or as an MTTR; infinite for an MTTR of 0. */
    public OptionalDouble repairRate() {
        return valueOf(Consistency.repairs(given));
    }

    public OptionalDouble gamma() {
        return valueOf(given.get(Figure.GAMMA));
    }

    public OptionalDouble beta() {
        return valueOf(given.get(Figure.BETA));
    }

    public OptionalDouble lengthKm() {
        return valueOf(given.get(Figure.LENGTH_KM));
    }

    /** Copies in hot standby, the element itself included. */
    public int copies() {
        return (int) valueOf(given.get(Figure.COPIES)).orElse(1);
    }

    private static OptionalDouble valueOf(@Nullable Given figure) {
        return figure == null ? OptionalDouble.empty() : OptionalDouble.of(figure.value());
    }

    /**
     * These figures over those of a later source. The first source to describe failures picks the model (a bare
     * availability, rates, or the ratios γ and β), and the later one only fills that model's gaps.
     */
    public Figures orElse(Figures later) {
        if (given.isEmpty() || later.given.isEmpty()) {
            return given.isEmpty() ? later : this;
        }
        EnumMap<Figure, Given> all = new EnumMap<>(given);
        for (Map.Entry<Figure, Given> entry : later.given.entrySet()) {
            if (!has(entry.getKey()) && (!describesFailures() || lacks(entry.getKey()))) {
                all.put(entry.getKey(), entry.getValue());
            }
        }
        return new Figures(all);
    }

    private boolean lacks(Figure figure) {
        boolean fails = failureRate().isPresent();
        boolean repaired = repairRate().isPresent();
        boolean ratioKnown = has(Figure.GAMMA) || availability().isPresent();
        boolean bare = availability().isPresent() && !fails && !repaired && !has(Figure.GAMMA);
        return switch (figure) {
            case AVAILABILITY, UNAVAILABILITY -> false;
            case MTBF, FAILURE_RATE -> repaired && !fails && !ratioKnown;
            case MTTR, REPAIR_RATE -> fails && !repaired && !ratioKnown;
            case GAMMA -> !fails && !repaired && !ratioKnown;
            case BETA -> !bare;
            case LENGTH_KM, COPIES -> true;
        };
    }

    /** Figures are equal if they say the same, however it was typed. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Figures that
                && availability().equals(that.availability())
                && failureRate().equals(that.failureRate())
                && repairRate().equals(that.repairRate())
                && gamma().equals(that.gamma())
                && beta().equals(that.beta())
                && lengthKm().equals(that.lengthKm())
                && copies() == that.copies();
    }

    @Override
    public int hashCode() {
        return 31 * availability().hashCode() + failureRate().hashCode();
    }

    /** Such as {@code mtbf 5 y, mttr 4 h}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<Figure, Given> entry : given.entrySet()) {
            text.append(text.length() == 0 ? "" : ", ")
                    .append(entry.getKey())
                    .append(' ')
                    .append(entry.getValue().text());
        }
        return given.isEmpty() ? "no figures" : text.toString();
    }
}
