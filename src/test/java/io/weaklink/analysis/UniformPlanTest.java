package io.weaklink.analysis;

import static io.weaklink.testing.Close.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.weaklink.budget.LimitException;
import io.weaklink.failure.Probability;
import io.weaklink.network.Direction;
import io.weaklink.network.Network;
import io.weaklink.testing.Networks;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same availability, or the same number of copies, for every element, where a closed form gives both. */
class UniformPlanTest {
    private static final Network PAIR = Networks.of(2, 0, 1);

    private static Planner planner(Analyzer analyzer, Probability target) {
        return Planner.of(
                analyzer, List.of(analyzer.network().direction("0", "1").requiring(target)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 6, 7, 11, 37, 90})
    void theCopiesAreTheFewestThatDo(int copies) {
        double left = Math.pow(0.5, copies);
        UniformPlan plan = planner(
                        Analyzer.of(PAIR, Networks.uniform(0.5, 1)), Probability.of(1 - 1.5 * left, 1.5 * left))
                .uniform();
        assertThat(plan.copies()).hasValue(copies);
        assertClose(plan.after().get(0).unreliability(), left);
        assertClose(plan.neededAvailability().orElseThrow().complement(), 1.5 * left);
        assertThat(plan.isExact()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 0.01, 0.3})
    void aLowTargetNeedsALowAvailability(double target) {
        UniformPlan plan = planner(Analyzer.of(PAIR, Networks.uniform(0.9, 0.9)), Probability.of(target))
                .uniform();
        assertClose(plan.neededAvailability().orElseThrow().value(), Math.cbrt(target));
    }

    @Test
    void aTargetOfZeroNeedsNothingAndOneOfOneNeedsPerfection() {
        Analyzer analyzer = Analyzer.of(PAIR);
        assertThat(planner(analyzer, Probability.ZERO).uniform().neededAvailability())
                .contains(Probability.ZERO);
        UniformPlan perfect = planner(analyzer, Probability.ONE).uniform();
        assertThat(perfect.neededAvailability()).contains(Probability.ONE);
        assertThat(perfect.copies()).isEmpty();
    }

    @Test
    void whatIsDownOrHasMoreCopiesStaysSoAndADirectionWithNoRequirementAsksNothing() {
        Network network = Networks.with(
                Networks.of(3, 0, 2, 2, 1, 0, 1),
                Map.of("link:0--1", "p=0", "link:0--2", "p=0.9, copies=5", "link:2--1", "p=0.9"));
        Direction required = network.direction("0", "1").requiring(Probability.of(0.98));
        UniformPlan plan = Planner.of(Analyzer.of(network), List.of(network.direction("0", "2"), required))
                .uniform();
        assertThat(plan.elementsAlike()).isEqualTo(2);
        assertClose(plan.neededAvailability().orElseThrow().complement(), 1 - Math.sqrt(0.98));
        assertThat(plan.copies()).hasValue(2);
        assertClose(plan.after().get(0).unreliability(), 1e-5 + (1 - 1e-5) * 0.01);
    }

    @Test
    void anAnswerFromEstimatesIsNotCalledExact() {
        Analyzer sampled =
                Analyzer.of(Networks.complete(4)).withMethod(Method.SAMPLING).withSamples(100);
        assertThat(planner(sampled, Probability.of(0.999)).uniform().isExact()).isFalse();
    }

    @Test
    void aStopGivesNoPlanAtAll() {
        Planner stopped = planner(Analyzer.of(PAIR).withStop(() -> true), Probability.of(0.999));
        assertThatThrownBy(stopped::uniform).isInstanceOf(LimitException.class);
        assertThatThrownBy(stopped::cheapest).isInstanceOf(LimitException.class);
    }
}
