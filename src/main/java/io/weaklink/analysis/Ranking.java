package io.weaklink.analysis;

import io.weaklink.failure.Probability;
import io.weaklink.network.Element;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Every node, link and group by how much it matters to a direction. Unless the reliability {@link Reliability#isExact},
 * the figures are estimates, and an element that mattered in no sample has a Birnbaum measure of 0.
 *
 * @param elements the most critical first
 */
public record Ranking(Reliability reliability, List<Entry> elements) {
    /**
     * One element's importance. Q↓ and Q↑ are the direction's unreliability when it is down and when it is perfect. A
     * ratio with nothing to divide by is empty.
     *
     * @param availability with all its copies
     * @param birnbaum Q↓ − Q↑, the probability that the direction works if and only if this element does
     * @param criticality the share of the unreliability that would go if the element never failed
     * @param raw the risk achievement worth, Q↓ / Q
     * @param rrw the risk reduction worth, Q / Q↑
     * @param savedMinutesPerYear the downtime that would go if it never failed; empty unless the measure is steady
     * @param singlePointOfFailure whether every path that can work needs it
     */
    public record Entry(
            Element element,
            Probability availability,
            double birnbaum,
            OptionalDouble criticality,
            double unreliabilityIfDown,
            double unreliabilityIfPerfect,
            OptionalDouble raw,
            OptionalDouble rrw,
            OptionalDouble savedMinutesPerYear,
            boolean singlePointOfFailure) {}

    /** Whether there is a requirement that would be met if this element never failed; as exact as the entry. */
    public boolean meetsRequirementIfPerfect(Entry entry) {
        Probability then = Answer.withComplement(entry.unreliabilityIfPerfect());
        return reliability.direction().requirement().filter(then::meets).isPresent();
    }

    static OptionalDouble ratio(double numerator, double denominator) {
        double ratio = numerator / denominator;
        return Double.isFinite(ratio) ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }
}
