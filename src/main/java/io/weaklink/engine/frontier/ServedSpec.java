package io.weaklink.engine.frontier;

import static io.weaklink.engine.frontier.PackedSpec.BITS;
import static io.weaklink.engine.frontier.PackedSpec.ifLess;
import static io.weaklink.engine.frontier.PackedSpec.lane;
import static io.weaklink.engine.frontier.PackedSpec.leaderOf;

import io.weaklink.budget.LimitException;
import io.weaklink.remedy.Remedy;

/**
 * The states of a sweep for all sites, whose terminals are the centres. Every node that reaches a centre has the lane
 * {@link #MARKED}, since it no longer matters which centre or by which way. The sweep never ends early, but the states
 * in which nothing more can be served merge into {@link States#APART}.
 */
public final class ServedSpec extends FrontierSpec {
    /** The {@link #root} of a node that reaches a centre. */
    public static final int SERVED = 14;

    /** The {@link #root} of a node that is down. */
    public static final int DOWN = 15;

    private final long ones;
    private final int flagShift;

    /** Throws {@link LimitException} if a state does not fit in one word. */
    public ServedSpec(Schedule schedule) {
        if (!PackedSpec.fits(schedule)) {
            throw new LimitException(
                    LimitException.Limit.SIZE,
                    "the network is too wide (" + schedule.slotCount() + " nodes across) or has too many groups. "
                            + Remedy.ACCEPT_BOUNDS,
                    true);
        }
        ones = Lanes.ones(schedule.slotCount(), BITS);
        flagShift = schedule.slotCount() * BITS;
    }

    @Override
    public int words() {
        return 1;
    }

    @Override
    public long flagBits(long flags) {
        return flags << flagShift;
    }

    @Override
    void successors(Step.Link step, long[] keys, int from, int count, long[] ifUp, long[] ifDown) {
        long linkDown = flagBits(step.downFlags());
        long leaving = lane(step.first(), 1, step.first().leaves())
                | lane(step.second(), 1, step.second().leaves());
        long kept = ~(leaving * ((1 << BITS) - 1) | flagBits(step.releasedFlags()));
        for (int i = 0; i < count; i++) {
            long key = entered(keys[from + i], step);
            long joined = (key & linkDown) == 0 ? join(key, step) : key;
            ifDown[i] = settled(key & kept, step);
            ifUp[i] = settled(joined & kept, step);
        }
    }

    /** The state with the lanes of those ends of the link that enter the frontier at this step. */
    public long entered(long key, Step.Link step) {
        return key | laneOnEntering(key, step.first()) | laneOnEntering(key, step.second());
    }

    private long laneOnEntering(long key, Step.End end) {
        return (key & flagBits(end.downFlags())) == 0
                ? lane(end, MARKED, end.marks())
                : lane(end, end.slot() + POINTER);
    }

    private long settled(long key, Step.Link step) {
        return step.allTerminalsIn() && Lanes.holding(key, ones, BITS, MARKED) == 0 ? APART_KEY : key;
    }

    private long join(long key, Step.Link step) {
        int one = leaderOf(key, step.first().slot());
        int other = leaderOf(key, step.second().slot());
        int oneLane = Lanes.get(key, one, BITS);
        int mark = oneLane | Lanes.get(key, other, BITS);
        long merges = ifLess(0, one ^ other) & ifLess(mark, POINTER);
        int served = -(mark & MARKED);
        int oneLeads = (served & -(oneLane & MARKED)) | (~served & ifLess(step.lives()[other], step.lives()[one]));
        int leader = other ^ ((one ^ other) & oneLeads);
        int follower = one ^ other ^ leader;
        int lane = (served & MARKED) | (~served & (leader + POINTER));
        long merged = Lanes.with(Lanes.replace(key, ones, BITS, follower + POINTER, lane), follower, BITS, lane);
        return key ^ ((key ^ merged) & merges);
    }

    /** What decides whether a node ends served: {@link #SERVED}, {@link #DOWN}, or the slot of its part's leader. */
    public static int root(long key, int slot) {
        int leader = leaderOf(key, slot);
        int lane = Lanes.get(key, leader, BITS);
        int settled = SERVED - ifLess(MARKED, lane);
        return settled ^ ((settled ^ leader) & ifLess(lane, MARKED));
    }

    /** A bit for each slot that is free, or leads a part with no centre in it. */
    public int leaders(long key) {
        // Each round packs the bits of twice as many lanes together.
        long bits = Lanes.holding(key, ones, BITS, PLAIN);
        bits = (bits | bits >>> 3) & 0x0303030303030303L;
        bits = (bits | bits >>> 6) & 0x000f000f000f000fL;
        bits = (bits | bits >>> 12) & 0x000000ff000000ffL;
        return (int) (bits | bits >>> 24) & 0xffff;
    }
}
