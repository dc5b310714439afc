package io.weaklink.failure;

import static io.weaklink.testing.Close.assertClose;
import static io.weaklink.testing.Networks.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often one element fails, with copies and without repairs. */
class ElementOutagesTest {
    /** In the long run outages end as often as they begin, and one ends when any of the copies is repaired. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void outagesBeginAsOftenAsTheyEnd(int copies) {
        assertClose(
                model("mtbf=36, mttr=4, copies=" + copies).outagesPerHour().orElseThrow(),
                Math.pow(0.1, copies) * copies / 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"availability=0.9", "gamma=0.1", "mtbf=36"})
    void outagesNeedBothRates(String pairs) {
        assertThat(model(pairs).outagesPerHour()).isEmpty();
    }

    @Test
    void withNoRepairsAnMtbfAndATimeOrElseABetaAreEnough() {
        double failed = -Math.expm1(-0.25);
        assertClose(model("mtbf=36").at(9).availability(Measure.NO_REPAIR).complement(), failed);
        assertClose(model("beta=0.25").availability(Measure.NO_REPAIR).complement(), failed);
        assertThatThrownBy(() -> model("mtbf=36").availability(Measure.NO_REPAIR))
                .hasMessageContaining("needs a time");
        assertThatThrownBy(() -> model("mttr=4").at(9).availability(Measure.NO_REPAIR))
                .hasMessageContaining("no MTBF");
    }

    /** The logarithms round up in some of these and down in others. */
    @Test
    void aTargetThatCopiesJustMeetCostsNoCopyMore() {
        for (int percent = 50; percent < 100; percent++) {
            Probability element = Probability.parse("p", percent + "%");
            for (int copies = 1; copies <= 5; copies++) {
                assertThat(Redundancy.of(element, 3, element.anyOf(copies).power(3))
                                .copies())
                        .hasValue(copies);
            }
        }
    }

    private static ElementModel model(String pairs) {
        return ElementModel.of(figures(pairs));
    }
}
