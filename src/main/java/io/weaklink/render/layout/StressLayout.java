package io.weaklink.render.layout;

import java.util.Arrays;
import java.util.Random;

/**
 * Draws one component so that distances on the map match distances in links, by stochastic gradient descent (Zheng,
 * Pawar and Goodman, 2018). JGraphX's organic layouts are not used: they differ from run to run, and take seconds at a
 * thousand nodes.
 */
final class StressLayout {
    private static final int ROUNDS = 24;
    private static final double LAST_STEP = 0.05;

    /** A small component gets several random starts, up to this many springs over all of them. */
    private static final int SPRINGS_FOR_RETRIES = 30_000;

    private static final int MOST_TRIES = 8;

    private final Springs.Spring[] springs;
    private final double[] x;
    private final double[] y;

    private StressLayout(int nodes, Springs.Spring[] springs, Random random) {
        this.springs = springs;
        x = new double[nodes];
        y = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            x[node] = random.nextDouble();
            y[node] = random.nextDouble();
        }
        double step = 1;
        for (Springs.Spring spring : springs) {
            step = Math.max(step, 1 / spring.weight());
        }
        double cooling = StrictMath.pow(LAST_STEP / step, 1.0 / (ROUNDS - 1));
        for (int round = 0; round < ROUNDS; round++, step *= cooling) {
            int start = random.nextInt(springs.length);
            for (int i = 0; i < springs.length; i++) {
                relax(springs[(start + (round % 2 == 0 ? i : springs.length - i)) % springs.length], step);
            }
        }
    }

    /** Positions in which a link is about one unit long, rotated so that the longer axis is horizontal. */
    static Place[] of(Neighbours component) {
        if (component.size() == 1) {
            return new Place[] {new Place(0, 0)};
        }
        Springs.Spring[] springs = Springs.of(component);
        Random random = new Random(1);
        StressLayout best = new StressLayout(component.size(), springs, random);
        for (int tries = Math.min(MOST_TRIES, SPRINGS_FOR_RETRIES / springs.length); tries > 1; tries--) {
            StressLayout other = new StressLayout(component.size(), springs, random);
            best = other.stress() < best.stress() ? other : best;
        }
        return best.levelled();
    }

    private void relax(Springs.Spring spring, double step) {
        double dx = x[spring.from()] - x[spring.to()];
        double dy = y[spring.from()] - y[spring.to()];
        double length = Math.max(1e-9, Place.length(dx, dy));
        double share = Math.min(1, spring.weight() * step) * (length - spring.length()) / (2 * length);
        x[spring.from()] -= share * dx;
        y[spring.from()] -= share * dy;
        if (spring.pulls()) {
            x[spring.to()] += share * dx;
            y[spring.to()] += share * dy;
        }
    }

    private double stress() {
        double sum = 0;
        for (Springs.Spring spring : springs) {
            double length = Place.length(x[spring.from()] - x[spring.to()], y[spring.from()] - y[spring.to()]);
            sum += spring.weight() * (length - spring.length()) * (length - spring.length());
        }
        return sum;
    }

    private Place[] levelled() {
        double meanX = Arrays.stream(x).average().orElse(0);
        double meanY = Arrays.stream(y).average().orElse(0);
        double stretch = 0;
        double shear = 0;
        for (int node = 0; node < x.length; node++) {
            stretch += (x[node] - meanX) * (x[node] - meanX) - (y[node] - meanY) * (y[node] - meanY);
            shear += 2 * (x[node] - meanX) * (y[node] - meanY);
        }
        double angle = StrictMath.atan2(shear, stretch) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        Place[] places = new Place[x.length];
        for (int node = 0; node < x.length; node++) {
            places[node] = new Place(cos * x[node] + sin * y[node], cos * y[node] - sin * x[node]);
        }
        return places;
    }
}
