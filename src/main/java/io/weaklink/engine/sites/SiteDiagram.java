package io.weaklink.engine.sites;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.Topology;
import io.weaklink.engine.UpDown;
import io.weaklink.engine.frontier.Forecast;
import io.weaklink.engine.frontier.Schedule;
import io.weaklink.engine.frontier.ServedSpec;
import io.weaklink.engine.frontier.States;
import io.weaklink.engine.frontier.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The states and transitions of a sweep of the core for all sites, with the mass of each state. */
final class SiteDiagram {
    private static final int BYTES_PER_STATE = 3 * Integer.BYTES + Double.BYTES;

    final List<Layer> layers = new ArrayList<>();

    /** Before each step, and after the last. */
    final List<double[]> masses = new ArrayList<>(List.of(new double[] {0, 0, 1}));

    /** The slots of the frontier. */
    final int width;

    private final SiteCore core;
    private final ServedSpec spec;
    private final long[] flagOf;
    private int slotsInUse;

    /**
     * Sweeps.
     *
     * @param coversCertainElements whether to follow what would happen if a perfect element failed, or a dead one
     *     worked
     */
    SiteDiagram(
            SiteCore core,
            Schedule schedule,
            ElementProbabilities probabilities,
            boolean coversCertainElements,
            Forecast forecast,
            Meter meter) {
        this.core = core;
        width = schedule.slotCount();
        spec = new ServedSpec(schedule);
        flagOf = new long[core.chances.length];
        forecast.beforeStart();
        States states = new States(spec, meter);
        for (Step step : schedule.steps()) {
            forecast.before(layers.size(), states.size(), 0);
            meter.reserve(2L * states.size() * BYTES_PER_STATE);
            double[] mass = masses.get(layers.size());
            Layer layer = step instanceof Step.Link link ? ofLink(link, states) : ofFlag((Step.Flag) step, states);
            UpDown chance = probabilities.of(step.element());
            boolean followsAll = coversCertainElements && (step instanceof Step.Link || chance.down() > 0);
            for (int state = States.FIRST; state < layer.size(); state++) {
                layer.ifUp[state] = followsAll || mass[state] > 0 ? States.WANTED : States.APART;
                layer.ifDown[state] = layer.ifUp[state];
            }
            states.advance(step, false, layer.ifUp, layer.ifDown);
            double[] after = new double[states.size()];
            layer.carry(mass, chance.up(), chance.down(), after);
            layers.add(layer);
            masses.add(after);
        }
    }

    private Layer ofFlag(Step.Flag step, States states) {
        flagOf[step.element()] = spec.flagBits(1L << step.flag());
        Layer layer = new Layer(step, -1, states.size());
        long[] keys = states.keys();
        for (int state = States.FIRST; state < layer.size(); state++) {
            layer.sketches[state] = Layer.sketch(spec.leaders(keys[state]) & slotsInUse);
        }
        return layer;
    }

    private Layer ofLink(Step.Link step, States states) {
        int link = step.element() - core.topology.nodeCount();
        int[] watched = core.links.get(link).hasSites ? core.topology.groupsOf(step.element()) : Topology.NO_GROUPS;
        Layer layer = new Layer(step, core.inputs[link], states.size());
        long linkDown = spec.flagBits(step.downFlags());
        long[] keys = states.keys();
        for (int state = States.FIRST; state < layer.size(); state++) {
            long key = spec.entered(keys[state], step);
            layer.sketches[state] = Layer.sketch(
                    spec.leaders(key) & slotsInUse,
                    ServedSpec.root(key, step.first().slot()),
                    ServedSpec.root(key, step.second().slot()),
                    (key & linkDown) == 0 ? 0 : pattern(key, watched),
                    (key & linkDown) == 0,
                    step.lives());
        }
        slotsInUse = (slotsInUse | 1 << step.first().slot() | 1 << step.second().slot()) & ~layer.gone;
        return layer;
    }

    private int pattern(long key, int[] groups) {
        int pattern = 0;
        for (int i = 0; i < groups.length; i++) {
            pattern |= (key & flagOf[core.topology.groupElement(groups[i])]) == 0 ? 0 : 1 << i;
        }
        return pattern;
    }

    int largestLayer() {
        return masses.stream().mapToInt(mass -> mass.length).max().orElseThrow();
    }

    /** Moves the mass along the same transitions with other figures. */
    void weigh(ElementProbabilities probabilities) {
        for (int step = 0; step < layers.size(); step++) {
            Layer layer = layers.get(step);
            Arrays.fill(masses.get(step + 1), 0);
            layer.carry(
                    masses.get(step),
                    probabilities.up(layer.element),
                    probabilities.down(layer.element),
                    masses.get(step + 1));
        }
    }

    /** How fast each mass changes while each element's chance of being down rises at its own rate. */
    List<double[]> slopesOfMasses(ElementProbabilities probabilities, double[] rates, Meter meter) {
        List<double[]> slopes = new ArrayList<>(List.of(new double[masses.get(0).length]));
        for (int step = 0; step < layers.size(); step++) {
            Layer layer = layers.get(step);
            double[] after = new double[meter.reserveArray(masses.get(step + 1).length, Double.BYTES)];
            layer.carry(masses.get(step), -rates[layer.element], rates[layer.element], after);
            layer.carry(slopes.get(step), probabilities.up(layer.element), probabilities.down(layer.element), after);
            slopes.add(after);
        }
        return slopes;
    }
}
