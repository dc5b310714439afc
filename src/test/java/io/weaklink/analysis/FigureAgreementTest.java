package io.weaklink.failure;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures that say one thing twice may differ by rounding and no more, and a default never competes with them. */
class FigureAgreementTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            availability=0.9, p=90%                          | 0.1
            availability=0.8, gamma=0.25                     | 0.2
            mtbf=96, mttr=4, repair_rate=0.251               | 0.04
            mtbf=96, failure_rate=0.0104, mttr=4             | 0.04
            availability=0.99, unavailability=0.0105         | 0.0105
            availability=0.982, unavailability=0.0184        | 0.0184
            availability=98.2%, unavailability=0.0184        | 0.0184
            availability=1, unavailability=1e-17             | 1e-17
            """)
    void aRoundedTwinGivesWayToTheMoreBasicFigure(String pairs, double unavailability) {
        assertClose(ElementModel.of(figures(pairs)).availability(Measure.STEADY).complement(), unavailability);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mttr=4, repair_rate=0.252",
                "mtbf=96, mttr=4, gamma=0.042",
                "availability=0.99, unavailability=0.012",
                "availability=0.982, unavailability=0.0186",
                "availability=98.2%, unavailability=0.0186",
                "availability=1, unavailability=1e-14",
                "unavailability=1e-17, gamma=1e-16",
                "availability=0.99999999999999999999, p=0.999999999999999999999"
            })
    void moreThanRoundingIsAContradiction(String pairs) {
        assertThatThrownBy(() -> figures(pairs))
                .isInstanceOf(FigureException.class)
                .hasMessageContaining("contradicts");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            availability=0.9            | gamma=0.5, beta=0.1  | availability=0.9
            availability=0.9, mtbf=90   | mttr=1, beta=0.1     | availability=0.9, mtbf=90, beta=0.1
            availability=0.9, mttr=10   | mtbf=1, beta=0.1     | availability=0.9, mttr=10, beta=0.1
            availability=0.8, gamma=.25 | beta=0.1             | availability=0.8, gamma=.25, beta=0.1
            beta=0.1                    | gamma=0.5, mtbf=90   | beta=0.1, gamma=0.5
            mtbf=90                     | gamma=0.5            | mtbf=90
            mttr=10                     | gamma=0.5            | mttr=10
            """)
    void aLaterSourceAddsOnlyWhatTheModelLacks(String first, String later, String expected) {
        assertThat(figures(first).orElse(figures(later)).texts())
                .isEqualTo(figures(expected).texts());
    }
}
