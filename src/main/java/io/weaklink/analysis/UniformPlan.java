package io.weaklink.analysis;

import io.weaklink.failure.Probability;
import io.weaklink.network.Network;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Two answers to "how much is enough?", for any network. Both treat alike every node and link that can fail; those that
 * never fail or are down, and all groups, stay as they are.
 */
public sealed interface UniformPlan permits Results.Uniform {
    /** What each of them would need, with no copies; empty if even 1 would not do. */
    Optional<Probability> neededAvailability();

    /** How many of each would do, with their own figures; empty if no number would. */
    OptionalInt copies();

    /** Each direction with that many copies, or with the most that were tried; the worst first. */
    List<Reliability> after();

    /** The network with those copies. */
    Network network();

    /** How many nodes and links are treated alike. */
    int elementsAlike();

    /** Whether every analysis behind it was exact; if not, the availability is an estimate. */
    boolean isExact();
}
