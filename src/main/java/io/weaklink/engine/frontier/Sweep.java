package io.weaklink.engine.frontier;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.paths.DisjointProducts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Exact reliability by sweeping the links and merging states that agree on the frontier (Hardy, Lucet and Limnios,
 * 2007).
 *
 * <p>Time is linear in the links and exponential in the frontier's width. {@link States} says what a state is, the
 * {@link Schedule} what each step decides, and this class carries each state's probability, its <em>mass</em>. A state
 * with no mass is not followed. {@link DisjointProducts} also yields a formula, but only for a few dozen paths.
 */
public final class Sweep {
    private final ElementProbabilities probabilities;
    private final States states;
    private final Meter meter;
    private final @Nullable DecisionDiagram diagram;
    private double[] mass = {0, 0, 1};
    private double[] nextMass = {};
    private int[] ifUp = {};
    private int[] ifDown = {};

    /** If there is a diagram, every step's transitions are added to it. */
    public Sweep(States states, ElementProbabilities probabilities, Meter meter, @Nullable DecisionDiagram diagram) {
        this.states = states;
        this.probabilities = probabilities;
        this.meter = meter;
        this.diagram = diagram;
    }

    /** The probabilities of ending joined and of ending apart, after the last step. Dropped states count as neither. */
    public UpDown result() {
        double apart = mass[States.APART];
        // Left over only if a terminal has no link.
        for (int state = States.FIRST; state < states.size(); state++) {
            apart += mass[state];
        }
        return new UpDown(mass[States.JOINED], apart);
    }

    States states() {
        return states;
    }

    public int size() {
        return states.size();
    }

    /** The mass of each state, below {@link #size}. To drop a state before the next step, set its mass to zero. */
    public double[] mass() {
        return mass;
    }

    /** Decides one element. With {@code tidy}, dropped states are removed from the table to free their room. */
    public void take(Step step, boolean tidy) {
        int count = states.size();
        double up = probabilities.up(step.element());
        double down = probabilities.down(step.element());
        if (ifUp.length < count) {
            meter.reserve(2L * Integer.BYTES * roomy(count));
            ifUp = new int[roomy(count)];
            ifDown = new int[ifUp.length];
        }
        want(ifUp, up, count);
        want(ifDown, down, count);
        states.advance(step, tidy, ifUp, ifDown);
        if (diagram != null) {
            diagram.add(step.element(), count, mass, ifUp, ifDown);
        }
        carryMass(count, up, down);
    }

    /**
     * Marks the states whose successor is needed for one outcome of the element. A ranking also asks what would happen
     * if a perfect element failed, so it follows an outcome of probability 0, but only from a state that has mass.
     */
    private void want(int[] successors, double chance, int count) {
        boolean whatIf = diagram != null && diagram.coversCertainElements();
        int withMass = chance > 0 || whatIf ? States.WANTED : States.APART;
        int withoutMass = chance > 0 && whatIf ? States.WANTED : States.APART;
        for (int state = States.FIRST; state < count; state++) {
            successors[state] = mass[state] > 0 ? withMass : withoutMass;
        }
    }

    private void carryMass(int count, double up, double down) {
        if (nextMass.length < states.size()) {
            meter.reserve((long) Double.BYTES * roomy(states.size()));
            nextMass = new double[roomy(states.size())];
        } else {
            Arrays.fill(nextMass, 0, states.size(), 0);
        }
        double[] before = mass;
        double[] after = nextMass;
        carry(before, count, ifUp, ifDown, new UpDown(up, down), after);
        mass = after;
        nextMass = before;
    }

    /** Adds the mass of the first so many states to that of their successors. */
    static void carry(double[] before, int count, int[] ifUp, int[] ifDown, UpDown upDown, double[] after) {
        for (int state = States.FIRST; state < count; state++) {
            after[ifUp[state]] += before[state] * upDown.up();
            after[ifDown[state]] += before[state] * upDown.down();
        }
        // Added last, so that the many small shares above are not rounded against a large total.
        after[States.JOINED] += before[States.JOINED];
        after[States.APART] += before[States.APART];
    }

    private static int roomy(int count) {
        return count + count / 2;
    }
}
