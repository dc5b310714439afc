package io.weaklink.engine;

import java.util.Arrays;

/**
 * How the unreliability depends on each element. It is linear in the element's unavailability: it starts at {@link
 * #downIfPerfect} and rises by {@link #birnbaum}, so every other measure follows from the two without a subtraction.
 */
public final class Importance {
    private final UpDown result;
    private final double[] downIfPerfect;
    private final double[] birnbaum;

    /** At first no element matters. */
    public Importance(int count, UpDown result) {
        this.result = result;
        downIfPerfect = new double[count];
        birnbaum = new double[count];
        Arrays.fill(downIfPerfect, result.down());
    }

    public UpDown result() {
        return result;
    }

    public double downIfPerfect(int element) {
        return downIfPerfect[element];
    }

    public double birnbaum(int element) {
        return birnbaum[element];
    }

    public void set(int element, double unreliabilityIfPerfect, double slope) {
        downIfPerfect[element] = unreliabilityIfPerfect;
        birnbaum[element] = slope;
    }

    /** Rescaled so that each element has the same criticality under another unreliability. */
    public Importance scaledTo(UpDown other) {
        Importance scaled = new Importance(birnbaum.length, other);
        for (int element = 0; element < birnbaum.length; element++) {
            if (result.down() > 0) {
                scaled.set(
                        element,
                        other.down() * (downIfPerfect[element] / result.down()),
                        Math.min(1, other.down() * (birnbaum[element] / result.down())));
            } else {
                scaled.birnbaum[element] = birnbaum[element];
            }
        }
        return scaled;
    }
}
