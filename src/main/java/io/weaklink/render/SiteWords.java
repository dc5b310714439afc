package io.weaklink.render;

import io.weaklink.analysis.Disruption;
import io.weaklink.analysis.Method;
import io.weaklink.analysis.Sites;
import io.weaklink.analysis.Verdict;
import io.weaklink.network.Centres;
import io.weaklink.network.Element;
import io.weaklink.network.Node;
import io.weaklink.network.internal.DirectionNames;
import io.weaklink.remedy.Remedy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The whole network's result, and what a what-if does to it, in short texts for every front end. */
public final class SiteWords {
    private static final int DIGITS = 3;

    private SiteWords() {}

    /** Such as {@code All sites → Kyiv or Lviv}. */
    public static String title(Centres centres) {
        return "All sites → " + Words.names(List.copyOf(centres.nodes()), " or ")
                + DirectionNames.limits(centres.service());
    }

    /** Such as {@code 1,200 users}, or {@code 3 sites} where each site counts as one. */
    public static String users(double users, boolean counted) {
        return amount(users) + (counted ? " user" : " site") + (users == 1 ? "" : "s");
    }

    static String amount(double users) {
        return Words.number(users, DIGITS);
    }

    /** User-minutes; large numbers in words, since nobody reads eight digits. */
    static String minutes(double minutes) {
        if (minutes >= 1e9) {
            return Words.number(minutes / 1e9, DIGITS) + " billion";
        }
        return minutes >= 1e6 ? Words.number(minutes / 1e6, DIGITS) + " million" : amount(minutes);
    }

    static String unit(Sites sites) {
        return sites.countsUsers() ? "user-minutes" : "site-minutes";
    }

    static String about(Sites sites) {
        return sites.isExact() ? "" : "≈ ";
    }

    /** With the digits that tell it from 100%. */
    static String shareServed(Sites sites) {
        return Words.percent(sites.shareServed(), DIGITS);
    }

    /** Always the same facts in the same order, so that two results can be set side by side. */
    public static List<Facts.Fact> facts(Sites sites) {
        String whom = sites.countsUsers() ? "Users" : "Sites";
        String certainty = Summary.certainty(sites.sites().get(0).reliability().assumptions(), sites.isExact());
        String lost = sites.userMinutesPerYear().isEmpty()
                ? ""
                : about(sites) + minutes(sites.userMinutesPerYear().getAsDouble());
        String cutOff = about(sites) + amount(sites.usersCutOff()) + " of " + amount(sites.users());
        String sure = sites.isExact()
                ? ""
                : Words.interval(sites.bounds().lower(), sites.bounds().upper(), DIGITS);
        String likely = sites.estimate()
                .map(estimate -> Words.interval(estimate.lower(), estimate.upper(), DIGITS + 1))
                .orElse("");
        String samples = sites.estimate()
                .map(estimate ->
                        " cut off, by " + Words.count(estimate.samples(), "sample") + " with seed " + estimate.seed())
                .orElse("");
        return List.of(
                new Facts.Fact(
                        whom + " served",
                        new Phrase(
                                about(sites) + shareServed(sites) + ", " + certainty,
                                about(sites) + shareServed(sites)),
                        "At a random moment, on average"),
                new Facts.Fact(
                        "This figure is",
                        new Phrase("", certainty),
                        isSiteBySite(sites)
                                ? "Method: each site on its own"
                                : sites.isExact()
                                        ? "Method: one frontier sweep for all sites"
                                        : "Method: samples that all sites share"),
                new Facts.Fact(
                        whom + " cut off",
                        new Phrase(cutOff + ", on average", cutOff),
                        "At a random moment, on average"),
                new Facts.Fact(
                        "Guaranteed",
                        new Phrase(sure.isEmpty() ? "" : "from " + sure + " cut off", sure),
                        "The number cut off is surely within these"),
                new Facts.Fact(
                        "95% confidence",
                        new Phrase(likely.isEmpty() ? "" : "from " + likely + samples, likely),
                        "The interval of the number cut off"),
                new Facts.Fact(
                        sites.countsUsers() ? "User-minutes lost" : "Site-minutes lost",
                        new Phrase(
                                lost.isEmpty() ? "" : lost + (isWhatIf(sites) ? " if this lasted a year" : " a year"),
                                lost.isEmpty() ? "" : lost + " a year"),
                        "Each site's downtime times its users, added up"),
                new Facts.Fact("With any path", ServiceWords.withAnyPath(sites), "Plain connectivity"));
    }

    static boolean isSiteBySite(Sites sites) {
        return sites.reliabilities().stream()
                .anyMatch(result -> result.withAnyPath().isPresent() || result.method() == Method.SPLITTING);
    }

    /** The loss and the verdict in one line. */
    public static String line(Sites sites) {
        return served(sites)
                + (sites.userMinutesPerYear().isEmpty()
                        ? ""
                        : " · " + about(sites)
                                + minutes(sites.userMinutesPerYear().getAsDouble()) + " " + unit(sites)
                                + " lost a year")
                + (verdictOf(sites).isEmpty() ? "" : " · " + verdict(sites));
    }

    private static String served(Sites sites) {
        return about(sites) + shareServed(sites) + " of " + (sites.countsUsers() ? "users" : "sites") + " served ("
                + Summary.certainty(sites.sites().get(0).reliability().assumptions(), sites.isExact()) + ")";
    }

    /** The loss during a work, which may have a length in hours. A year of it would mislead. */
    public static String lineDuring(Sites sites, OptionalDouble hours) {
        return served(sites)
                + (hours.isEmpty() || sites.userMinutesPerYear().isEmpty()
                        ? ""
                        : " · " + about(sites) + minutes(60 * hours.getAsDouble() * sites.usersCutOff()) + " "
                                + unit(sites) + " lost in " + Words.duration(60 * hours.getAsDouble()) + ", on average")
                + (verdictOf(sites).isEmpty() ? "" : " · " + verdict(sites));
    }

    /** The worst of the sites' verdicts; empty if none has a requirement. */
    public static Optional<Verdict> verdictOf(Sites sites) {
        return Stream.of(Verdict.NOT_MET, Verdict.UNDECIDED, Verdict.MET)
                .filter(verdict -> PlainFigures.count(sites.reliabilities(), verdict) > 0)
                .findFirst();
    }

    public static String verdict(Sites sites) {
        return PlainFigures.verdictOnSeveral(sites.reliabilities(), "site").text();
    }

    /** What the estimates say where the bounds give no verdict; empty if they give one everywhere. */
    private static Optional<String> undecided(Sites sites) {
        long likely = sites.reliabilities().stream()
                .filter(result -> result.verdict().equals(Optional.of(Verdict.UNDECIDED)))
                .filter(result -> !result.probability()
                        .meets(result.direction().requirement().orElseThrow()))
                .count();
        long undecided = PlainFigures.count(sites.reliabilities(), Verdict.UNDECIDED);
        return undecided == 0
                ? Optional.empty()
                : Optional.of("The guaranteed bounds leave " + Words.count(undecided, "site")
                        + " undecided; by the estimates, " + Words.grouped(likely) + " of those fall short. "
                        + Remedy.ALLOW_MORE_TIME);
    }

    /** How many sites there are, and how many of them the verdict leaves out. */
    public static String tally(Sites sites) {
        long unjudged = sites.sites().stream()
                .filter(site -> site.reliability().verdict().isEmpty())
                .count();
        return Words.count(sites.sites().size(), "site")
                + (unjudged == 0 || unjudged == sites.sites().size()
                        ? ""
                        : " (" + Words.grouped(unjudged) + " with no requirement)");
    }

    /** What to fix first for everyone, and what that buys. */
    public static String advice(Sites sites) {
        List<Sites.Site> dark = neverServed(sites);
        if (dark.isEmpty() || !isWhatIf(sites)) {
            return fixFirst(sites);
        }
        double users = dark.stream().mapToDouble(Sites.Site::users).sum();
        return "This cuts off " + sites(dark.stream().map(Sites.Site::node).toList(), users, sites.countsUsers()) + ". "
                + sites.elements().stream()
                        .filter(entry -> entry.availability().value() == 0 && entry.birnbaum() > 0)
                        .max(Comparator.comparingDouble(Sites.WeakLink::birnbaum))
                        .map(first -> "Bring back first: " + first.element() + ", which would serve " + about(sites)
                                + users(first.birnbaum(), sites.countsUsers()) + " again.")
                        .orElse("No one element would serve any of them again.");
    }

    private static String fixFirst(Sites sites) {
        String about = sites.isExact() ? "" : "about ";
        return sites.elements().stream()
                .filter(entry ->
                        entry.availability().value() > 0 && entry.criticality().orElse(0) > 0)
                .findFirst()
                .map(first -> "Fix first: " + first.element() + ". If it never failed, that would save " + about
                        + (first.savedUserMinutesPerYear().isEmpty()
                                ? ""
                                : minutes(first.savedUserMinutesPerYear().getAsDouble()) + " " + unit(sites)
                                        + " a year, ")
                        + Words.percent(first.criticality().getAsDouble()) + " of the loss"
                        + (neverServed(sites).isEmpty() ? "." : " at the sites that can be served."))
                .orElseGet(() -> sites.elements().get(0).criticality().orElse(0) > 0
                        ? "Only bringing back an element that is down would help, most of all "
                                + sites.elements().get(0).element() + "."
                        : sites.usersCutOff() == 0
                                ? "Nobody is ever cut off, so there is nothing to fix."
                                : "No one element would help, even if it never failed.");
    }

    /** Whether something is taken down, by name, by a blackout or by an area. */
    static boolean isWhatIf(Sites sites) {
        return !sites.centres().down().isEmpty()
                || !sites.sites().get(0).reliability().assumptions().down().isEmpty();
    }

    static List<Sites.Site> neverServed(Sites sites) {
        return sites.sites().stream().filter(site -> site.failuresToCut() == 0).toList();
    }

    /** What a reader must not miss: sites that are never served or undecided, and the guesses that rows rest on. */
    public static List<String> cautions(Sites sites) {
        List<String> cautions = new ArrayList<>();
        List<Sites.Site> never = neverServed(sites);
        if (never.size() == sites.sites().size()) {
            cautions.add("No site can be served. "
                    + never.get(0).reliability().whyUnreachable().orElse(""));
        } else if (!never.isEmpty() && !isWhatIf(sites)) {
            double users = never.stream().mapToDouble(Sites.Site::users).sum();
            cautions.add("Never served: "
                    + Words.names(never.stream().<Element>map(Sites.Site::node).toList(), ", ") + ". "
                    + never.get(0).reliability().whyUnreachable().orElse("") + " That accounts for "
                    + users(users, sites.countsUsers()) + " of those cut off; the rest average " + about(sites)
                    + amount(Math.max(0, sites.usersCutOff() - users)) + ".");
        }
        undecided(sites).ifPresent(cautions::add);
        long guessing = sites.sites().stream().filter(Sites.Site::restsOnGuess).count();
        if (guessing > 0) {
            cautions.add("The downtime of " + Words.count(guessing, "site")
                    + ", marked ?, rests on a guess: 0.99 is assumed for "
                    + Words.names(List.copyOf(sites.guessedLinks()), ", ") + ". " + Remedy.GIVE_LINK_FIGURES);
        }
        return cautions;
    }

    /** Such as {@code 2 sites (1,200 users)}. */
    public static String sites(List<Node> sites, double users, boolean counted) {
        return Words.count(sites.size(), "site") + (counted ? " (" + users(users, true) + ")" : "");
    }

    /** Who is cut off and who is left unprotected, naming so many of each at most. */
    public static List<String> disruption(Disruption found, int mostNames) {
        List<String> sentences = new ArrayList<>();
        String centres = Words.names(List.copyOf(found.centres().nodes()), " or ");
        sentences.add(
                found.cutOff().isEmpty()
                        ? "No site is cut off from " + centres + "."
                        : "Cut off from " + centres + ": "
                                + sites(found.cutOff(), found.usersLost(), found.countsUsers()) + ": "
                                + Words.names(found.cutOff(), ", ", mostNames) + ".");
        if (!found.unprotected().isEmpty()) {
            sentences.add("Left unprotected, so that one more failure would cut them off: "
                    + sites(found.unprotected(), found.usersUnprotected(), found.countsUsers()) + ": "
                    + Words.names(found.unprotected(), ", ", mostNames) + ".");
        }
        if (!found.onOneCentre().isEmpty()) {
            sentences.add("Left with one centre, whose failure would cut them off: "
                    + Words.count(found.onOneCentre().size(), "site") + ": "
                    + Words.names(found.onOneCentre(), ", ", mostNames) + ".");
        }
        return sentences;
    }

    /** How the figures were found, for a reader who must trust them. */
    public static String method(Sites sites) {
        if (isSiteBySite(sites)) {
            return "Each site is analysed on its own, under its limits. "
                    + (sites.isExact()
                            ? "Every site's reliability is exact."
                            : "Where there are too many states, the unlikely ones are left undecided; the "
                                    + "verdicts rest on the guaranteed bounds alone.");
        }
        return sites.isExact()
                ? "Every site's reliability is exact. The network is reduced, and its links are taken one by "
                        + "one, keeping every "
                        + "way in which the nodes at the edge of that part can be joined. One pass back gives "
                        + "all sites, and each element's effect on them."
                : "The network is too wide for an exact answer, so the figures are estimates from samples that "
                        + "all sites share. "
                        + "The verdicts rest on guaranteed bounds alone. The failures to cut and the likeliest "
                        + "cuts are exact.";
    }
}
