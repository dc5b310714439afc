package io.weaklink.analysis;

import io.weaklink.failure.internal.Quantities;
import java.util.OptionalDouble;

/**
 * Whether it is safe to take some elements down.
 *
 * @param before every site with those elements working
 * @param after every site while they are down
 */
public record Impact(Disruption disruption, Sites before, Sites after) {
    /**
     * An upper bound on the chance that a site is unserved at some time during work of so many hours: its unreliability
     * plus the outages that are expected. Empty unless those are known, which takes rates and an exact answer.
     *
     * @param site one of those {@link #after}
     */
    public OptionalDouble risk(Sites.Site site, double hours) {
        Reliability result = site.reliability();
        double years = Scenario.amount("The time", hours).orElseThrow() / Quantities.HOURS_PER_YEAR;
        if (result.reliability() == 0 && result.isExact()) {
            return OptionalDouble.of(1);
        }
        return result.outages().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(
                        1,
                        result.unreliability() + years * result.outages().get().perYear()));
    }
}
