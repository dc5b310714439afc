package io.weaklink.render;

import io.weaklink.analysis.Bounds;
import io.weaklink.analysis.Reliability;
import io.weaklink.analysis.Verdict;
import io.weaklink.failure.Measure;
import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Element;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A direction's result in short texts, for the window, the picture and the report. */
public final class Summary {
    /** One labelled figure, and what it means. */
    public record Fact(String label, String value, String meaning) {}

    private static final String NONE = "–";

    private Summary() {}

    /** By labels alone, such as {@code Sumy → Kyiv or Lviv}. */
    public static String title(Direction direction) {
        List<Element> targets = List.copyOf(direction.to());
        return direction.from().label() + " → "
                + (direction.needsAll() ? "all of " + Words.names(targets, ", ") : Words.names(targets, " or "));
    }

    /** Such as {@code With link A–B down}; empty if nothing is. */
    public static String whatIf(Direction direction) {
        return direction.down().isEmpty() ? "" : "With " + Words.names(direction.down(), " and ") + " down";
    }

    public static String verdict(Reliability result) {
        Optional<Probability> requirement = result.direction().requirement();
        if (requirement.isEmpty()) {
            return "No requirement is set";
        }
        return switch (result.verdict().orElseThrow()) {
            case MET -> "Meets " + requirement.get();
            case NOT_MET -> "Does not meet " + requirement.get();
            case UNDECIDED -> "Undecided: " + requirement.get() + " is within the bounds";
        };
    }

    /** Whether the reliability is exact, a bound or an estimate. */
    public static String certainty(Reliability result) {
        boolean mission = result.assumptions().measure() == Measure.MISSION;
        if (result.isExact()) {
            return mission ? "a lower bound if repaired" : "exact";
        }
        return mission ? "an estimated lower bound" : "an estimate";
    }

    public static String method(Reliability result) {
        return switch (result.method()) {
            case PATHS -> "disjoint products of the paths";
            case AUTO, FRONTIER -> "frontier sweep";
            case BOUNDS -> "bounds from pruned sweeps";
            case SAMPLING -> "bounds from pruned sweeps, and sampling between them";
        };
    }

    /** How the reliability and the ranking were found, for a reader who must trust them. */
    public static String methodInFull(Reliability result) {
        String sweep = "The network is reduced, and its links are taken one by one, keeping every way in which the "
                + "nodes at the edge of that part can be joined. ";
        if (result.isExact()) {
            return "The reliability is " + certainty(result) + ", by the " + method(result) + ". " + sweep
                    + "One pass back gives the importance of each element.";
        }
        return "The reliability is " + certainty(result) + ", by " + method(result) + ". " + sweep
                + "Here there are too many ways, so the unlikely ones are left undecided, which gives the guaranteed "
                + "bounds; the verdict rests on those alone. The weak links are estimates"
                + result.estimate()
                        .map(estimate ->
                                " from " + Words.count(estimate.samples(), "sample") + " with seed " + estimate.seed())
                        .orElse("")
                + ", but the single points of failure and the cuts are exact.";
    }

    /** How many of the directions meet their requirements; empty if none has one. */
    public static String tally(List<Reliability> results) {
        List<Verdict> verdicts = new ArrayList<>();
        for (Reliability result : results) {
            result.verdict().ifPresent(verdicts::add);
        }
        int undecided = Collections.frequency(verdicts, Verdict.UNDECIDED);
        return verdicts.isEmpty()
                ? ""
                : "Requirements met: " + Words.grouped(Collections.frequency(verdicts, Verdict.MET)) + " of "
                        + Words.grouped(verdicts.size())
                        + (undecided > 0 ? "; undecided: " + Words.grouped(undecided) : "") + ".";
    }

    /** The same facts in the same order for every result under one measure. */
    public static List<Fact> facts(Reliability result) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Reliability",
                about(result) + Words.reliability(result),
                "The probability R that the direction works"));
        facts.add(new Fact("This figure is", certainty(result), "Method: " + method(result)));
        Bounds bounds = result.bounds();
        facts.add(new Fact("R is at least", result.isExact() ? NONE : Words.atLeast(bounds), "Guaranteed"));
        facts.add(new Fact("R is at most", result.isExact() ? NONE : Words.atMost(bounds), "Guaranteed"));
        OptionalDouble downtime = result.downtimeMinutesPerYear();
        String about = about(result);
        facts.add(
                downtime.isPresent()
                        ? new Fact("Downtime a year", about + Words.duration(downtime.getAsDouble()), "On average")
                        : new Fact(
                                "Unreliability",
                                about + Words.probability(result.probability().not()),
                                "Q = 1 − R"));
        facts.add(new Fact(
                "Outages a year",
                result.outages().isEmpty()
                        ? NONE
                        : about + Words.number(result.outages().get().perYear(), 3),
                "From the elements' failure and repair rates"));
        boolean hasPaths = !result.direction().needsAll();
        facts.add(new Fact(
                "Independent paths",
                result.independentPathsBound().isPresent()
                        ? "≤ "
                                + Words.probability(
                                        result.independentPathsBound().get())
                        : hasPaths ? "too many paths" : NONE,
                "The papers' upper bound, which pretends that paths share nothing; the verdict never rests on it"));
        facts.add(new Fact(
                "Connectivity k*",
                hasPaths ? Words.coefficient(result.connectivity()) : NONE,
                "The number of paths that share nothing, plus a fraction for the others"));
        return facts;
    }

    /** What goes before every figure of the result. */
    static String about(Reliability result) {
        return result.isExact() ? "" : "≈ ";
    }

    /** Whether a fact has nothing to say. */
    public static boolean isBlank(Fact fact) {
        return fact.value().equals(NONE);
    }

    /** The reliability, downtime and verdict in one line. */
    public static String line(Reliability result) {
        OptionalDouble downtime = result.downtimeMinutesPerYear();
        String bounds = result.isExact()
                ? ""
                : ", surely " + Words.atLeast(result.bounds()) + " to " + Words.atMost(result.bounds());
        return (result.isExact() ? "R = " : "R ≈ ") + Words.reliability(result) + " (" + certainty(result) + bounds
                + ")"
                + (downtime.isPresent()
                        ? " · down " + about(result) + Words.duration(downtime.getAsDouble()) + " a year"
                        : "")
                + (result.verdict().isPresent() ? " · " + verdict(result) : "");
    }
}
