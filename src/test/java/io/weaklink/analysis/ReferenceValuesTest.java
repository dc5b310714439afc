package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Close.assertDigits;
import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.failure.Probability;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Published and independently computed reliabilities. */
class ReferenceValuesTest {
    @ParameterizedTest
    @EnumSource(Method.class)
    void theBridgeFailsARequirementThatItsBoundPasses(Method method) {
        Network bridge = Networks.bridge();
        Reliability result = Analyzer.of(bridge)
                .withMethod(method)
                .reliability(bridge.direction("1", "4").requiring(Probability.of(0.995)));
        assertClose(result.unreliability(), 0.0350655);
        assertClose(result.reliability(), 0.9649345);
        assertDigits(result.downtimeMinutesPerYear().orElseThrow(), "18430.4");
        assertDigits(result.independentPathsBound().orElseThrow().value(), "0.996751070104");
        assertThat(result.verdict()).contains(Verdict.NOT_MET);
        assertThat(result.connectivity()).isEqualTo(new Connectivity(2, 4, true));
        assertDigits(result.connectivity().integral(), "2.5849625");
    }

    @ParameterizedTest
    @CsvSource({
        "3, 1, 0.027497828593",
        "4, 1, 0.024953650423",
        "6, 1, 0.0243550047148",
        "8, 1, 0.0243387355179",
        "8, 0.99, 0.0490377669836",
        "10, 1, 0.0243383768584",
        "10, 0.99, 0.0490360004966",
        "11, 1, 0.0243383705928",
        "12, 1, 0.0243383697296"
    })
    void squareGrids(int side, double nodes, String unreliability) {
        assertDigits(
                between(Networks.grid(side, side), side * side - 1, 0.9, nodes, Method.AUTO)
                        .unreliability(),
                unreliability);
    }

    @Test
    void theLadder() {
        assertDigits(between(Networks.grid(2, 100), 199, 0.9, 1, Method.AUTO).reliability(), "0.3042931782");
    }

    @ParameterizedTest
    @EnumSource(names = {"PATHS", "FRONTIER"})
    void tinyUnreliabilitiesKeepTheirDigits(Method method) {
        Network dodecahedron = Networks.dodecahedron();
        assertDigits(between(dodecahedron, 5, 0.9, 1, method).reliability(), "0.997120398747");
        assertClose(between(dodecahedron, 5, 0.999, 1, method).unreliability(), 2.006018089215e-9);
        assertClose(between(dodecahedron, 5, 0.999999, 1, method).unreliability(), 2.000006000018e-18);
        assertClose(between(Networks.complete(6), 5, 0.999999, 1, method).unreliability(), 2e-30);
    }

    @Test
    void theSixBySixGridHasItsKnownNumberOfPaths() {
        Network grid = Networks.grid(6, 6);
        Connectivity counted = Analyzer.of(grid)
                .withMaxPaths(2_000_000)
                .reliability(grid.direction("0", "35"))
                .connectivity();
        assertThat(counted).isEqualTo(new Connectivity(2, 1_262_816, true));
    }

    @Test
    void pastThePathLimitTheCoefficientIsAnIntervalAndThereIsNoBound() {
        Reliability result = between(Networks.grid(6, 6), 35, 0.9, 1, Method.AUTO);
        assertThat(result.independentPathsBound()).isEmpty();
        assertThat(result.connectivity()).isEqualTo(new Connectivity(2, 1000, false));
        assertThat(new Connectivity(2, 1_262_816, true).integral())
                .isStrictlyBetween(
                        result.connectivity().integral(), result.connectivity().integralAtMost());
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0.0000000", "1, 1, 1.0000000", "1, 2, 1.5849625", "3, 3, 3.0000000", "3, 6, 3.3690702"})
    void theCoefficientAtItsEdges(int independent, int paths, String integral) {
        Connectivity connectivity = new Connectivity(independent, paths, true);
        assertDigits(connectivity.integral(), integral);
        assertDigits(connectivity.integralAtMost(), integral);
    }

    private static Reliability between(Network network, int target, double links, double nodes, Method method) {
        return Analyzer.of(network, Networks.uniform(links, nodes))
                .withMethod(method)
                .reliability(network.direction("0", Integer.toString(target)));
    }
}
