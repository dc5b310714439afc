package io.weaklink.render.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.weaklink.analysis.Analyzer;
import io.weaklink.analysis.Plan;
import io.weaklink.analysis.Reliability;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.render.Survey;
import io.weaklink.render.layout.Layout;
import io.weaklink.testing.Networks;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class ReportContentsTest {
    private static final Network BRIDGE = Networks.bridge();
    private static final Analyzer ANALYZER = Analyzer.of(BRIDGE);
    private static final List<Reliability> SAVED = ANALYZER.reliabilities(List.of(
            BRIDGE.direction("1", "4").requiring(0.9),
            BRIDGE.direction("1", "2").requiring(0.999)));

    private static ReportContents about(Direction shown) {
        return ReportContents.gather("bridge", new Survey(ANALYZER, shown).rank(null), Layout.of(BRIDGE), SAVED);
    }

    @Test
    void oneOfTheSavedDirectionsGetsThePlanForThemAll() {
        assertThat(Objects.requireNonNull(
                                about(BRIDGE.direction("1", "4").requiring(0.9)).plan())
                        .after())
                .hasSize(2);
    }

    /** Its name is the same as that of a saved one. */
    @Test
    void aDirectionWithAnotherRequirementGetsAPlanThatMeetsIt() {
        Direction stricter = BRIDGE.direction("1", "4").requiring(0.995);

        Plan plan = Objects.requireNonNull(about(stricter).plan());

        assertThat(plan.after()).extracting(Reliability::direction).containsExactly(stricter);
        assertThat(plan.meetsRequirements()).isTrue();
    }
}
