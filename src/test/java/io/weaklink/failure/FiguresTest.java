package io.weaklink.failure;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.failure.internal.Quantities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @Test
    void figuresAreEqualByWhatTheyMeanNotByHowTheyAreTyped() {
        Figures typed = Figures.NONE.with(Figure.AVAILABILITY, "99.5%");
        assertThat(typed)
                .isEqualTo(Figures.ofAvailability(0.995))
                .hasSameHashCodeAs(Figures.ofAvailability(0.995))
                .isNotEqualTo(Figures.ofAvailability(0.99))
                .isNotEqualTo(typed.withCopies(2));
        assertThat(Probability.of(-0.0, 1)).isEqualTo(Probability.ZERO).hasSameHashCodeAs(Probability.ZERO);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.999999999999 | 1e-12",
                "0.999999999999999999999999999999 | 1e-30",
                "99,9\u00a0% | 0.001",
                ".5 | 0.5",
                "9.9E-1 | 0.01",
                "0x1.8p-1 | 0.25",
                "1,000 | 0",
                "1e-999999999 | 1"
            })
    void aProbabilityKeepsItsComplementToTheLastDigit(String text, double complement) {
        assertThat(Probability.parse("p", text).complement()).isEqualTo(complement);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "30 min | 0.5",
                "2d | 48",
                "5 Y | 43800",
                "1,5 ч. | 1.5",
                "3 доби | 72",
                "10 000 | 10000",
                "2.000,5 | 2000.5",
                "1,000,000 h | 1e6",
                "1e3 | 1000"
            })
    void durationsAsPeopleTypeThem(String text, double hours) {
        assertClose(Quantities.hours("mtbf", text), hours);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "availability=99.5 | For a percentage, write 99.5%",
                "availability=101% | above 100%",
                "p=-0.1 | p -0.1, which is below 0",
                "availability=NaN | not a number",
                "availability=0.9f | not a number",
                "availability=1e999999999 | above 1",
                "mtbf=1,000 | could be 1000 or 1.000",
                "mtbf=5 год | hours in Ukrainian and years in Russian",
                "mttr=5 m | unit is unknown",
                "mttr=-1 | negative",
                "mtbf=0 | availability 0",
                "copies=0 | 1 or more",
                "copies=1.5 | whole number",
                "availability=0.9, p=0.8 | contradicts",
                "availability=0.99, unavailability=0.1 | contradicts",
                "availability=1, unavailability=0.001 | contradicts",
                "mtbf=100, failure_rate=0.1 | contradicts",
                "mtbf=100, mttr=1, gamma=0.1 | contradicts",
                "availability=0.9, gamma=0.5 | contradicts",
                "availability=0.9, mtbf=1000, mttr=10 | availability 0.9, which contradicts its mtbf 1000 and mttr 10"
            })
    void aBadFigureIsNamedWithItsRemedy(String pairs, String message) {
        assertThatThrownBy(() -> figures(pairs))
                .isInstanceOf(FigureException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "availability=0.9 | mtbf=100, mttr=1, copies=2 | availability=0.9, copies=2",
                "mtbf=100 | availability=0.9 | mtbf=100",
                "mtbf=100 | mtbf=200, mttr=2 | mtbf=100, mttr=2",
                "repair_rate=0.5 | mtbf=200, mttr=4 | mtbf=200, repair_rate=0.5",
                "gamma=0.1 | gamma=0.2, beta=0.3 | gamma=0.1, beta=0.3",
                "copies=2, length_km=5 | availability=0.9 | availability=0.9, copies=2, length_km=5"
            })
    void theFirstSourcePicksTheModelAndTheLaterFillsItsGaps(String first, String later, String expected) {
        assertThat(figures(first).orElse(figures(later))).isEqualTo(figures(expected));
    }
}
