package io.weaklink.render;

import io.weaklink.analysis.Reliability;
import io.weaklink.analysis.Sites;
import io.weaklink.analysis.Verdict;
import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Results as a manager reads them: availability in percent, downtime, and verdicts that name the target so. */
public final class PlainFigures {
    private static final int DIGITS = 3;

    private PlainFigures() {}

    /** A requirement, with all its digits. */
    public static String target(Probability required) {
        return new BigDecimal(required.toString()).movePointRight(2).toPlainString() + "%";
    }

    public static String availability(Reliability result) {
        return Summary.about(result) + Words.availability(result);
    }

    /** The least that the bounds allow, rounded down. */
    public static String atLeast(Reliability result) {
        BigDecimal lost =
                BigDecimal.valueOf(result.bounds().upper()).round(new MathContext(DIGITS, RoundingMode.CEILING));
        return BigDecimal.ONE
                        .subtract(lost)
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    /** The share of the users, or of the sites, that are served. */
    public static String served(Sites sites) {
        return SiteWords.about(sites) + SiteWords.shareServed(sites);
    }

    /** For a year; empty unless the measure has a downtime. */
    public static String downtime(Reliability result) {
        if (result.downtimeMinutesPerYear().isEmpty()) {
            return "";
        }
        return result.reliability() == 0
                ? "always"
                : Summary.about(result)
                        + Words.duration(result.downtimeMinutesPerYear().getAsDouble());
    }

    /** Such as {@code 99.95%, down 4.38 h a year}. */
    public static String line(Reliability result) {
        return availability(result)
                + (downtime(result).isEmpty() || result.reliability() == 0
                        ? ""
                        : ", down " + downtime(result) + " a year");
    }

    /** A site by its label, or a direction by its ends and any what-if. */
    public static Phrase name(Direction direction, boolean byStart) {
        return byStart
                ? new Phrase(direction.from().name(), direction.from().label())
                : new Phrase(
                        direction.toString(),
                        (Summary.title(direction) + " "
                                        + Summary.whatIf(direction).replaceFirst("^W", "w"))
                                .strip());
    }

    /** Whether they are several that differ only in their starts, which are then enough to name them. */
    public static boolean differByStart(List<Reliability> results) {
        Direction first = results.get(0).direction();
        return results.size() > 1
                && results.stream()
                                .map(result -> result.direction().from())
                                .distinct()
                                .count()
                        == results.size()
                && results.stream()
                        .map(Reliability::direction)
                        .allMatch(other -> !other.needsAll()
                                && other.to().equals(first.to())
                                && other.down().equals(first.down()));
    }

    /** Such as {@code 3 of 30 sites miss 99.95%}. The noun is for one result. */
    public static Banner verdict(List<Reliability> results, String noun) {
        Banner verdict = verdictOnSeveral(results, noun);
        long unjudged =
                results.stream().filter(result -> result.verdict().isEmpty()).count();
        if (verdict.tone().isPresent() && results.size() == 1) {
            return new Banner(
                    ofOne(
                            verdict.tone().get(),
                            target(results.get(0).direction().requirement().orElseThrow())),
                    verdict.tone());
        }
        return verdict.tone().isEmpty() || unjudged == 0
                ? verdict
                : new Banner(
                        verdict.text() + " (" + Words.grouped(unjudged) + " more with no requirement)", verdict.tone());
    }

    /** It counts them even if there is one, and passes over those with no requirement. */
    static Banner verdictOnSeveral(List<Reliability> results, String noun) {
        List<Reliability> judged =
                results.stream().filter(result -> result.verdict().isPresent()).toList();
        if (judged.isEmpty()) {
            return new Banner("No requirement is set", Optional.empty());
        }
        Set<Probability> required = judged.stream()
                .map(result -> result.direction().requirement().orElseThrow())
                .collect(Collectors.toSet());
        String what = required.size() == 1 ? target(required.iterator().next()) : "their requirements";
        long failing = count(judged, Verdict.NOT_MET);
        long undecided = count(judged, Verdict.UNDECIDED);
        Verdict worst = failing > 0 ? Verdict.NOT_MET : undecided > 0 ? Verdict.UNDECIDED : Verdict.MET;
        if (judged.size() == 1 && results.size() > 1 && worst != Verdict.UNDECIDED) {
            return new Banner(
                    "The one " + noun + " with a requirement " + (worst == Verdict.MET ? "meets " : "misses ") + what,
                    Optional.of(worst));
        }
        String all = Words.count(judged.size(), noun);
        String text = switch (worst) {
            case MET -> (judged.size() == 1 ? all + " meets " : "All " + all + " meet ") + what;
            case UNDECIDED -> Words.grouped(undecided) + " of " + all + " undecided on " + what;
            case NOT_MET ->
                Words.grouped(failing) + " of " + all + (failing == 1 ? " misses " : " miss ") + what
                        + (undecided > 0 ? "; " + Words.grouped(undecided) + " undecided" : "");
        };
        return new Banner(text, Optional.of(worst));
    }

    private static String ofOne(Verdict verdict, String target) {
        return switch (verdict) {
            case MET -> "Meets " + target;
            case NOT_MET -> "Does not meet " + target;
            case UNDECIDED -> "Undecided: " + target + " is within the bounds";
        };
    }

    static long count(List<Reliability> results, Verdict verdict) {
        return results.stream()
                .filter(result -> result.verdict().equals(Optional.of(verdict)))
                .count();
    }

    static Listing.Cell downtimeCell(Reliability result) {
        return Listing.Cell.of(downtime(result), result.unreliability());
    }

    static Listing.Cell verdictCell(Reliability result) {
        return Listing.Cell.of(result.verdict().map(Words::verdict).orElse(""));
    }
}
