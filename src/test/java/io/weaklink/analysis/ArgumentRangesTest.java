package io.weaklink.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.network.NetworkException;
import io.weaklink.testing.Networks;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The library takes both ends of each range, and refuses what lies beyond. */
class ArgumentRangesTest {
    private static final Network BRIDGE = Networks.bridge();
    private static final Direction ACROSS = BRIDGE.direction("1", "4");
    private static final Analyzer ANALYZER = Analyzer.of(BRIDGE);
    private static final Planner PLANNER = Planner.of(ANALYZER, List.of(ACROSS));

    @Test
    void theEndsOfARangeAreInIt() {
        assertThat(ANALYZER.cuts(ACROSS, Analyzer.LARGEST_CUT_SIZE).cuts()).hasSize(4);
        assertThat(ANALYZER.withMethod(Method.SAMPLING)
                        .withSamples(1)
                        .reliability(ACROSS)
                        .estimate()
                        .orElseThrow()
                        .samples())
                .isOne();
        assertThat(PLANNER.withMaxCopies(1).within(2).cost()).isZero();
        assertThat(PLANNER.withMaxCopies(Planner.MOST_COPIES).within(2).cost()).isEqualTo(2);
    }

    @Test
    void whatLiesBeyondIsRefused() {
        for (Runnable mistake : List.<Runnable>of(
                () -> ANALYZER.cuts(ACROSS, 0),
                () -> ANALYZER.cuts(ACROSS, Analyzer.LARGEST_CUT_SIZE + 1),
                () -> ANALYZER.withSamples(0),
                () -> ANALYZER.withMaxPaths(0),
                () -> PLANNER.withMaxCopies(0),
                () -> PLANNER.withMaxCopies(Planner.MOST_COPIES + 1),
                () -> PLANNER.within(Double.NaN),
                () -> PLANNER.withSuggestedLinks(-1),
                () -> Planner.of(ANALYZER, List.of()),
                () -> Scenario.builder().time(Double.POSITIVE_INFINITY))) {
            assertThatIllegalArgumentException().isThrownBy(mistake::run);
        }
    }

    @Test
    void aPlanWithNoBudgetNeedsARequirement() {
        for (Runnable question : List.<Runnable>of(PLANNER::cheapest, PLANNER::uniform)) {
            assertThatThrownBy(question::run)
                    .isInstanceOf(NetworkException.class)
                    .hasMessageContaining("No direction has a requirement");
        }
    }
}
