package io.weaklink.cli.option;

import io.weaklink.budget.LimitException;
import io.weaklink.failure.Probability;
import io.weaklink.format.NetworkFiles;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import io.weaklink.network.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The directions that the flags ask about. {@code --require} sets the requirement of all, except those in a table that
 * have their own; without it, a direction that is saved in the file keeps the requirement saved with it.
 */
public final class Directions {
    /** About what a gigabyte of results holds. */
    private static final long MOST_PAIRS = 2_000_000;

    private final Arguments flags;
    private final Network network;
    private final Consumer<String> warnings;
    private final @Nullable Node from;
    private final List<Node> to = new ArrayList<>();

    /** The nodes that must all be joined, if the flags ask for that. */
    private final List<Node> terminals;

    private final Optional<Probability> required;
    private final Map<Direction, Probability> savedRequirements = new HashMap<>();

    public Directions(Arguments flags, Network network, Consumer<String> warnings) {
        this.warnings = warnings;
        this.flags = flags;
        this.network = network;
        if (flags.has(Flag.TO) && flags.has(Flag.TO_ANY)) {
            throw new UsageException("Give --to or --to-any, not both.");
        }
        if (flags.has(Flag.PAIRS) && (flags.has(Flag.FROM) || flags.has(Flag.TO) || flags.has(Flag.TO_ANY))) {
            throw new UsageException("--pairs lists the directions, so it goes without --from, --to and --to-any.");
        }
        from = flags.has(Flag.FROM) ? network.node(flags.text(Flag.FROM)) : null;
        if (flags.has(Flag.TO)) {
            to.add(network.node(flags.text(Flag.TO)));
        }
        for (String names : flags.texts(Flag.TO_ANY)) {
            to.addAll(network.nodes(names));
        }
        if (flags.has(Flag.TO_ANY) && to.isEmpty()) {
            throw new UsageException("--to-any is empty. Name the nodes, as in --to-any A,B.");
        }
        terminals = terminals(flags, network, from);
        required = flags.probability(Flag.REQUIRE);
        noteSavedRequirements();
    }

    private void noteSavedRequirements() {
        for (Direction saved : network.directions()) {
            if (saved.requirement().isPresent() && saved.down().isEmpty()) {
                savedRequirements.putIfAbsent(
                        saved.withoutRequirement(), saved.requirement().get());
                if (saved.to().size() == 1) {
                    savedRequirements.putIfAbsent(
                            Direction.of(saved.to().get(0), saved.from()),
                            saved.requirement().get());
                }
            }
        }
    }

    public static boolean areNamed(Arguments flags) {
        return Flag.OF_ENDS.stream().anyMatch(flags::has);
    }

    /** {@code --from} may add a centre, which is then named first. */
    private static List<Node> terminals(Arguments flags, Network network, @Nullable Node from) {
        Flag given = flags.has(Flag.TERMINALS) ? Flag.TERMINALS : Flag.ALL_TERMINAL;
        if (!flags.has(given)) {
            return List.of();
        }
        for (Flag other : List.of(Flag.ALL_TERMINAL, Flag.TO, Flag.TO_ANY, Flag.PAIRS)) {
            if (other != given && flags.has(other)) {
                throw new UsageException("Give " + given + " or " + other + ", not both.");
            }
        }
        Set<Node> terminals = new LinkedHashSet<>(from == null ? List.of() : List.of(from));
        terminals.addAll(given == Flag.TERMINALS ? network.nodes(flags.text(given)) : network.nodes());
        if (terminals.size() < (given == Flag.TERMINALS ? 2 : 1)) {
            throw new UsageException(given + " needs at least two nodes to join, as in --terminals A,B,C.");
        }
        return List.copyOf(terminals);
    }

    /** The direction that the flags name, else those of the table, else the saved ones that fit the flags. */
    public List<Direction> named() {
        if (flags.has(Flag.PAIRS)) {
            return listed();
        } else if (!terminals.isEmpty()) {
            return List.of(withRequirement(Direction.all(terminals)));
        } else if (from != null && !to.isEmpty()) {
            return List.of(withRequirement(Direction.toAny(from, to)));
        }
        List<Direction> fitting = new ArrayList<>();
        for (Direction saved : network.directions()) {
            if (fits(saved)) {
                fitting.add(required.isPresent() ? saved.requiring(required.get()) : saved);
            }
        }
        if (fitting.isEmpty()) {
            throw new NetworkException("Name the two ends with --from and --to, since the file has no saved direction"
                    + (network.directions().isEmpty() ? "." : " that fits.")
                    + " For every site at once, use the command sites with --centres A,B; for all pairs, matrix.");
        }
        return fitting;
    }

    /** As {@link #named}, except that an end which the flags leave open is every other node. */
    public List<Direction> all() {
        if (flags.has(Flag.PAIRS) || !terminals.isEmpty() || (from != null && !to.isEmpty())) {
            return named();
        }
        List<Node> nodes = network.nodes();
        if (from == null && to.isEmpty() && (long) nodes.size() * (nodes.size() - 1) / 2 > MOST_PAIRS) {
            throw new LimitException(
                    LimitException.Limit.SIZE,
                    "The network has more than two million pairs. Choose some with --from or --pairs");
        }
        List<Direction> directions = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (from == null && to.isEmpty()) {
                for (Node later : nodes.subList(i + 1, nodes.size())) {
                    directions.add(withRequirement(Direction.of(node, later)));
                }
            } else if (!node.equals(from) && !to.contains(node)) {
                directions.add(withRequirement(from == null ? Direction.toAny(node, to) : Direction.of(from, node)));
            }
        }
        return directions;
    }

    private List<Direction> listed() {
        List<Direction> directions = new ArrayList<>();
        for (Direction row :
                NetworkFiles.readDirections(network, flags.path(Flag.PAIRS), Setup.readOptions(flags), warnings)) {
            directions.add(row.requirement().isPresent() ? row : withRequirement(row));
        }
        return directions;
    }

    private Direction withRequirement(Direction direction) {
        Probability saved = savedRequirements.isEmpty() ? null : savedRequirements.get(direction.whileDown(List.of()));
        Probability requirement = required.orElse(saved);
        return requirement == null ? direction : direction.requiring(requirement);
    }

    /** A direction that needs all its terminals starts at each of them, and is not one to a choice of targets. */
    private boolean fits(Direction saved) {
        return saved.needsAll()
                ? to.isEmpty() && (from == null || saved.ends().contains(from))
                : (from == null || saved.from().equals(from)) && saved.to().containsAll(to);
    }
}
