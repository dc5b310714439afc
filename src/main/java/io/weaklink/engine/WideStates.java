package io.weaklink.engine;

import io.weaklink.budget.Meter;
import java.util.Arrays;

/** States too large for {@link PackedStates}: a word of flags, then eight bits a lane. A few times slower. */
final class WideStates extends States {
    private static final int BITS = 8;
    private static final int LANES_PER_WORD = Long.SIZE / BITS;
    private static final long ONES = Lanes.ones(LANES_PER_WORD, BITS);

    static final int MOST_SLOTS = (1 << BITS) - POINTER;

    private final long[] entered;
    private final long[] joined;

    WideStates(Schedule schedule, Meter meter) {
        super(1 + (schedule.slotCount() + LANES_PER_WORD - 1) / LANES_PER_WORD, meter);
        entered = new long[words];
        joined = new long[words];
    }

    @Override
    long hash(int state) {
        long hash = 0;
        for (int word = 0; word < words; word++) {
            hash = (hash ^ (hash >>> 29) ^ keys[state * words + word]) * HASH_MULTIPLIER;
        }
        return (hash ^ (hash >>> 29)) * HASH_MULTIPLIER;
    }

    @Override
    long flagBits(long flags) {
        return flags;
    }

    @Override
    void decide(Step.Link step, int from, int to, int[] ifUp, int[] ifDown) {
        for (int state = from; state < to; state++) {
            if (ifUp[state] != WANTED && ifDown[state] != WANTED) {
                continue;
            }
            System.arraycopy(sources, state * words, entered, 0, words);
            boolean alive = enter(step.first()) && enter(step.second());
            boolean upWanted = alive && ifUp[state] == WANTED;
            boolean downWanted = alive && ifDown[state] == WANTED;
            ifUp[state] = upWanted ? successorIfUp(step) : APART;
            if (keepsStates) {
                ifDown[state] = state;
            } else {
                ifDown[state] = downWanted ? numberOf(entered, step) : APART;
            }
        }
    }

    /** Returns false if a terminal turns out to be down. */
    private boolean enter(Step.End end) {
        boolean down = (entered[0] & end.downFlags()) != 0;
        if (down || end.marks()) {
            set(entered, end.slot(), down ? end.slot() + POINTER : MARKED);
        }
        return !(down && end.marks());
    }

    private int successorIfUp(Step.Link step) {
        int one = leaderOf(step.first().slot());
        int other = leaderOf(step.second().slot());
        int oneLane = get(entered, one);
        int otherLane = get(entered, other);
        if (one == other || (oneLane | otherLane) > MARKED || (entered[0] & step.downFlags()) != 0) {
            return numberOf(entered, step);
        }
        int leader = step.lives()[one] > step.lives()[other] ? one : other;
        int follower = one + other - leader;
        int marks = 0;
        joined[0] = entered[0];
        for (int word = 1; word < words; word++) {
            marks += Long.bitCount(Lanes.holding(entered[word], ONES, BITS, MARKED));
            joined[word] = Lanes.replace(entered[word], ONES, BITS, follower + POINTER, leader + POINTER);
        }
        set(joined, follower, leader + POINTER);
        set(joined, leader, oneLane | otherLane);
        return (oneLane & otherLane) == MARKED && marks == 2 && step.allTerminalsIn() ? JOINED : numberOf(joined, step);
    }

    private int leaderOf(int slot) {
        int lane = get(entered, slot);
        return lane < POINTER ? slot : lane - POINTER;
    }

    /** Lets the leaving nodes go, and finds or adds what remains. */
    private int numberOf(long[] whole, Step.Link step) {
        if (losesTerminal(whole, step.first()) || losesTerminal(whole, step.second())) {
            return APART;
        }
        // The candidate is written where it will stay if it is new.
        int start = size * words;
        System.arraycopy(whole, 0, keys, start, words);
        keys[start] &= ~step.releasedFlags();
        clearIfLeaving(start, step.first());
        clearIfLeaving(start, step.second());
        int cell = cellOf(hash(size));
        for (int found = table[cell]; found != 0; found = table[cell]) {
            if (Arrays.equals(keys, found * words, (found + 1) * words, keys, start, start + words)) {
                return found;
            }
            cell = nextCell(cell);
        }
        table[cell] = size;
        return size++;
    }

    private static boolean losesTerminal(long[] state, Step.End end) {
        return end.leaves() && get(state, end.slot()) == MARKED;
    }

    private void clearIfLeaving(int start, Step.End end) {
        if (end.leaves()) {
            int word = start + wordOf(end.slot());
            keys[word] = Lanes.with(keys[word], end.slot() % LANES_PER_WORD, BITS, PLAIN);
        }
    }

    private static int wordOf(int slot) {
        return 1 + slot / LANES_PER_WORD;
    }

    private static int get(long[] state, int slot) {
        return Lanes.get(state[wordOf(slot)], slot % LANES_PER_WORD, BITS);
    }

    private static void set(long[] state, int slot, int lane) {
        state[wordOf(slot)] = Lanes.with(state[wordOf(slot)], slot % LANES_PER_WORD, BITS, lane);
    }
}
