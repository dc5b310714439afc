package io.weaklink.failure;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A probability keeps its digits near 0 and near 1, and is judged by them. */
class ProbabilityTest {
    @ParameterizedTest
    @CsvSource({
        "0.99, 0.99, true",
        "0.98999999999999999, 0.99, true",
        "0.9899999999, 0.99, false",
        "0.999999999999999999991, 0.99999999999999999999, true",
        "0.999999999999999999989, 0.99999999999999999999, false",
        "1, 1, true",
        "0.99999999999999999999, 1, false",
        "0.31, 0.3, true",
        "0.29999999999999, 0.3, true",
        "0.2999999999, 0.3, false",
        "1.1e-20, 1e-20, true",
        "0.9e-20, 1e-20, false",
        "0, 0, true"
    })
    void onlyRoundingErrorIsForgivenAtEitherEnd(String reached, String required, boolean meets) {
        assertThat(Probability.parse("p", reached).meets(Probability.parse("p", required)))
                .isEqualTo(meets);
    }

    @Test
    void theSmallerOfTwoFiguresDecidesTheOther() {
        assertClose(Probability.of(0.25, 0.7500001).complement(), 0.75);
        assertClose(Probability.of(0.7500001, 0.25).value(), 0.75);
        assertThat(Probability.of(0, 1)).isEqualTo(Probability.ZERO);
        assertThat(Probability.of(1, 0)).isEqualTo(Probability.ONE);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.6", "-0.1, 1.1", "1.1, -0.1", "NaN, 0.5"})
    void figuresThatAreNotComplementaryAreRefused(double value, double complement) {
        assertThatIllegalArgumentException().isThrownBy(() -> Probability.of(value, complement));
    }

    @Test
    void powersKeepTheirDigitsAtEitherEnd() {
        assertClose(Probability.of(1e-20, 1).power(2).value(), 1e-40);
        assertClose(Probability.of(1, 1e-20).power(3).complement(), 3e-20);
        assertClose(Probability.of(1, 1e-20).anyOf(2).complement(), 1e-40);
    }
}
