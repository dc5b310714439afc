package io.weaklink.engine.sites;

import io.weaklink.budget.internal.Meter;
import io.weaklink.engine.ElementProbabilities;
import io.weaklink.engine.UpDown;
import java.util.List;
import java.util.stream.Stream;

/**
 * How fast the {@link Fates} and the surroundings change while every element's unavailability rises at its own rate.
 * With each element's outages an hour as its rate, the slope of a site's unreliability is the site's outages an hour.
 */
final class FateSlopes {
    /** For each term of the circuit. The pass adds those of the surroundings. */
    final double[] ofTerms;

    private final SiteDiagram diagram;
    private final double[] rates;
    private final List<double[]> ofMasses;
    private final Fates ofFates;

    FateSlopes(SiteCore core, SiteDiagram diagram, ElementProbabilities probabilities, double[] ofTerms, Meter meter) {
        this.diagram = diagram;
        this.ofTerms = ofTerms;
        rates = Stream.of(core.chances)
                .mapToDouble(chance -> ofTerms[chance.down()])
                .toArray();
        ofMasses = diagram.slopesOfMasses(probabilities, rates, meter);
        ofFates = new Fates(diagram, 0, 0, meter);
    }

    /** Goes back over one step, before the fates themselves do. */
    void undo(int step, UpDown chance, Fates fates) {
        Layer layer = diagram.layers.get(step);
        fates.addSurroundings(layer, ofMasses.get(step), ofTerms);
        ofFates.addSurroundings(layer, diagram.masses.get(step), ofTerms);
        ofFates.undo(layer, chance, rates[layer.element], fates);
    }
}
