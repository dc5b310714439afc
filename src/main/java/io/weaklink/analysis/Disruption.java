package io.weaklink.analysis;

import io.weaklink.network.Centres;
import io.weaklink.network.Node;
import java.util.List;

/**
 * What some elements that are down do to the sites while everything else works. It follows from the structure alone,
 * so it is exact at any width. A site that is never served anyway is in neither list.
 */
public sealed interface Disruption permits Results.Lost {
    /** With the what-if. */
    Centres centres();

    /** The sites that are down or reach no centre, those with the most users first. */
    List<Node> cutOff();

    /** The sites that one more failure would now cut off, and no one failure could before. */
    List<Node> unprotected();

    /**
     * The sites that the failure of one centre would now cut off, and could not before. They need not be {@link
     * #unprotected}, which leaves the centres aside.
     */
    List<Node> onOneCentre();

    /** At the sites that are cut off. */
    double usersLost();

    double usersUnprotected();

    /** False if each site counts as one. */
    boolean countsUsers();

    /** What was assumed about sites and users. */
    List<String> statements();

    List<String> warnings();
}
