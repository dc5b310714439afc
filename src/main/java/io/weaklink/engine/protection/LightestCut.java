package io.weaklink.engine.protection;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.IntList;
import io.weaklink.engine.SiteProblem;
import io.weaklink.engine.Topology;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cut of least weight between one site and the centres. Without groups it is a minimum cut, found by shortest
 * augmenting paths (Edmonds and Karp, 1972). A lighter cut must hold a group that the flow passes through, so each of
 * those is taken down in turn.
 */
final class LightestCut {
    private static final int UNSEEN = -2;
    private static final int START = -1;

    /** A cut must be lighter by more than rounding to replace another. */
    private static final double ROUNDING = 1e-9;

    private final Topology topology;
    private final double[] weights;
    private final Meter meter;
    private final ServiceTree state;

    /** Node n is a pipe from door 2n to door 2n + 1, and a link is a pipe each way. Even arcs point forward. */
    private final Topology pipes;

    private final double[] room;
    private final int[] cameBy;
    private final IntList queue = new IntList();
    private final IntList groupsDown = new IntList();
    private int[] best = {};
    private double bestWeight;

    LightestCut(SiteProblem problem, double[] weights, Meter meter) {
        this.weights = weights;
        this.meter = meter;
        topology = problem.topology;
        state = new ServiceTree(problem);
        int doors = 2 * topology.nodeCount();
        int[] ends = new int[doors + 4 * topology.linkCount()];
        Arrays.setAll(ends, door -> door);
        for (int arc = 0; arc < 2 * topology.linkCount(); arc++) {
            ends[doors + 2 * arc] = 2 * topology.tail(arc) + 1;
            ends[doors + 2 * arc + 1] = 2 * topology.head(arc);
        }
        pipes = new Topology(doors, ends, 0, new int[0][]);
        room = new double[ends.length];
        cameBy = new int[doors];
    }

    /** Its elements in ascending order; none if every cut weighs that much or more. */
    int[] lighterThan(double weight, int site) {
        best = new int[0];
        bestWeight = weight - ROUNDING;
        search(site, 0);
        return best;
    }

    private int elementOf(int pipe) {
        return pipe < topology.nodeCount() ? pipe : topology.linkElement((pipe - topology.nodeCount()) / 2);
    }

    private void search(int site, double ofGroups) {
        for (int pipe = 0; pipe < pipes.linkCount(); pipe++) {
            room[2 * pipe] = state.works(elementOf(pipe)) ? weights[elementOf(pipe)] : 0;
            room[2 * pipe + 1] = 0;
        }
        double total = ofGroups;
        while (total < bestWeight) {
            int exit = findPath(site);
            if (exit == UNSEEN) {
                keepCut(total);
            } else {
                total += push(exit);
            }
        }
        for (int group : groupsOnTheFlow()) {
            if (ofGroups + weights[group] < bestWeight) {
                state.set(group, true);
                groupsDown.add(group);
                search(site, ofGroups + weights[group]);
                state.set(groupsDown.pop(), false);
            }
        }
    }

    /** Returns the door by which a path leaves a centre, if there is one. */
    private int findPath(int site) {
        meter.check();
        Arrays.fill(cameBy, UNSEEN);
        queue.clear();
        queue.add(2 * site);
        cameBy[2 * site] = START;
        for (int head = 0; head < queue.size(); head++) {
            int door = queue.get(head);
            if (door % 2 == 1 && state.isCentre(door / 2)) {
                return door;
            }
            for (int i = 0; i < pipes.degree(door); i++) {
                int arc = pipes.arc(door, i);
                if (room[arc] > 0 && cameBy[pipes.head(arc)] == UNSEEN) {
                    cameBy[pipes.head(arc)] = arc;
                    queue.add(pipes.head(arc));
                }
            }
        }
        return UNSEEN;
    }

    /** Returns the flow that was added, which is infinite along a path that never fails. */
    private double push(int exit) {
        double flow = Double.POSITIVE_INFINITY;
        for (int arc = cameBy[exit]; arc != START; arc = cameBy[pipes.tail(arc)]) {
            flow = Math.min(flow, room[arc]);
        }
        for (int arc = cameBy[exit]; arc != START; arc = cameBy[pipes.tail(arc)]) {
            room[arc] -= flow;
            room[arc ^ 1] += flow;
        }
        return flow;
    }

    private void keepCut(double weight) {
        IntList cut = new IntList();
        IntStream.of(groupsDown.toArray()).forEach(cut::add);
        for (int pipe = 0; pipe < pipes.linkCount(); pipe++) {
            if (cameBy[pipes.tail(2 * pipe)] != UNSEEN
                    && cameBy[pipes.head(2 * pipe)] == UNSEEN
                    && state.works(elementOf(pipe))) {
                cut.add(elementOf(pipe));
            }
        }
        best = cut.toSortedSet();
        bestWeight = weight - ROUNDING;
    }

    private int[] groupsOnTheFlow() {
        IntList groups = new IntList();
        for (int pipe = 0; pipe < pipes.linkCount() && topology.groupCount() > 0; pipe++) {
            for (int group : room[2 * pipe + 1] > 0 ? topology.groupsOf(elementOf(pipe)) : Topology.NO_GROUPS) {
                groups.add(topology.groupElement(group));
            }
        }
        return groups.toSortedSet();
    }
}
