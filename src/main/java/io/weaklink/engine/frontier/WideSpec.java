package io.weaklink.engine.frontier;

/** States too large for {@link PackedSpec}: a word of flags, then eight bits a lane. A few times slower. */
final class WideSpec extends FrontierSpec {
    private static final int BITS = 8;
    private static final int LANES_PER_WORD = Long.SIZE / BITS;
    private static final long ONES = Lanes.ones(LANES_PER_WORD, BITS);

    static final int MOST_SLOTS = (1 << BITS) - POINTER;

    private final int words;

    WideSpec(Schedule schedule) {
        words = 1 + (schedule.slotCount() + LANES_PER_WORD - 1) / LANES_PER_WORD;
    }

    @Override
    public int words() {
        return words;
    }

    @Override
    long flagBits(long flags) {
        return flags;
    }

    @Override
    void successors(Step.Link step, long[] keys, int from, int count, long[] ifUp, long[] ifDown) {
        System.arraycopy(keys, from * words, ifUp, 0, count * words);
        System.arraycopy(keys, from * words, ifDown, 0, count * words);
        for (int at = 0; at < count * words; at += words) {
            if (enter(ifUp, at, step) && enter(ifDown, at, step)) {
                join(ifUp, at, step);
                leave(ifUp, at, step);
                leave(ifDown, at, step);
            } else {
                ifUp[at] = APART_KEY;
                ifDown[at] = APART_KEY;
            }
        }
    }

    /** Returns false if a terminal turns out to be down. */
    private static boolean enter(long[] keys, int at, Step.Link step) {
        return enter(keys, at, step.first()) && enter(keys, at, step.second());
    }

    private static boolean enter(long[] keys, int at, Step.End end) {
        boolean down = (keys[at] & end.downFlags()) != 0;
        if (down || end.marks()) {
            set(keys, at, end.slot(), down ? end.slot() + POINTER : MARKED);
        }
        return !(down && end.marks());
    }

    private void join(long[] keys, int at, Step.Link step) {
        int one = leaderOf(keys, at, step.first().slot());
        int other = leaderOf(keys, at, step.second().slot());
        int oneLane = get(keys, at, one);
        int otherLane = get(keys, at, other);
        if (one == other || (oneLane | otherLane) > MARKED || (keys[at] & step.downFlags()) != 0) {
            return;
        }
        if ((oneLane & otherLane) == MARKED && step.allTerminalsIn() && marks(keys, at) == 2) {
            keys[at] = JOINED_KEY;
            return;
        }
        int leader = step.lives()[one] > step.lives()[other] ? one : other;
        int follower = one + other - leader;
        for (int word = at + 1; word < at + words; word++) {
            keys[word] = Lanes.replace(keys[word], ONES, BITS, follower + POINTER, leader + POINTER);
        }
        set(keys, at, follower, leader + POINTER);
        set(keys, at, leader, oneLane | otherLane);
    }

    private int marks(long[] keys, int at) {
        int marks = 0;
        for (int word = at + 1; word < at + words; word++) {
            marks += Long.bitCount(Lanes.holding(keys[word], ONES, BITS, MARKED));
        }
        return marks;
    }

    private static int leaderOf(long[] keys, int at, int slot) {
        int lane = get(keys, at, slot);
        return lane < POINTER ? slot : lane - POINTER;
    }

    private static void leave(long[] keys, int at, Step.Link step) {
        if (keys[at] != JOINED_KEY) {
            boolean keepsTerminals = leave(keys, at, step.first()) && leave(keys, at, step.second());
            keys[at] = keepsTerminals ? keys[at] & ~step.releasedFlags() : APART_KEY;
        }
    }

    /** Returns false if a terminal is lost with the node. */
    private static boolean leave(long[] keys, int at, Step.End end) {
        if (!end.leaves()) {
            return true;
        }
        int lane = get(keys, at, end.slot());
        set(keys, at, end.slot(), PLAIN);
        return lane != MARKED;
    }

    private static int get(long[] keys, int at, int slot) {
        return Lanes.get(keys[at + 1 + slot / LANES_PER_WORD], slot % LANES_PER_WORD, BITS);
    }

    private static void set(long[] keys, int at, int slot, int lane) {
        int word = at + 1 + slot / LANES_PER_WORD;
        keys[word] = Lanes.with(keys[word], slot % LANES_PER_WORD, BITS, lane);
    }
}
