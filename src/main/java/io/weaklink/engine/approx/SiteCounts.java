package io.weaklink.engine.approx;

import io.weaklink.engine.Solution;
import io.weaklink.engine.Topology;
import java.util.Arrays;
import org.apache.commons.math3.distribution.GammaDistribution;

/** Weighted sums over samples of all sites, and the intervals that follow from them. */
final class SiteCounts {
    private static final double TAIL = (1 - Approximation.CONFIDENCE) / 2;

    /** For each node, the weights of the samples that cut it off by no single failure, and their squares. */
    final double[] cutOff;

    final double[] squares;

    /** For each element, the users that depended on it. */
    final double[] losses;

    /** For each element, the squares of the users that depended on it beyond those that always do. */
    final double[] surprises;

    long samples;
    double users;
    double squaresOfUsers;

    SiteCounts(Topology topology) {
        cutOff = new double[topology.nodeCount()];
        squares = new double[cutOff.length];
        losses = new double[topology.elementCount()];
        surprises = new double[losses.length];
    }

    void add(SiteCounts other) {
        Arrays.setAll(cutOff, node -> cutOff[node] + other.cutOff[node]);
        Arrays.setAll(squares, node -> squares[node] + other.squares[node]);
        Arrays.setAll(losses, element -> losses[element] + other.losses[element]);
        Arrays.setAll(surprises, element -> surprises[element] + other.surprises[element]);
        samples += other.samples;
        users += other.users;
        squaresOfUsers += other.squaresOfUsers;
    }

    /**
     * For a known part plus the mean of a weighted count. It is the gamma interval of Fay and Feuer (1997), which keeps
     * its confidence however few the events are.
     *
     * @param heaviest the most that one sample could add to the sum
     */
    Solution.Interval interval(double known, double sum, double sumOfSquares, double heaviest) {
        double lower = quantile(sum, sumOfSquares, TAIL);
        double upper = quantile(sum + heaviest, sumOfSquares + heaviest * heaviest, 1 - TAIL);
        return new Solution.Interval(
                known + lower / samples, known + upper / samples, Approximation.CONFIDENCE, samples);
    }

    private static double quantile(double mean, double variance, double level) {
        if (mean == 0 || variance == 0) {
            return mean;
        }
        double shape = mean * mean / variance;
        return mean / shape * new GammaDistribution(null, shape, 1).inverseCumulativeProbability(level);
    }
}
