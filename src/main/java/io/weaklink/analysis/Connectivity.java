package io.weaklink.analysis;

/**
 * The integral connectivity coefficient of Osadchiy, Chursin and Yasinsky, k* = k + log_k(1 + d / (d + k)). Paths
 * through an element that is never up do not count, and an element's copies are one element.
 *
 * @param independent k, the most paths that share no link and no inner node
 * @param paths the simple paths counted
 * @param complete whether those are all the paths; if not, d and k* are only known to be at least as given
 */
public record Connectivity(int independent, int paths, boolean complete) {
    /** d, the simple paths other than the independent ones. */
    public int dependent() {
        return Math.max(0, paths - independent);
    }

    /** k*, or its lower end if the count is not complete. */
    public double integral() {
        return independent == 0 ? 0 : integral(dependent() / ((double) dependent() + independent));
    }

    private double integral(double dependentShare) {
        // The formula's base is k, and there is no logarithm to the base 1; base 2 keeps k* below k + 1.
        return independent + Math.log1p(dependentShare) / Math.log(Math.max(2, independent));
    }

    /** The upper end of k*: its limit as d grows, if the count is not complete. */
    public double integralAtMost() {
        return complete || independent == 0 ? integral() : integral(1);
    }
}
