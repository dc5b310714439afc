package io.weaklink.analysis;

import io.weaklink.failure.Probability;
import io.weaklink.network.Centres;
import io.weaklink.network.Element;
import io.weaklink.network.Link;
import io.weaklink.network.Node;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Every site against its centres, and what the whole network loses by each element. Unless it {@link #isExact}, the
 * figures are estimates from samples that all sites share, and only the bounds are certain.
 *
 * <p>If no node has users, each site counts as one user.
 */
public sealed interface Sites permits Results.AllSites {
    /** One site: a node that is no centre, or a centre that has users. */
    sealed interface Site permits Results.OneSite {
        Node node();

        double users();

        /** Of its direction to the centres. */
        Reliability reliability();

        /**
         * The fewest nodes, links or groups, itself and the centres aside, whose failure leaves it unserved. Each copy
         * is one failure, elements that never fail count, and 3 stands for three or more.
         */
        int failuresToCut();

        /** It may be the site itself, or the centres. Empty if the site is never served, or never cut off. */
        Optional<CutList.Cut> likeliestCut();

        /** Whether links with a guessed figure cause 1% or more of its unreliability. */
        boolean restsOnGuess();
    }

    /** One element's effect on the users cut off. */
    sealed interface WeakLink permits Results.SitesWeakLink {
        Element element();

        /** With all its copies. */
        Probability availability();

        /** The users cut off while it is down, less those cut off while it is up. */
        double birnbaum();

        /**
         * The share of the users cut off that would go if it never failed. Sites that are never served are left out of
         * the whole, unless the element is itself down. Empty if nobody is ever cut off.
         */
        OptionalDouble criticality();

        double usersCutOffIfDown();

        /** The users that its failure cuts off while all else works. */
        double usersLost();

        /** What would go if it never failed; empty unless the measure is steady. */
        OptionalDouble savedUserMinutesPerYear();
    }

    Centres centres();

    /** The least reliable first. */
    List<Site> sites();

    /** Every node, link and group, the most critical first. */
    List<WeakLink> elements();

    /** False if each site counts as one. */
    boolean countsUsers();

    /** Of all sites. */
    double users();

    /** At a random moment, on average: the sum of each site's users times its unreliability. */
    double usersCutOff();

    /** Guaranteed, for {@link #usersCutOff}. */
    Bounds bounds();

    /** For {@link #usersCutOff}; empty unless it was sampled. */
    Optional<Estimate> estimate();

    /** Empty unless the measure is steady. */
    OptionalDouble userMinutesPerYear();

    /** The links with a guessed figure, the most critical first. */
    List<Link> guessedLinks();

    /** What was assumed about sites and users, beyond {@link Analyzer#assumptions}. */
    List<String> statements();

    List<String> warnings();

    boolean isExact();

    /** The share of the users that are served at a random moment, on average. */
    default Probability shareServed() {
        double lost = Math.min(1, usersCutOff() / users());
        return Probability.of(1 - lost, lost);
    }

    /** Those of the {@link #sites}, in their order. */
    default List<Reliability> reliabilities() {
        return sites().stream().map(Site::reliability).toList();
    }
}
