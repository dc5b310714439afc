package io.weaklink.render;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Change;
import io.weaklink.analysis.Comparison;
import io.weaklink.analysis.Reliability;
import io.weaklink.analysis.Sites;
import io.weaklink.analysis.Verdict;
import io.weaklink.failure.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Two networks side by side in sentences, for the terminal, the window and the report. */
public final class ComparisonWords {
    private static final int MOST_NAMES = 5;

    private ComparisonWords() {}

    /** Whether every requirement that was met still is. */
    public static Banner verdict(Comparison comparison) {
        long broken = count(comparison, outcome -> outcome.breach().isPresent());
        if (broken > 0) {
            long undecided =
                    count(comparison, outcome -> outcome.breach().equals(Optional.of(Comparison.Breach.UNDECIDED)));
            return new Banner(
                    Words.count(broken, "requirement")
                            + (broken == 1 ? " that was met no longer is" : " that were met no longer are")
                            + (undecided == 0 ? "" : " shown to be"),
                    Optional.of(undecided == broken ? Verdict.UNDECIDED : Verdict.NOT_MET));
        }
        List<Reliability> before = results(comparison, Comparison.Outcome::before);
        if (PlainFigures.count(before, Verdict.MET) == 0) {
            long gained = PlainFigures.count(results(comparison, Comparison.Outcome::after), Verdict.MET);
            return new Banner(
                    gained == 0
                            ? "No requirement was met before, so none is lost"
                            : Words.count(gained, "requirement") + (gained == 1 ? " is" : " are")
                                    + " met now, and none was before",
                    Optional.empty());
        }
        // Green would tell a reader that the new network is good enough.
        return new Banner(
                "Every requirement that was met still is",
                Reliability.allMeet(results(comparison, Comparison.Outcome::after))
                        ? Optional.of(Verdict.MET)
                        : Optional.empty());
    }

    /** The results of one of the networks, the worst first. */
    public static List<Reliability> results(
            Comparison comparison, Function<Comparison.Outcome, Optional<Reliability>> side) {
        return comparison.outcomes().stream()
                .flatMap(outcome -> side.apply(outcome).stream())
                .sorted(Comparator.comparingDouble(result -> -result.unreliability()))
                .toList();
    }

    private static long count(Comparison comparison, Predicate<Comparison.Outcome> which) {
        return comparison.outcomes().stream().filter(which).count();
    }

    /** What each outcome is: a site or a direction. */
    public static String noun(Comparison comparison) {
        return comparison.sitesAfter().isPresent() ? "site" : "direction";
    }

    /** Whether the start of each outcome is enough to name it. */
    static boolean areNamedByStart(Comparison comparison) {
        List<Reliability> after = results(comparison, Comparison.Outcome::after);
        return comparison.sitesAfter().isPresent()
                || (after.size() > 1
                        && after.size() == comparison.outcomes().size()
                        && PlainFigures.differByStart(after));
    }

    /** The old network in one line; empty if nothing was asked of it. */
    public static String before(Comparison comparison) {
        return line(comparison.sitesBefore(), results(comparison, Comparison.Outcome::before), noun(comparison));
    }

    /** The new network in one line; empty if nothing was asked of it. */
    public static String after(Comparison comparison) {
        return line(comparison.sitesAfter(), results(comparison, Comparison.Outcome::after), noun(comparison));
    }

    private static String line(Optional<Sites> sites, List<Reliability> results, String noun) {
        if (results.isEmpty()) {
            return "";
        }
        return PlainFigures.verdict(results, noun).text() + " · "
                + sites.map(all -> PlainFigures.served(all) + " of " + (all.countsUsers() ? "users" : "sites")
                                + " served · ")
                        .orElse("")
                + (results.size() > 1 ? "the worst has " : "")
                + PlainFigures.line(results.get(0));
    }

    /** Such as {@code Of 30 sites: 12 better, 1 worse, 17 the same.} */
    public static String tally(Comparison comparison) {
        if (comparison.outcomes().isEmpty()) {
            return "No direction or centre is named or saved, so only the changes are listed.";
        }
        StringJoiner parts =
                new StringJoiner(", ", "Of " + Words.count(comparison.outcomes().size(), noun(comparison)) + ": ", ".");
        for (Comparison.Trend trend : Comparison.Trend.values()) {
            long count = count(comparison, outcome -> outcome.trend() == trend);
            if (count > 0) {
                parts.add(Words.grouped(count) + " " + trend(trend));
            }
        }
        return parts.toString();
    }

    static String trend(Comparison.Trend trend) {
        return switch (trend) {
            case GAIN -> "better";
            case LOSS -> "worse";
            case SAME -> "the same";
            case UNDECIDED -> "too close to tell";
            case ADDED -> "only after";
            case REMOVED -> "only before";
        };
    }

    /** Whether the figures are exact, and what follows if they are not. */
    public static String certainty(Comparison comparison) {
        if (!comparison.isExact()) {
            return "≈ marks an estimate. A gain or a loss is claimed only where the guaranteed bounds show it.";
        }
        return Stream.of(comparison.before(), comparison.after())
                        .anyMatch(side -> side.assumptions().measure() == Measure.MISSION)
                ? "All figures are exact with no repairs on the way, else lower bounds."
                : "All figures are exact.";
    }

    /** For each way in which requirements are no longer met, who it happens to. */
    public static List<String> breaches(Comparison comparison) {
        List<String> sentences = new ArrayList<>();
        boolean byStart = areNamedByStart(comparison);
        for (Comparison.Breach breach : Comparison.Breach.values()) {
            List<String> names = comparison.outcomes().stream()
                    .filter(outcome -> outcome.breach().equals(Optional.of(breach)))
                    .map(outcome ->
                            PlainFigures.name(outcome.direction(), byStart).brief())
                    .toList();
            if (!names.isEmpty()) {
                sentences.add(lead(breach) + ": " + PlanWords.some(names, MOST_NAMES) + ".");
            }
        }
        return sentences;
    }

    private static String lead(Comparison.Breach breach) {
        return switch (breach) {
            case NOT_MET -> "Now short of the requirement that was met";
            case UNDECIDED -> "No longer shown to meet it, since it lies within the bounds";
            case GONE -> "Met before, and gone from the new network";
            case RAISED -> "Still as good as was required, but the requirement was raised and is not shown to be met";
        };
    }

    /** Such as {@code 2 links added, 5 links changed}. */
    public static String changes(Comparison comparison) {
        Map<Map.Entry<String, Change.Kind>, Integer> counts = new LinkedHashMap<>();
        for (Change change : comparison.changes()) {
            String noun = change.element()
                    .map(element -> element.kind().toString())
                    .orElse(change.direction().isPresent() ? "saved direction" : "setting");
            int count = change.element().isEmpty() && change.direction().isEmpty()
                    ? change.differences().size()
                    : 1;
            counts.merge(Map.entry(noun, change.kind()), count, Integer::sum);
        }
        StringJoiner parts = new StringJoiner(", ", "", ".")
                .setEmptyValue("The two networks have the same elements, figures and requirements.");
        counts.forEach((what, count) -> parts.add(Words.count(count, what.getKey()) + " " + what.getValue()));
        return parts.toString();
    }

    /** What a reader must not miss: figures that are unlike, and guesses. */
    public static List<String> cautions(Comparison comparison) {
        List<String> cautions = new ArrayList<>(comparison.warnings());
        cautions.addAll(ofBoth(
                comparison,
                side -> side.assumptions().assumedLinks() == 0
                        ? List.of()
                        : List.of(Words.guessed(side.assumptions()) + ".")));
        return cautions;
    }

    /** Sentences about both networks: once if they share one, else with the network that it is about. */
    public static List<String> ofBoth(Comparison comparison, Function<Analyzer, List<String>> sentences) {
        return ofBoth(sentences.apply(comparison.before()), sentences.apply(comparison.after()));
    }

    public static List<String> ofBoth(List<String> before, List<String> after) {
        return Stream.concat(
                        before.stream().map(sentence -> after.contains(sentence) ? sentence : "Before: " + sentence),
                        after.stream()
                                .filter(sentence -> !before.contains(sentence))
                                .map(sentence -> "After: " + sentence))
                .distinct()
                .toList();
    }
}
