package io.weaklink.engine;

import io.weaklink.budget.Meter;

/** States that fit in one {@code long}: four bits a lane, with the flags above the lanes. */
final class PackedStates extends States {
    private static final int BITS = 4;
    private static final int MOST_SLOTS = (1 << BITS) - POINTER;

    // No undecided state has a negative key, because the top bit is never in use.
    private static final long JOINED_KEY = ~JOINED;
    private static final long APART_KEY = ~APART;

    /** A table up to this size stays in the processor's cache. */
    private static final int CACHED_TABLE_BITS = 16;

    private final long[] keysIfUp = new long[CHUNK];
    private final long[] keysIfDown = new long[CHUNK];
    private final long ones;
    private final int flagShift;

    PackedStates(Schedule schedule, Meter meter) {
        super(1, meter);
        ones = Lanes.ones(schedule.slotCount(), BITS);
        flagShift = schedule.slotCount() * BITS;
    }

    static boolean fit(Schedule schedule) {
        return schedule.slotCount() <= MOST_SLOTS && schedule.slotCount() * BITS + schedule.flagCount() < Long.SIZE;
    }

    @Override
    long hash(int state) {
        return hashOf(keys[state]);
    }

    private static long hashOf(long key) {
        return (key ^ (key >>> 29)) * HASH_MULTIPLIER;
    }

    @Override
    long flagBits(long flags) {
        return flags << flagShift;
    }

    @Override
    void decide(Step.Link step, int from, int to, int[] ifUp, int[] ifDown) {
        findSuccessors(step, from, to, ifUp, ifDown);
        if (tableBits > CACHED_TABLE_BITS) {
            prefetch(keysIfUp, to - from);
            if (!keepsStates) {
                prefetch(keysIfDown, to - from);
            }
        }
        for (int state = from; state < to; state++) {
            long down = keysIfDown[state - from];
            long up = keysIfUp[state - from];
            int numberIfDown = keepsStates ? state : numberOf(down);
            ifDown[state] = numberIfDown;
            ifUp[state] = up == down ? numberIfDown : numberOf(up);
        }
    }

    private void findSuccessors(Step.Link step, int from, int to, int[] ifUp, int[] ifDown) {
        Step.End first = step.first();
        Step.End second = step.second();
        long firstDown = flagBits(first.downFlags());
        long secondDown = flagBits(second.downFlags());
        long terminalDown = (first.marks() ? firstDown : 0) | (second.marks() ? secondDown : 0);
        long firstMark = lane(first, MARKED, first.marks());
        long secondMark = lane(second, MARKED, second.marks());
        long firstSelf = lane(first, first.slot() + POINTER);
        long secondSelf = lane(second, second.slot() + POINTER);
        long linkDown = flagBits(step.downFlags());
        long leaving = lane(first, 1, first.leaves()) | lane(second, 1, second.leaves());
        long kept = ~(leaving * ((1 << BITS) - 1) | flagBits(step.releasedFlags()));

        for (int state = from; state < to; state++) {
            long key = sources[state];
            boolean alive = (key & terminalDown) == 0;
            key |= ((key & firstDown) == 0 ? firstMark : firstSelf)
                    | ((key & secondDown) == 0 ? secondMark : secondSelf);
            long joined = (key & linkDown) == 0 ? join(key, step) : key;
            boolean downWanted = keepsStates || ifDown[state] == WANTED;
            keysIfDown[state - from] = alive && downWanted ? afterLeaving(key, leaving, kept) : APART_KEY;
            keysIfUp[state - from] = alive && ifUp[state] == WANTED ? afterLeaving(joined, leaving, kept) : APART_KEY;
        }
    }

    /** Reads what the look-ups will need in a loop with no branches, so that the cache misses overlap. */
    private void prefetch(long[] wanted, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += keys[table[cellOf(hashOf(wanted[i]))]];
        }
        // Stored, or the compiler would drop the loop; the slot of a settled state is never read as a key.
        keys[JOINED] = sum;
    }

    private static long afterLeaving(long key, long leaving, long kept) {
        if (key == JOINED_KEY) {
            return key;
        }
        return Lanes.holding(key, leaving, BITS, MARKED) == 0 ? key & kept : APART_KEY;
    }

    private static long lane(Step.End end, int value, boolean wanted) {
        return wanted ? lane(end, value) : 0;
    }

    private static long lane(Step.End end, int value) {
        return (long) value << (end.slot() * BITS);
    }

    /**
     * The state after the link's ends are joined; the same if one is down or they are joined already. Which case
     * applies is all but random, so masks choose rather than branches.
     */
    private long join(long key, Step.Link step) {
        int one = leaderOf(key, step.first().slot());
        int other = leaderOf(key, step.second().slot());
        int oneLane = Lanes.get(key, one, BITS);
        int otherLane = Lanes.get(key, other, BITS);
        int mark = oneLane | otherLane;
        long merges = ifLess(0, one ^ other) & ifLess(mark, POINTER);
        if (step.allTerminalsIn()
                && (merges & oneLane & otherLane) == MARKED
                && Long.bitCount(Lanes.holding(key, ones, BITS, MARKED)) == 2) {
            return JOINED_KEY;
        }
        int[] lives = step.lives();
        int leader = other ^ ((one ^ other) & ifLess(lives[other], lives[one]));
        int follower = one ^ other ^ leader;
        long merged = Lanes.replace(key, ones, BITS, follower + POINTER, leader + POINTER);
        merged = Lanes.with(merged, follower, BITS, leader + POINTER) | (long) mark << (leader * BITS);
        return key ^ ((key ^ merged) & merges);
    }

    private static int leaderOf(long key, int slot) {
        int lane = Lanes.get(key, slot, BITS);
        int pointedAt = lane - POINTER;
        return pointedAt ^ ((pointedAt ^ slot) & ifLess(lane, POINTER));
    }

    /** All ones if the first of two small numbers is less, else zero. */
    private static int ifLess(int one, int other) {
        return (one - other) >> (Integer.SIZE - 1);
    }

    /** Finds or adds the state. */
    private int numberOf(long key) {
        if (key < 0) {
            return (int) ~key;
        }
        int cell = cellOf(hashOf(key));
        for (int found = table[cell]; found != 0; found = table[cell]) {
            if (keys[found] == key) {
                return found;
            }
            cell = nextCell(cell);
        }
        keys[size] = key;
        table[cell] = size;
        return size++;
    }
}
