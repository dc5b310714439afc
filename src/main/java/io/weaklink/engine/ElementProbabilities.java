package io.weaklink.engine;

import java.util.Arrays;

/** For each element, the probabilities that it is up and that it is down. Both are stored, since 1 − p loses digits. */
public final class ElementProbabilities {
    private final double[] up;
    private final double[] down;

    /** Every element starts perfect. */
    public ElementProbabilities(int count) {
        this(new double[count], new double[count]);
        Arrays.fill(up, 1);
    }

    private ElementProbabilities(double[] up, double[] down) {
        this.up = up;
        this.down = down;
    }

    public ElementProbabilities copy() {
        return new ElementProbabilities(up.clone(), down.clone());
    }

    public void set(int element, double upChance, double downChance) {
        up[element] = upChance;
        down[element] = downChance;
    }

    public double up(int element) {
        return up[element];
    }

    public double down(int element) {
        return down[element];
    }

    public UpDown of(int element) {
        return new UpDown(up[element], down[element]);
    }

    /** The probability that all these elements are up. */
    public UpDown allOf(int[] elements) {
        double allUp = 1;
        double someDown = 0;
        for (int element : elements) {
            someDown += allUp * down[element];
            allUp *= up[element];
        }
        return UpDown.balanced(allUp, someDown);
    }

    /** The probability that at least one of these elements is up. */
    public UpDown anyOf(int[] elements) {
        UpDown any = UpDown.NEVER;
        for (int element : elements) {
            any = any.or(of(element));
        }
        return any;
    }
}
