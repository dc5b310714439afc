package io.weaklink.render;

import io.weaklink.analysis.Method;
import io.weaklink.analysis.Reliability;
import io.weaklink.analysis.Verdict;
import io.weaklink.failure.Measure;
import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** A direction's result in short texts, for the window, the picture and the report. */
public final class Summary {
    /** One labelled figure, and what it means. */
    public record Fact(String label, String value, String meaning) {}

    private static final String NONE = "–";

    private Summary() {}

    /** By labels alone, such as {@code Sumy → Kyiv or Lviv}. */
    public static String title(Direction direction) {
        StringJoiner targets = new StringJoiner(" or ");
        for (Node target : direction.to()) {
            targets.add(target.label());
        }
        return direction.from().label() + " → " + targets;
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
        };
    }

    /** Whether the reliability is exact, a bound or an estimate. */
    public static String certainty(Reliability result) {
        return result.assumptions().measure() == Measure.MISSION ? "lower bound if repaired" : "exact";
    }

    public static String method(Reliability result) {
        return result.method() == Method.PATHS ? "disjoint products of the paths" : "frontier sweep";
    }

    /** How the reliability and the ranking were found, for a reader who must trust them. */
    public static String methodInFull(Reliability result) {
        return "The reliability is " + certainty(result) + ", by the " + method(result)
                + ": the network is reduced, and its links are then taken one by one, keeping every way in which the "
                + "nodes at the edge of that part can be joined. One pass back gives the importance of each element. "
                + "The papers' bound treats all paths as independent; it is shown for comparison only.";
    }

    /** How many of the directions meet their requirements; empty if none has one. */
    public static String tally(List<Reliability> results) {
        long judged =
                results.stream().filter(result -> result.verdict().isPresent()).count();
        long met = results.stream()
                .filter(result -> result.verdict().equals(Optional.of(Verdict.MET)))
                .count();
        return judged == 0 ? "" : "Requirements met: " + Words.grouped(met) + " of " + Words.grouped(judged) + ".";
    }

    /** The same facts in the same order for every result under one measure. */
    public static List<Fact> facts(Reliability result) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Reliability", Words.reliability(result), "The probability R that the direction works"));
        facts.add(new Fact("This figure is", certainty(result), "Method: " + method(result)));
        OptionalDouble downtime = result.downtimeMinutesPerYear();
        facts.add(
                downtime.isPresent()
                        ? new Fact("Downtime a year", Words.duration(downtime.getAsDouble()), "On average")
                        : new Fact(
                                "Unreliability",
                                Words.probability(result.probability().not()),
                                "Q = 1 − R"));
        facts.add(new Fact(
                "Outages a year",
                result.outages().isEmpty()
                        ? NONE
                        : Words.number(result.outages().get().perYear(), 3),
                "Known if every element that can fail has an MTBF and an MTTR"));
        facts.add(new Fact(
                "Papers' bound",
                result.independentPathsBound().isEmpty()
                        ? "too many paths"
                        : "≤ "
                                + Words.probability(
                                        result.independentPathsBound().get()),
                "Takes all paths as independent, so it is too high; the verdict never rests on it"));
        facts.add(new Fact(
                "Connectivity k*",
                Words.coefficient(result.connectivity()),
                "The number of paths that share nothing, plus a fraction for the others"));
        return facts;
    }

    /** Whether a fact has nothing to say. */
    public static boolean isBlank(Fact fact) {
        return fact.value().equals(NONE);
    }

    /** The reliability, downtime and verdict in one line. */
    public static String line(Reliability result) {
        OptionalDouble downtime = result.downtimeMinutesPerYear();
        return "R = " + Words.reliability(result) + " (" + certainty(result) + ")"
                + (downtime.isPresent() ? " · down " + Words.duration(downtime.getAsDouble()) + " a year" : "")
                + (result.verdict().isPresent() ? " · " + verdict(result) : "");
    }
}
