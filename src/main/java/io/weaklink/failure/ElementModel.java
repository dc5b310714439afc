package io.weaklink.failure;

import io.weaklink.failure.internal.Quantities;
import io.weaklink.remedy.Remedy;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One repairable element with two states and constant rates (Borysova, Zakora and Feshchenko), and its copies in hot
 * standby. Of the failure rate, the repair rate and their ratio γ, any two give the third.
 */
public final class ElementModel {
    private final Figures figures;
    private final OptionalDouble hours;

    private ElementModel(Figures figures, OptionalDouble hours) {
        this.figures = figures;
        this.hours = hours;
    }

    /** An element with no time given; only its own β can then serve the measures that need one. */
    public static ElementModel of(Figures figures) {
        return new ElementModel(figures, OptionalDouble.empty());
    }

    /** The same element, that many hours after it was seen working. */
    public ElementModel at(double time) {
        if (!(time >= 0) || Double.isInfinite(time)) {
            throw new FigureException("time " + time + ". Write a number of hours, 0 or more.");
        }
        return new ElementModel(figures, OptionalDouble.of(time));
    }

    /** The failure rate of a cable, per hour. */
    public static double cableFailureRate(double lengthKm, double cutsPer1000KmYear) {
        return cutsPer1000KmYear * lengthKm / 1000 / Quantities.HOURS_PER_YEAR;
    }

    /** Failures an hour of one copy while it works. */
    public OptionalDouble failureRate() {
        if (figures.failureRate().isPresent() || figures.repairRate().isEmpty()) {
            return figures.failureRate();
        }
        return finite(gamma().orElse(Double.NaN) * figures.repairRate().getAsDouble());
    }

    public OptionalDouble gamma() {
        double failures = figures.failureRate().orElse(Double.NaN);
        OptionalDouble ofRates =
                finite(failures == 0 ? 0 : failures / figures.repairRate().orElse(Double.NaN));
        if (ofRates.isPresent() || figures.gamma().isPresent()) {
            return ofRates.isPresent() ? ofRates : figures.gamma();
        }
        Optional<Probability> stated = figures.availability();
        return stated.isEmpty()
                ? OptionalDouble.empty()
                : finite(stated.get().complement() / stated.get().value());
    }

    public OptionalDouble beta() {
        OptionalDouble ofTime = finite(failureRate().orElse(Double.NaN) * hours.orElse(Double.NaN));
        if (ofTime.isEmpty()) {
            return figures.beta();
        }
        if (figures.beta().isPresent() && !Consistency.close(figures.beta().getAsDouble(), ofTime.getAsDouble())) {
            throw new FigureException("beta " + figures.beta().getAsDouble()
                    + ", which contradicts its failure rate times the time. Give the time or beta, not both.");
        }
        return ofTime;
    }

    private static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Whether the figures are an availability and no more, which is then the same under every measure. */
    public boolean isBare() {
        return figures.availability().isPresent()
                && (gamma().isEmpty()
                        || (failureRate().isEmpty() && !figures.has(Figure.GAMMA) && !figures.has(Figure.BETA)));
    }

    /** The availability with all copies; throws {@link FigureException} if the measure needs a missing figure. */
    public Probability availability(Measure measure) {
        return ofOneCopy(measure).anyOf(figures.copies());
    }

    /** As {@link #availability}, for one copy alone. */
    public Probability ofOneCopy(Measure measure) {
        boolean hasBothRates =
                figures.failureRate().isPresent() && figures.repairRate().isPresent();
        if (isBare() || (measure == Measure.STEADY && figures.availability().isPresent() && !hasBothRates)) {
            return figures.availability().orElseThrow();
        }
        OptionalDouble gamma = gamma();
        OptionalDouble beta = measure.needsTime() ? beta() : OptionalDouble.of(0);
        if (gamma.isEmpty()
                && (measure.needsRepairs() || (beta.isEmpty() && failureRate().isEmpty()))) {
            throw new FigureException(figures + missingRatio(measure));
        }
        if (beta.isEmpty()) {
            throw new FigureException(figures + ", and the measure " + measure + " needs "
                    + (failureRate().isPresent() ? "a time. " + Remedy.GIVE_TIME : "beta. " + Remedy.GIVE_BETA));
        }
        return measure.availability(gamma.orElse(0), beta.getAsDouble());
    }

    private String missingRatio(Measure measure) {
        if (failureRate().isPresent()) {
            return " but no MTTR, which the measure " + measure + " needs. Add mttr, or use the measure no-repair.";
        }
        return figures.repairRate().isPresent()
                ? " but no MTBF. Add mtbf or failure_rate."
                : " but no gamma, which the measure " + measure + " needs. " + Remedy.GIVE_GAMMA;
    }

    /** How often an hour, in the long run, the last working copy fails; empty if the figures have no rates. */
    public OptionalDouble outagesPerHour() {
        if (failureRate().isEmpty() || gamma().isEmpty()) {
            return OptionalDouble.empty();
        }
        Probability one = ofOneCopy(Measure.STEADY);
        int copies = figures.copies();
        double oneLeft = copies * one.value() * Math.pow(one.complement(), copies - 1);
        return OptionalDouble.of(oneLeft * failureRate().getAsDouble());
    }
}
