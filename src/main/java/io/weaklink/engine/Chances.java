package io.weaklink.engine;

import java.util.Arrays;

/** For each element, the probability that it is up and, kept apart to save its digits, that it is down. */
public final class Chances {
    private final double[] up;
    private final double[] down;

    /** Every element starts perfect. */
    public Chances(int count) {
        this(new double[count], new double[count]);
        Arrays.fill(up, 1);
    }

    private Chances(double[] up, double[] down) {
        this.up = up;
        this.down = down;
    }

    public Chances copy() {
        return new Chances(up.clone(), down.clone());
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

    public Odds of(int element) {
        return new Odds(up[element], down[element]);
    }

    /** The odds that all these elements are up. */
    public Odds allOf(int[] elements) {
        double allUp = 1;
        double someDown = 0;
        for (int element : elements) {
            someDown += allUp * down[element];
            allUp *= up[element];
        }
        return Odds.balanced(allUp, someDown);
    }

    /** The odds that at least one of these elements is up. */
    public Odds anyOf(int[] elements) {
        Odds any = Odds.NEVER;
        for (int element : elements) {
            any = any.or(of(element));
        }
        return any;
    }
}
