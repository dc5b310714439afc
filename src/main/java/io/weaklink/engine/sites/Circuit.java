package io.weaklink.engine.sites;

import io.weaklink.engine.IntList;

/**
 * Sums and products of inputs, recorded once and then evaluated and differentiated for any values (automatic
 * differentiation). A <em>term</em> is the number of an input or of an operation on two earlier terms.
 */
final class Circuit {
    static final int ZERO = 0;
    static final int ONE = 1;

    /** For each operation: its term, then its two operands. The first is negated for a product. */
    private final IntList operations = new IntList();

    private int size = 2;

    /** The first of so many new inputs, which are numbered in a row. */
    int inputs(int count) {
        size += count;
        return size - count;
    }

    int plus(int one, int other) {
        return one == ZERO ? other : other == ZERO ? one : operation(one, other);
    }

    int times(int one, int other) {
        if (one == ZERO || other == ZERO) {
            return ZERO;
        }
        return one == ONE ? other : other == ONE ? one : operation(-one, other);
    }

    private int operation(int first, int second) {
        operations.add(size);
        operations.add(first);
        operations.add(second);
        return size++;
    }

    /** A number for each term, all zero. */
    double[] blank() {
        return new double[size];
    }

    /** Fills in the values of the operations from those of the inputs. */
    void evaluate(double[] values) {
        values[ONE] = 1;
        for (int at = 0; at < operations.size(); at += 3) {
            int first = operations.get(at + 1);
            double second = values[operations.get(at + 2)];
            values[operations.get(at)] = first < 0 ? values[-first] * second : values[first] + second;
        }
    }

    /** Fills in how fast each operation changes, from how fast the inputs do. */
    void carryForward(double[] values, double[] slopes) {
        for (int at = 0; at < operations.size(); at += 3) {
            int first = operations.get(at + 1);
            int second = operations.get(at + 2);
            slopes[operations.get(at)] = first < 0
                    ? slopes[-first] * values[second] + values[-first] * slopes[second]
                    : slopes[first] + slopes[second];
        }
    }

    /** Turns the weights of a weighted sum of terms into that sum's derivative by each term. */
    void carryBack(double[] values, double[] weights) {
        for (int at = operations.size() - 3; at >= 0; at -= 3) {
            double weight = weights[operations.get(at)];
            int first = operations.get(at + 1);
            int second = operations.get(at + 2);
            weights[Math.abs(first)] += first < 0 ? weight * values[second] : weight;
            weights[second] += first < 0 ? weight * values[-first] : weight;
        }
    }
}
