package io.weaklink.engine.sites;

import static io.weaklink.engine.frontier.ServedSpec.SERVED;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.frontier.States;
import java.util.Arrays;

/**
 * The pass back over a {@link SiteDiagram}. For each state after the current step and each part of its frontier, it
 * holds the part's <em>fate</em>: the chance that it ends unserved. That is a sum of products, so it keeps its digits.
 */
final class Fates {
    private final int width;
    private final double lost;

    /** A row for each state, with a cell for each slot. No state has the first row, which holds the settled fates. */
    private double[] later;

    private double[] now;

    /** A fate is the mean of two values: one for a part that ends unserved, and one for a part that ends served. */
    Fates(SiteDiagram diagram, double lost, double served, Meter meter) {
        this.lost = lost;
        width = Math.max(2, diagram.width);
        later = new double[meter.reserveArray((long) diagram.largestLayer() * width, 2 * Double.BYTES)];
        Arrays.fill(later, 0, States.FIRST * width, lost);
        later[1] = served;
        now = later.clone();
    }

    private double of(Layer layer, int successor, int root) {
        // Which case applies is all but random, so masks choose rather than branches.
        int settled = -((layer.gone | 1 << SERVED) >> root & 1);
        int cell = successor * width + root;
        return later[cell ^ ((cell ^ (1 << SERVED >> root & 1)) & settled)];
    }

    /** Adds the {@link Surroundings} of the layer's link, as these masses give them, to their inputs. */
    void addSurroundings(Layer layer, double[] mass, double[] inputs) {
        // The last state comes first, so that small masses are not rounded against a large total.
        for (int state = layer.size() - 1; state >= States.APART && layer.inputs >= 0; state--) {
            int sketch = layer.sketches[state];
            int at = layer.inputs + Layer.offset(sketch);
            int up = layer.ifUp[state];
            int down = layer.ifDown[state];
            double share = mass[state];
            inputs[at] += share * lost;
            inputs[at + 1] += share * of(layer, down, Layer.first(sketch));
            inputs[at + 2] += share * of(layer, down, Layer.second(sketch));
            inputs[at + 3] += share * of(layer, up, Layer.rootIfUp(sketch, Layer.first(sketch)));
            inputs[at + 4] += share * of(layer, up, Layer.rootIfUp(sketch, Layer.second(sketch)));
            inputs[at + 5] += share * of(layer, up, Layer.rootOfBoth(sketch));
        }
    }

    /** The weighted sum of the surroundings that one state gives the layer's link. */
    double weighed(Layer layer, int state, double[] weights) {
        int sketch = layer.sketches[state];
        int at = layer.inputs + Layer.offset(sketch);
        int up = layer.ifUp[state];
        int down = layer.ifDown[state];
        return weights[at] * lost
                + weights[at + 1] * of(layer, down, Layer.first(sketch))
                + weights[at + 2] * of(layer, down, Layer.second(sketch))
                + weights[at + 3] * of(layer, up, Layer.rootIfUp(sketch, Layer.first(sketch)))
                + weights[at + 4] * of(layer, up, Layer.rootIfUp(sketch, Layer.second(sketch)))
                + weights[at + 5] * of(layer, up, Layer.rootOfBoth(sketch));
    }

    /** By how much the fate of a part is worse with the layer's element down than with it up. */
    double difference(Layer layer, int state, int slot) {
        return of(layer, layer.ifDown[state], slot)
                - of(layer, layer.ifUp[state], Layer.rootIfUp(layer.sketches[state], slot));
    }

    /** Goes back over one step. */
    void undo(Layer layer, UpDown chance) {
        for (int state = States.FIRST; state < layer.size(); state++) {
            int sketch = layer.sketches[state];
            for (int leaders = Layer.leaders(sketch); leaders != 0; leaders &= leaders - 1) {
                int slot = Integer.numberOfTrailingZeros(leaders);
                now[state * width + slot] = chance.up() * of(layer, layer.ifUp[state], Layer.rootIfUp(sketch, slot))
                        + chance.down() * of(layer, layer.ifDown[state], slot);
            }
        }
        double[] swap = later;
        later = now;
        now = swap;
    }

    /**
     * For fates that are the slopes of others: goes back over one step, whose element's chance of being down rises at
     * that rate. The others must not have undone the step yet.
     */
    void undo(Layer layer, UpDown chance, double rate, Fates others) {
        undo(layer, chance);
        for (int state = States.FIRST; state < layer.size(); state++) {
            for (int leaders = Layer.leaders(layer.sketches[state]); leaders != 0; leaders &= leaders - 1) {
                int slot = Integer.numberOfTrailingZeros(leaders);
                later[state * width + slot] += rate * others.difference(layer, state, slot);
            }
        }
    }
}
