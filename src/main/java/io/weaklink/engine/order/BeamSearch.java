package io.weaklink.engine.order;

import io.weaklink.budget.internal.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Beam search for an order of vertices with a small frontier: it extends the most promising prefixes one vertex at a
 * time. A vertex that does not widen the frontier is taken without trying others, which never makes a later frontier
 * wider.
 */
final class BeamSearch {
    /** How much each terminal that has entered multiplies the states, roughly. */
    private static final double PER_TERMINAL = 2;

    /** A prefix is judged by its cost so far, plus this many more steps at its present width. */
    private static final double STEPS_AHEAD = 8;

    /** Of two frontiers equally wide, the one with more links ahead will grow more. */
    private static final double PER_OPEN_LINK = 0.3;

    /** Keeps the score finite. */
    private static final int MOST_OPEN_LINKS = 300;

    /** The neighbours of a vertex that still has more than this many are not offered as moves, to keep steps cheap. */
    private static final int HUB = 64;

    /** No state could hold such a frontier, and each move would take long. */
    private static final int HOPELESS_WIDTH = 400;

    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private static final int[] NONE = {};

    /** A complete order, and an estimate of the states that a sweep along it visits. */
    @SuppressWarnings("ArrayRecordComponent") // Compared by cost alone.
    record Result(int[] order, boolean focused, double states) implements Comparable<Result> {
        int start() {
            return order[0];
        }

        @Override
        public int compareTo(Result other) {
            return Double.compare(states, other.states);
        }
    }

    private record Trail(int vertex, @Nullable Trail before) {}

    /** The beginning of an order. */
    private static final class Prefix {
        long[] placed = {};
        int[] frontier = {};

        /** For each frontier vertex, its neighbours that are not placed. */
        int[] open = {};

        int openTotal;
        int terminals;
        int firstUnplaced;
        long hash;
        double states;

        @Nullable
        Trail trail;

        boolean has(int vertex) {
            return (placed[vertex >> 6] >>> vertex & 1) != 0;
        }
    }

    private record Move(Prefix from, int vertex, int width, int openTotal, double added, double score)
            implements Comparable<Move> {
        @Override
        public int compareTo(Move other) {
            return Double.compare(score, other.score);
        }
    }

    private final int[][] neighbours;
    private final boolean[] terminal;
    private final StateEstimate estimate;
    private final Meter meter;
    private final int[] openOf;
    private final long[] offeredAt;
    private long operations;
    private boolean droppedAny;

    BeamSearch(int[][] neighbours, int[] terminals, StateEstimate estimate, Meter meter) {
        this.estimate = estimate;
        this.neighbours = neighbours;
        this.meter = meter;
        terminal = new boolean[neighbours.length];
        for (int vertex : terminals) {
            terminal[vertex] = true;
        }
        openOf = new int[neighbours.length];
        offeredAt = new long[neighbours.length];
    }

    /** The work done by all runs so far. */
    long operations() {
        return operations;
    }

    /** Whether the last run had to drop a prefix; if not, a wider beam would find nothing better. */
    boolean droppedAny() {
        return droppedAny;
    }

    /**
     * Searches from one start.
     *
     * @param focused whether to extend only the frontier vertices with the fewest unplaced neighbours. That finds
     *     better orders where many sites hang on a few hubs, and worse ones elsewhere.
     */
    Result run(int start, boolean focused, int beamWidth) {
        droppedAny = false;
        Prefix empty = new Prefix();
        empty.placed = new long[(neighbours.length + Long.SIZE - 1) / Long.SIZE];
        List<Prefix> beam = List.of(extend(move(empty, start)));
        List<Move> moves = new ArrayList<>();
        for (int length = 1; length < neighbours.length; length++) {
            meter.check();
            if (beam.get(0).frontier.length > HOPELESS_WIDTH) {
                return givenUp(start, focused);
            }
            moves.clear();
            for (Prefix prefix : beam) {
                offerMoves(prefix, focused, moves);
            }
            beam = best(moves, beamWidth);
        }
        Prefix best = beam.get(0);
        int[] order = new int[neighbours.length];
        int place = order.length;
        for (Trail trail = best.trail; trail != null; trail = trail.before()) {
            order[--place] = trail.vertex();
        }
        return new Result(order, focused, best.states);
    }

    private Result givenUp(int start, boolean focused) {
        int[] order = new int[neighbours.length];
        for (int place = 0; place < order.length; place++) {
            order[place] = (start + place) % order.length;
        }
        return new Result(order, focused, Double.POSITIVE_INFINITY);
    }

    private List<Prefix> best(List<Move> moves, int beamWidth) {
        Collections.sort(moves);
        List<Prefix> kept = new ArrayList<>();
        Set<Long> sets = new HashSet<>();
        for (Move move : moves) {
            if (kept.size() == beamWidth) {
                droppedAny = true;
                break;
            }
            if (sets.add(move.from().hash ^ scramble(move.vertex()))) {
                kept.add(extend(move));
            }
        }
        return kept;
    }

    private void offerMoves(Prefix prefix, boolean focused, List<Move> moves) {
        long visit = ++operations;
        int fewestOpen = HUB;
        for (int i = 0; i < prefix.frontier.length; i++) {
            openOf[prefix.frontier[i]] = prefix.open[i];
            fewestOpen = Math.min(fewestOpen, prefix.open[i]);
        }
        int first = moves.size();
        offerNeighbours(prefix, 1, fewestOpen, visit, moves);
        int endOfFocus = moves.size();
        offerNeighbours(prefix, fewestOpen + 1, HUB, visit, moves);
        Move free = null;
        for (int i = first; i < moves.size(); i++) {
            Move move = moves.get(i);
            if (move.width() <= prefix.frontier.length && (free == null || move.compareTo(free) < 0)) {
                free = move;
            }
        }
        if (free != null) {
            moves.subList(first, moves.size()).clear();
            moves.add(free);
        } else if (moves.size() == first) {
            moves.add(move(prefix, prefix.firstUnplaced));
        } else if (focused) {
            moves.subList(endOfFocus, moves.size()).clear();
        }
    }

    /** Offers the neighbours of the frontier vertices that have from {@code least} to {@code most} still to place. */
    private void offerNeighbours(Prefix prefix, int least, int most, long visit, List<Move> moves) {
        for (int inside : prefix.frontier) {
            for (int vertex : openOf[inside] < least || openOf[inside] > most ? NONE : neighbours[inside]) {
                if (!prefix.has(vertex) && offeredAt[vertex] != visit) {
                    offeredAt[vertex] = visit;
                    moves.add(move(prefix, vertex));
                }
            }
        }
    }

    private Move move(Prefix prefix, int vertex) {
        int back = 0;
        int leaving = 0;
        for (int neighbour : neighbours[vertex]) {
            if (prefix.has(neighbour)) {
                back++;
                leaving += openOf[neighbour] == 1 ? 1 : 0;
            }
        }
        operations += 1 + neighbours[vertex].length;
        int ahead = neighbours[vertex].length - back;
        int width = prefix.frontier.length - leaving + (ahead > 0 ? 1 : 0);
        int openTotal = prefix.openTotal - back + ahead;
        int terminals = Math.min(2, prefix.terminals + (terminal[vertex] ? 1 : 0));
        double states = estimate.atWidth(width) * (terminals == 0 ? 1 : terminals * PER_TERMINAL);
        double added = states * Math.max(1, back);
        double outlook = STEPS_AHEAD * states * Math.exp(PER_OPEN_LINK * Math.min(openTotal - width, MOST_OPEN_LINKS));
        return new Move(prefix, vertex, width, openTotal, added, prefix.states + added + outlook);
    }

    private Prefix extend(Move move) {
        Prefix before = move.from();
        int vertex = move.vertex();
        Prefix after = new Prefix();
        after.placed = before.placed.clone();
        after.placed[vertex >> 6] |= 1L << vertex;
        after.frontier = new int[move.width()];
        after.open = new int[move.width()];
        int size = 0;
        int ahead = neighbours[vertex].length;
        for (int i = 0; i < before.frontier.length; i++) {
            int closed = Arrays.binarySearch(neighbours[vertex], before.frontier[i]) >= 0 ? 1 : 0;
            ahead -= closed;
            if (before.open[i] > closed) {
                after.frontier[size] = before.frontier[i];
                after.open[size++] = before.open[i] - closed;
            }
        }
        if (ahead > 0) {
            after.frontier[size] = vertex;
            after.open[size] = ahead;
        }
        after.openTotal = move.openTotal();
        after.terminals = before.terminals + (terminal[vertex] ? 1 : 0);
        after.firstUnplaced = before.firstUnplaced;
        while (after.firstUnplaced < neighbours.length && after.has(after.firstUnplaced)) {
            after.firstUnplaced++;
        }
        after.hash = before.hash ^ scramble(vertex);
        after.states = before.states + move.added();
        after.trail = new Trail(vertex, before.trail);
        operations += move.width() + after.placed.length / 8;
        return after;
    }

    /** A random-looking number for each vertex, so that the XOR over a set identifies it. */
    private static long scramble(int vertex) {
        long bits = (vertex + 1) * GOLDEN_RATIO;
        bits = (bits ^ (bits >>> 31)) * GOLDEN_RATIO;
        return bits ^ (bits >>> 29);
    }
}
