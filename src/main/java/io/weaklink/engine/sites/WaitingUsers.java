package io.weaklink.engine.sites;

import static io.weaklink.engine.frontier.ServedSpec.SERVED;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.frontier.States;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What turns a pass of {@link Fates} into the Birnbaum measure of every element of the core. Going forward it finds the
 * users that wait on each part of each frontier, whose own links were decided earlier. Going back it carries the
 * expected loss among the users still to come. An element changes the fates of the first and the loss of the second.
 */
final class WaitingUsers {
    private final double[] weights;
    private final int width;

    /** For each step, a number for each leader of each state, in their order. */
    private final List<double[]> waiting = new ArrayList<>();

    private double[] lossLater;
    private double[] lossNow;

    /** Goes forward. The weights say how many users each input of the circuit stands for. */
    WaitingUsers(SiteDiagram diagram, ElementProbabilities probabilities, double[] weights, Meter meter) {
        this.weights = weights;
        width = diagram.width;
        lossLater = new double[diagram.largestLayer()];
        lossNow = lossLater.clone();
        double[] rows = new double[meter.reserveArray((long) lossNow.length * width, Double.BYTES)];
        for (int step = 0; step < diagram.layers.size(); step++) {
            meter.check();
            Layer layer = diagram.layers.get(step);
            waiting.add(gather(layer, rows, meter));
            handOn(layer, waiting.get(step), probabilities.of(layer.element), rows);
            if (layer.inputs >= 0) {
                enlist(layer, diagram.masses.get(step), rows);
            }
        }
    }

    /** Empties the rows. */
    private double[] gather(Layer layer, double[] rows, Meter meter) {
        long count = 0;
        for (int sketch : layer.sketches) {
            count += Integer.bitCount(Layer.leaders(sketch));
        }
        double[] users = new double[meter.reserveArray(count, Double.BYTES)];
        int at = 0;
        for (int state = States.FIRST; state < layer.size(); state++) {
            for (int leaders = Layer.leaders(layer.sketches[state]); leaders != 0; leaders &= leaders - 1) {
                users[at++] = rows[state * width + Integer.numberOfTrailingZeros(leaders)];
            }
        }
        Arrays.fill(rows, 0, layer.size() * width, 0);
        return users;
    }

    private void handOn(Layer layer, double[] users, UpDown chance, double[] rows) {
        int at = 0;
        for (int state = States.FIRST; state < layer.size(); state++) {
            int sketch = layer.sketches[state];
            for (int leaders = Layer.leaders(sketch); leaders != 0; leaders &= leaders - 1) {
                int slot = Integer.numberOfTrailingZeros(leaders);
                add(layer, layer.ifUp[state], Layer.rootIfUp(sketch, slot), chance.up() * users[at], rows);
                add(layer, layer.ifDown[state], slot, chance.down() * users[at++], rows);
            }
        }
    }

    /** The users of the layer's link begin to wait on its ends. */
    private void enlist(Layer layer, double[] mass, double[] rows) {
        for (int state = States.FIRST; state < layer.size(); state++) {
            int sketch = layer.sketches[state];
            int at = layer.inputs + Layer.offset(sketch);
            int up = layer.ifUp[state];
            int down = layer.ifDown[state];
            add(layer, down, Layer.first(sketch), mass[state] * weights[at + 1], rows);
            add(layer, down, Layer.second(sketch), mass[state] * weights[at + 2], rows);
            add(layer, up, Layer.rootIfUp(sketch, Layer.first(sketch)), mass[state] * weights[at + 3], rows);
            add(layer, up, Layer.rootIfUp(sketch, Layer.second(sketch)), mass[state] * weights[at + 4], rows);
            add(layer, up, Layer.rootOfBoth(sketch), mass[state] * weights[at + 5], rows);
        }
    }

    /** Users whose fate is settled go to the first cell, which no state has. */
    private void add(Layer layer, int successor, int root, double users, double[] rows) {
        int settled = -((layer.gone | 1 << SERVED) >> root & 1);
        rows[(successor * width + root) & ~settled] += users;
    }

    /** Goes back over the last step that is left, before the fates do. Returns its element's Birnbaum measure. */
    double undo(Layer layer, double[] mass, UpDown chance, Fates fates) {
        double[] users = waiting.remove(waiting.size() - 1);
        double birnbaum = 0;
        int at = 0;
        for (int state = States.APART; state < layer.size(); state++) {
            double ifUp = lossLater[layer.ifUp[state]];
            double ifDown = lossLater[layer.ifDown[state]];
            lossNow[state] = chance.up() * ifUp
                    + chance.down() * ifDown
                    + (layer.inputs < 0 ? 0 : fates.weighed(layer, state, weights));
            birnbaum += mass[state] * (ifDown - ifUp);
            for (int leaders = Layer.leaders(layer.sketches[state]); leaders != 0; leaders &= leaders - 1) {
                birnbaum += users[at++] * fates.difference(layer, state, Integer.numberOfTrailingZeros(leaders));
            }
        }
        double[] swap = lossLater;
        lossLater = lossNow;
        lossNow = swap;
        return birnbaum;
    }
}
