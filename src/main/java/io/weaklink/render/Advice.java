package io.weaklink.render;

import io.weaklink.analysis.Ranking;
import io.weaklink.analysis.Verdict;
import java.util.Optional;

/** What to fix first, and what that buys. */
public final class Advice {
    private Advice() {}

    public static String of(Ranking ranking) {
        Ranking.Entry first = first(ranking);
        String about = ranking.reliability().isExact() ? "" : "about ";
        if (first.criticality().orElse(0) == 0 && !ranking.reliability().isExact()) {
            return "No sample showed an element that would help.";
        } else if (first.criticality().isEmpty()) {
            return "The direction never fails, so there is nothing to fix.";
        } else if (first.criticality().getAsDouble() == 0) {
            return "No one element would help, even if it never failed.";
        }
        String share = Words.percent(first.criticality().getAsDouble());
        if (first.availability().value() == 0) {
            return "Only bringing back an element that is down would help, most of all " + first.element() + ".";
        }
        return "Fix first: " + first.element() + ". If it never failed, that would "
                + (first.savedMinutesPerYear().isPresent()
                        ? "save " + about
                                + Words.minutesAYear(first.savedMinutesPerYear().getAsDouble()) + ", " + share
                                + " of the downtime."
                        : "remove " + about + share + " of the unreliability.")
                + prospect(ranking, first);
    }

    /** An element that is down for a what-if heads the ranking, but its user wants to know what else is weak. */
    private static Ranking.Entry first(Ranking ranking) {
        for (Ranking.Entry entry : ranking.elements()) {
            if (entry.availability().value() > 0 && entry.criticality().orElse(0) > 0) {
                return entry;
            }
        }
        return ranking.elements().get(0);
    }

    private static String prospect(Ranking ranking, Ranking.Entry first) {
        // An estimate settles no requirement.
        if (!ranking.reliability().isExact() || !ranking.reliability().verdict().equals(Optional.of(Verdict.NOT_MET))) {
            return "";
        }
        return ranking.meetsRequirementIfPerfect(first)
                ? " The requirement would then be met."
                : " That alone would not meet the requirement.";
    }
}
