package io.weaklink.analysis;

import io.weaklink.failure.Probability;
import io.weaklink.network.Network;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The papers' two answers to "how much is enough?", for any network. Both treat alike every node and link that can
 * fail; those that never fail or are down, and all groups, stay as they are.
 *
 * @param availability what each of them would need, with no copies; empty if even 1 would not do
 * @param copies how many of each would do, with their own figures; empty if no number would
 * @param withCopies each direction with that many copies, or with the most that were tried; the worst first
 * @param elements how many nodes and links are treated alike
 * @param exact whether every analysis behind it was; if not, the availability is an estimate
 */
public record UniformPlan(
        Optional<Probability> availability,
        OptionalInt copies,
        List<Reliability> withCopies,
        Network network,
        int elements,
        boolean exact) {}
