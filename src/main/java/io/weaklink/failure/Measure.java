package io.weaklink.failure;

import io.weaklink.failure.internal.Names;
import java.util.Locale;

/**
 * What "the element works" means. Each measure is a function of γ, the failure rate over the repair rate, and β, the
 * failure rate times the time, for an element that works at time 0.
 */
public enum Measure {
    /** Up at a random moment, in the long run. */
    STEADY,
    /** Up at a given time: the point availability P₀. */
    INSTANT,
    /** Operational readiness: P₀ times the steady figure. */
    READINESS,
    /** Up when called on, and stays up for the given time. */
    MISSION,
    /** Has not failed by the given time. */
    NO_REPAIR;

    /** Reads a measure's name in any letter case. */
    public static Measure parse(String text) {
        for (Measure measure : values()) {
            if (Names.same(measure.name(), text)) {
                return measure;
            }
        }
        throw new FigureException(
                "measure \"" + text + "\", which is unknown. Write steady, instant, readiness, mission or no-repair.");
    }

    public boolean needsRepairs() {
        return this != NO_REPAIR;
    }

    public boolean needsTime() {
        return this != STEADY;
    }

    /** One element's availability. A ratio that the measure does not need is ignored. */
    public Probability availability(double gamma, double beta) {
        double cycle = 1 + gamma;
        return switch (this) {
            case STEADY -> Probability.of(1 / cycle, gamma / cycle);
            case INSTANT -> {
                double decay = gamma == 0 ? 0 : cycle * beta / gamma;
                yield Probability.of((1 + gamma * Math.exp(-decay)) / cycle, gamma * (0 - Math.expm1(-decay)) / cycle);
            }
            case READINESS -> alsoSteady(INSTANT.availability(gamma, beta), gamma);
            case MISSION -> alsoSteady(NO_REPAIR.availability(gamma, beta), gamma);
            case NO_REPAIR -> Probability.of(Math.exp(-beta), 0 - Math.expm1(-beta));
        };
    }

    private static Probability alsoSteady(Probability other, double gamma) {
        return Probability.of(other.value() / (1 + gamma), (gamma + other.complement()) / (1 + gamma));
    }

    /** The name used in files, flags and JSON, such as {@code no-repair}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
