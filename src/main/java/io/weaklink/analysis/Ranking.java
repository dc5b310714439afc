package io.weaklink.analysis;

import io.weaklink.failure.Probability;
import io.weaklink.network.Element;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Every node, link and group by how much it matters to a direction. Unless the reliability {@link Reliability#isExact},
 * the figures are estimates, and an element that mattered in no sample has a Birnbaum measure of 0.
 */
public sealed interface Ranking permits Results.RankingResult {
    /**
     * One element's importance. Q↓ and Q↑ are the direction's unreliability when it is down and when it is perfect. A
     * ratio with nothing to divide by is empty.
     */
    sealed interface Entry permits Results.RankingEntry {
        Element element();

        /** With all its copies. */
        Probability availability();

        /** Q↓ − Q↑, the probability that the direction works if and only if this element does. */
        double birnbaum();

        /** The share of the unreliability that would go if the element never failed. */
        OptionalDouble criticality();

        /** Q↓. */
        double unreliabilityIfDown();

        /** Q↑. */
        double unreliabilityIfPerfect();

        /** The risk achievement worth, Q↓ / Q. */
        OptionalDouble raw();

        /** The risk reduction worth, Q / Q↑. */
        OptionalDouble rrw();

        /** The downtime that would go if it never failed; empty unless the measure is steady. */
        OptionalDouble savedMinutesPerYear();

        /** Whether every path that can work needs it. */
        boolean singlePointOfFailure();
    }

    Reliability reliability();

    /** The most critical first. */
    List<Entry> elements();

    /** Whether there is a requirement that would be met if this element never failed; as exact as the entry. */
    default boolean meetsRequirementIfPerfect(Entry entry) {
        Probability then = Answer.withComplement(entry.unreliabilityIfPerfect());
        return reliability().direction().requirement().filter(then::meets).isPresent();
    }
}
