package io.weaklink.engine.frontier;

/** States that fit in one {@code long}: four bits a lane, with the flags above the lanes. */
final class PackedSpec extends FrontierSpec {
    static final int BITS = 4;
    private static final int MOST_SLOTS = (1 << BITS) - POINTER;

    private final long ones;
    private final int flagShift;

    PackedSpec(Schedule schedule) {
        ones = Lanes.ones(schedule.slotCount(), BITS);
        flagShift = schedule.slotCount() * BITS;
    }

    static boolean fits(Schedule schedule) {
        return schedule.slotCount() <= MOST_SLOTS && schedule.slotCount() * BITS + schedule.flagCount() < Long.SIZE;
    }

    @Override
    public int words() {
        return 1;
    }

    @Override
    long flagBits(long flags) {
        return flags << flagShift;
    }

    @Override
    void successors(Step.Link step, long[] keys, int from, int count, long[] ifUp, long[] ifDown) {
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

        for (int i = 0; i < count; i++) {
            long key = keys[from + i];
            boolean alive = (key & terminalDown) == 0;
            key |= ((key & firstDown) == 0 ? firstMark : firstSelf)
                    | ((key & secondDown) == 0 ? secondMark : secondSelf);
            long joined = (key & linkDown) == 0 ? join(key, step) : key;
            ifDown[i] = alive ? afterLeaving(key, leaving, kept) : APART_KEY;
            ifUp[i] = alive ? afterLeaving(joined, leaving, kept) : APART_KEY;
        }
    }

    private static long afterLeaving(long key, long leaving, long kept) {
        if (leaving == 0) {
            return key & (kept | key >> (Long.SIZE - 1));
        } else if (key == JOINED_KEY) {
            return key;
        }
        return Lanes.holding(key, leaving, BITS, MARKED) == 0 ? key & kept : APART_KEY;
    }

    static long lane(Step.End end, int value, boolean wanted) {
        return wanted ? lane(end, value) : 0;
    }

    static long lane(Step.End end, int value) {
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

    static int leaderOf(long key, int slot) {
        int lane = Lanes.get(key, slot, BITS);
        int pointedAt = lane - POINTER;
        return pointedAt ^ ((pointedAt ^ slot) & ifLess(lane, POINTER));
    }

    /** All ones if the first of two small numbers is less, else zero. */
    static int ifLess(int one, int other) {
        return (one - other) >> (Integer.SIZE - 1);
    }
}
