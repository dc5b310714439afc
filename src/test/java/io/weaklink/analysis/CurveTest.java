package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.analysis.internal.Spacing;
import io.weaklink.budget.LimitException;
import io.weaklink.failure.Measure;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What setting a parameter does to an element's own figures, and where the points of a curve lie. */
class CurveTest {
    private static Network pair(String link) {
        return Networks.with(Networks.of(2, 0, 1), Map.of("node:0", "p=1", "node:1", "p=1", "link:0--1", link));
    }

    private static Curve curve(Network network, Scenario scenario, Parameter parameter, Double... values) {
        return Variant.of(network, scenario).curve(network.direction("0", "1"), parameter, List.of(values));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TIME              | 5    | mtbf=50, mttr=10, beta=0.7      | gamma=0.2, beta=0.1
            TIME              | 5    | mttr=10, gamma=0.2, beta=0.7    | gamma=0.2, beta=0.1
            TIME              | 5    | gamma=0.2, beta=0.7             | gamma=0.2, beta=0.7
            BETA              | 0.1  | mtbf=50, mttr=10, copies=2      | gamma=0.2, beta=0.1, copies=2
            BETA              | 0.1  | gamma=0.2, beta=0.7             | gamma=0.2, beta=0.1
            BETA              | 0.1  | p=0.9                           | p=0.9
            GAMMA             | 0.25 | mtbf=50, mttr=10, copies=2      | p=0.96
            GAMMA             | 0.25 | gamma=0.2, beta=0.7             | gamma=0.25, beta=0.7
            GAMMA             | 0.25 | p=0.9                           | p=0.8
            GAMMA             | 0.25 | p=1                             | p=1
            GAMMA             | 0.25 | p=0                             | p=0
            LINK_AVAILABILITY | 0.8  | mtbf=50, mttr=10, copies=2      | p=0.96
            """)
    void aParameterOverridesOnlyItsOwnFigure(Parameter parameter, double value, String own, String same) {
        Network expected = pair(same);
        assertClose(
                curve(pair(own), Scenario.DEFAULT, parameter, value)
                        .results()
                        .get(0)
                        .unreliability(),
                Analyzer.of(expected).reliability(expected.direction("0", "1")).unreliability());
    }

    @Test
    void aMeasureThatUsesTheTimeIsKept() {
        Network network = pair("mtbf=50, mttr=10");
        for (Curve curve : List.of(
                curve(network, Scenario.builder().measure(Measure.NO_REPAIR).build(), Parameter.TIME, 5.0),
                curve(network.toBuilder().measure(Measure.NO_REPAIR).build(), Scenario.DEFAULT, Parameter.BETA, 0.1))) {
            assertClose(curve.results().get(0).unreliability(), -Math.expm1(-0.1));
        }
    }

    @Test
    void overGammaNodesAndLinksKeepTheirOwnDefaultRates() {
        Scenario scenario = Scenario.builder()
                .linkFigures(figures("mtbf=10, mttr=1"))
                .nodeFigures(figures("mtbf=100, mttr=1"))
                .measure(Measure.NO_REPAIR)
                .time(1)
                .build();
        Curve curve = curve(Networks.of(2, 0, 1), scenario, Parameter.GAMMA, 0.1, 0.2);
        assertClose(curve.results().get(0).unreliability(), -Math.expm1(-0.12));
        assertClose(curve.results().get(1).unreliability(), -Math.expm1(-0.12));
    }

    @Test
    void pointsAreEvenInTheValueOrInItsNines() {
        assertThat(Spacing.evenly(0.1, 0.5, 5)).containsExactly(0.1, 0.2, 0.3, 0.4, 0.5);
        assertThat(Spacing.evenlyInNines(0.9, 0.9999, 4)).containsExactly(0.9, 0.99, 0.999, 0.9999);
    }

    @Test
    void aStopGivesNoCurveAtAll() {
        Network network = pair("");
        assertThatThrownBy(() -> Variant.of(network, Scenario.DEFAULT)
                        .curve(
                                network.direction("0", "1"),
                                Parameter.GAMMA,
                                List.of(0.1),
                                analyzer -> analyzer.withStop(() -> true)))
                .isInstanceOf(LimitException.class);
    }
}
