package io.weaklink.engine.frontier;

/**
 * What a state of a sweep means, and what a link's step makes of it. It knows nothing of probabilities or tables, and
 * is safe to share between threads.
 *
 * <p>Each frontier node has a <em>lane</em>. A set of joined nodes is led by the member that leaves the frontier last:
 * the leader's lane says whether the set holds a terminal ({@link #MARKED}) or not ({@link #PLAIN}), and the others
 * point at the leader's slot. A node that is down points at itself. Equal states are thus equal bit for bit, with no
 * renaming, and a marked leader that leaves has lost its terminal for good.
 */
public abstract sealed class FrontierSpec permits PackedSpec, ServedSpec, WideSpec {
    static final int PLAIN = 0;
    static final int MARKED = 1;

    /** A lane points at a slot by holding its number plus this. */
    static final int POINTER = 2;

    // The first words of the two settled states. No other state has a negative one.
    static final long JOINED_KEY = ~States.JOINED;
    static final long APART_KEY = ~States.APART;

    public static FrontierSpec of(Schedule schedule) {
        return PackedSpec.fits(schedule) ? new PackedSpec(schedule) : new WideSpec(schedule);
    }

    /** The longs in a state's key. Call it in the method that has the loop, where the JIT treats it as a constant. */
    public abstract int words();

    /** Where these flags are in a state's first word. */
    abstract long flagBits(long flags);

    /** Writes the two successors of {@code count} keys, from the one numbered {@code from}, to the start of each. */
    abstract void successors(Step.Link step, long[] keys, int from, int count, long[] ifUp, long[] ifDown);
}
