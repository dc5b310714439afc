package io.weaklink.engine.sites;

import io.weaklink.engine.IntList;
import io.weaklink.engine.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Series and parallel merges that lose no site. A node with two links is folded into one link, parallel links into one,
 * and a node with one link into its neighbour. Each fold leaves a formula that gives what was folded away from the
 * {@link Surroundings} of what it became, so the core's results unfold into those of every site.
 */
final class SiteReduction {
    private record Ends(int low, int high, List<Integer> groups) {}

    final Circuit circuit = new Circuit();
    final SiteElements elements;

    /** The input that is 1 if the results are to be chances of being unserved, and 0 for those of being served. */
    final int lost = circuit.inputs(1);

    /** The input that is the opposite of {@link #lost}. */
    final int served = circuit.inputs(1);

    /** For each node, the term of its unreliability. It is filled by {@link #unfold}. */
    final int[] unserved;

    private final boolean[] centre;
    private final int[] degree;
    private final List<List<MergedLink>> linksAt = new ArrayList<>();
    private final List<MergedLink> links = new ArrayList<>();
    private final Map<Ends, MergedLink> live = new HashMap<>();
    private final IntList pending = new IntList();
    private final List<Runnable> unfoldings = new ArrayList<>();

    /** Only the nodes that are marked as reached are kept; the others are never served. */
    SiteReduction(Topology topology, boolean[] centre, boolean[] reached) {
        this.centre = centre;
        elements = new SiteElements(topology, circuit);
        degree = new int[centre.length];
        unserved = new int[centre.length];
        Arrays.fill(unserved, lost);
        for (int node = 0; node < degree.length; node++) {
            linksAt.add(new ArrayList<>(topology.degree(node)));
            pending.add(node);
        }
        for (int link = 0; link < topology.linkCount(); link++) {
            int element = topology.linkElement(link);
            int one = topology.tail(2 * link);
            int other = topology.head(2 * link);
            if (one != other && reached[one]) {
                connect(new MergedLink(one, other, elements.groupsOf(element), elements.chance(element), false));
            }
        }
        while (!pending.isEmpty()) {
            simplify(pending.pop());
        }
    }

    List<MergedLink> core() {
        return links.stream().filter(link -> !link.removed).toList();
    }

    private static Ends endsOf(MergedLink link) {
        return new Ends(
                Math.min(link.first, link.second),
                Math.max(link.first, link.second),
                link.groups.length == 0
                        ? List.of()
                        : Arrays.stream(link.groups).boxed().toList());
    }

    private void connect(MergedLink link) {
        MergedLink twin = live.putIfAbsent(endsOf(link), link);
        if (twin != null) {
            remove(twin);
            connect(inParallel(twin, link));
            return;
        }
        links.add(link);
        for (int end : new int[] {link.first, link.second}) {
            linksAt.get(end).add(link);
            degree[end]++;
        }
    }

    private void remove(MergedLink link) {
        link.removed = true;
        live.remove(endsOf(link));
        for (int end : new int[] {link.first, link.second}) {
            degree[end]--;
            pending.add(end);
        }
    }

    private void simplify(int node) {
        if (centre[node] || degree[node] == 0 || degree[node] > 2) {
            return;
        }
        List<MergedLink> own = linksAt.get(node);
        own.removeIf(link -> link.removed);
        MergedLink one = own.get(0);
        int[] groups = union(one.groups, elements.groupsOf(node));
        if (degree[node] == 1) {
            // Any other group would tie the leaf to the rest of the network.
            int[] ofNeighbour = elements.groupsOf(one.across(node));
            if (union(groups, ofNeighbour).length == ofNeighbour.length) {
                remove(one);
                unfoldings.add(() -> unfoldLeaf(node, one));
            }
            return;
        }
        MergedLink other = own.get(1);
        groups = union(groups, other.groups);
        if (one.across(node) != other.across(node) && groups.length <= MergedLink.MOST_GROUPS) {
            remove(one);
            remove(other);
            connect(inSeries(one, node, other, groups));
        }
    }

    private static int[] union(int[] one, int[] other) {
        return one.length == 0 || other.length == 0
                ? (one.length == 0 ? other : one)
                : IntStream.concat(IntStream.of(one), IntStream.of(other))
                        .sorted()
                        .distinct()
                        .toArray();
    }

    private MergedLink inParallel(MergedLink one, MergedLink other) {
        MergedLink whole = new MergedLink(
                one.first,
                one.second,
                one.groups,
                one.chance.or(other.chance, circuit),
                one.hasSites || other.hasSites);
        unfoldings.add(() -> {
            unfoldBranch(whole, one, other);
            unfoldBranch(whole, other, one);
        });
        return whole;
    }

    private MergedLink inSeries(MergedLink one, int node, MergedLink other, int[] groups) {
        Chance chance = one.chance.and(elements.chance(node), circuit).and(other.chance, circuit);
        MergedLink whole = new MergedLink(one.across(node), other.across(node), groups, chance, true);
        unfoldings.add(() -> {
            unserved[node] = unfoldPiece(whole, one, node, other);
            if (other.hasSites) {
                unfoldPiece(whole, other, node, one);
            }
        });
        return whole;
    }

    /** Writes the formula of every node, once the links of the core have their surroundings. */
    void unfold() {
        for (int node = 0; node < degree.length; node++) {
            if (degree[node] > 0) {
                unserved[node] = ofCoreNode(node);
            } else if (centre[node]) {
                Chance up = elements.chance(node);
                for (int group : elements.groupsOf(node)) {
                    up = up.and(elements.chance(group), circuit);
                }
                unserved[node] = up.mix(served, lost, circuit);
            }
        }
        for (int i = unfoldings.size() - 1; i >= 0; i--) {
            unfoldings.get(i).run();
        }
    }

    private int ofCoreNode(int node) {
        MergedLink link = linksAt.get(node).stream()
                .filter(own -> !own.removed)
                .findFirst()
                .orElseThrow();
        int sum = Circuit.ZERO;
        for (int pattern = 0; pattern < link.patterns(); pattern++) {
            sum = circuit.plus(sum, link.seenFrom(link.across(node), pattern).second(link.chance, circuit));
        }
        return sum;
    }

    private void unfoldLeaf(int leaf, MergedLink link) {
        int neighbour = unserved[link.across(leaf)];
        int ifUp = elements.chance(leaf).mix(neighbour, lost, circuit);
        Surroundings around = new Surroundings(lost, neighbour, lost, neighbour, ifUp, neighbour);
        link.add(link.across(leaf), 0, around, circuit);
        unserved[leaf] = around.second(link.chance, circuit);
    }

    private void unfoldBranch(MergedLink whole, MergedLink branch, MergedLink other) {
        for (int pattern = 0; branch.hasSites && pattern < whole.patterns(); pattern++) {
            Chance beside = whole.under(pattern, other.chance, other.groups);
            branch.add(
                    whole.first, pattern, whole.seenFrom(whole.first, pattern).beside(beside, circuit), circuit);
        }
    }

    /** Passes the surroundings on to the piece on one side of a middle node, and returns that node's unreliability. */
    private int unfoldPiece(MergedLink whole, MergedLink piece, int node, MergedLink beyond) {
        int end = piece.across(node);
        int sum = Circuit.ZERO;
        for (int pattern = 0; pattern < whole.patterns(); pattern++) {
            Surroundings around = whole.seenFrom(end, pattern)
                    .before(
                            whole.under(pattern, elements.chance(node), elements.groupsOf(node)),
                            whole.under(pattern, beyond.chance, beyond.groups),
                            circuit);
            if (piece.hasSites) {
                piece.add(end, whole.narrowed(pattern, piece.groups), around, circuit);
            }
            sum = circuit.plus(sum, around.second(whole.under(pattern, piece.chance, piece.groups), circuit));
        }
        return sum;
    }
}
