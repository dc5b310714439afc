package io.weaklink.failure;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Close.assertDigits;
import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ElementModelTest {
    /** The probabilities of being up and of being down. */
    private record Kolmogorov(double failures, double repairs) implements FirstOrderDifferentialEquations {
        @Override
        public int getDimension() {
            return 2;
        }

        @Override
        public void computeDerivatives(double time, double[] state, double[] change) {
            change[0] = repairs * state[1] - failures * state[0];
            change[1] = -change[0];
        }
    }

    @ParameterizedTest
    @CsvSource({"1000, 10, 5", "1000, 10, 500", "20, 10, 4", "1e12, 2, 1"})
    void theClosedFormsSolveTheKolmogorovEquations(double mtbf, double mttr, double hours) {
        ElementModel model = model("mtbf=" + mtbf + ", mttr=" + mttr).at(hours);
        double[] repaired = integrate(new Kolmogorov(1 / mtbf, 1 / mttr), hours);
        double[] unrepaired = integrate(new Kolmogorov(1 / mtbf, 0), hours);
        double[] settled = integrate(new Kolmogorov(1 / mtbf, 1 / mttr), 50 * mttr);
        assertClose(model.availability(Measure.INSTANT).value(), repaired[0]);
        assertClose(model.availability(Measure.INSTANT).complement(), repaired[1]);
        assertClose(model.availability(Measure.NO_REPAIR).complement(), unrepaired[1]);
        assertClose(model.availability(Measure.STEADY).complement(), settled[1]);
        assertClose(model.availability(Measure.MISSION).complement(), settled[1] + settled[0] * unrepaired[1]);
        assertClose(model.availability(Measure.READINESS).complement(), settled[1] + settled[0] * repaired[1]);
    }

    private static double[] integrate(Kolmogorov equations, double hours) {
        double[] state = {1, 0};
        new DormandPrince853Integrator(1e-12, hours / 100, 1e-30, 1e-13).integrate(equations, 0, state, hours, state);
        return state;
    }

    @Test
    void thePapersFigures() {
        assertDigits(
                model("gamma=0.05, beta=0.05").availability(Measure.INSTANT).value(), "0.9690446547");
        assertDigits(model("gamma=0.5, beta=0.2").availability(Measure.INSTANT).value(), "0.8496038787");
        double rate = ElementModel.cableFailureRate(1000, 2);
        assertDigits(
                model("failure_rate=" + rate + ", mttr=24")
                        .availability(Measure.STEADY)
                        .value(),
                "0.99455");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "failure_rate=0.01, repair_rate=0.25",
                "mtbf=6000 min, gamma=0.04",
                "mttr=4 h, gamma=0.04",
                "mtbf=100, mttr=4, availability=0.9615",
                "mtbf=100, unavailability=0.038461538461538464"
            })
    void anyTwoOfTheRatesAndTheirRatioGiveTheSameElement(String figures) {
        for (Measure measure : Measure.values()) {
            assertClose(
                    model(figures).at(3).availability(measure).complement(),
                    model("mtbf=100, mttr=4").at(3).availability(measure).complement());
        }
    }

    @ParameterizedTest
    @EnumSource(Measure.class)
    void aBareAvailabilityIsTheSameUnderEveryMeasure(Measure measure) {
        assertClose(model("availability=0.9, copies=3").availability(measure).complement(), 1e-3);
    }

    @ParameterizedTest
    @EnumSource(Measure.class)
    void anElementThatNeverFailsIsPerfect(Measure measure) {
        assertThat(model("failure_rate=0").at(0).availability(measure)).isEqualTo(Probability.ONE);
        assertThat(model("gamma=0, beta=0").availability(measure)).isEqualTo(Probability.ONE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mtbf=100 | STEADY | no MTTR",
                "mttr=4 | STEADY | no MTBF",
                "mtbf=100, mttr=4 | MISSION | needs a time",
                "gamma=0.1 | INSTANT | needs beta",
                "beta=0.1 | INSTANT | no gamma"
            })
    void aMissingFigureIsNamed(String figures, Measure measure, String message) {
        assertThatThrownBy(() -> model(figures).availability(measure)).hasMessageContaining(message);
    }

    @Test
    void aBetaThatContradictsTheTimeIsRefused() {
        assertThatThrownBy(() -> model("mtbf=100, mttr=4, beta=0.5").at(3).availability(Measure.INSTANT))
                .hasMessageContaining("contradicts");
    }

    @Test
    void thePapersMultiplicity() {
        Redundancy needed = Redundancy.of(Probability.of(0.96), 3, Probability.of(0.995));
        assertDigits(needed.multiplicity().orElseThrow(), "1.986799");
        assertThat(needed.copies()).hasValue(2);
        assertDigits(needed.reached().orElseThrow().value(), "0.9952076759");
        assertDigits(needed.neededAvailability().value(), "0.9983305478");
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0.99, 2", "0.9, 0.999, 3", "0.9, 0.9, 1", "1, 1, 1", "0.5, 0, 1", "0.9, 1, ", "0, 0.5, "})
    void copiesAtTheEdges(double element, double target, Integer copies) {
        assertThat(Redundancy.of(Probability.of(element), 1, Probability.of(target)).copies().stream()
                        .boxed()
                        .findAny())
                .isEqualTo(Optional.ofNullable(copies));
    }

    private static ElementModel model(String pairs) {
        return ElementModel.of(figures(pairs));
    }
}
