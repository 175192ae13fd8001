package dev.lindley.validation;

import static dev.lindley.validation.Queues.HALF;
import static dev.lindley.validation.Queues.cancellingAtStage;
import static dev.lindley.validation.Queues.queue;
import static dev.lindley.validation.Queues.quick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Poisson;
import dev.lindley.simulator.run.Scenario;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ModelAssertTest {
    private static final ModelAssert<Model> OF_HALF =
            QueueAssertions.assertThat(HALF).using(Queues::quick);

    @Test
    void rightClaimsPassInAChain() {
        assertThat(OF_HALF.hasMetric(Metric.L, 1.3 / 1.2)
                        .hasDistribution(Metric.L, n -> 1 - Math.pow(0.5, Math.floor(n) + 1))
                        .agreesWith(model -> Optional.of(Solution.builder(model, "known")
                                .value(Metric.P_WAIT, 0.5)
                                .build())))
                .isSameAs(OF_HALF);
    }

    @Test
    void aFailureGivesTheEvidenceOfJustThePointsThatFail() {
        assertThatThrownBy(() -> QueueAssertions.assertThatEach(
                                List.of(0.125, 0.5), load -> queue(load).build())
                        .using(Queues::quick)
                        .within(0.25)
                        .hasMetric(Metric.L, load -> load))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("disagrees", "too low", "for 0.5: M/M/1 with Poisson arrivals at rate 0.5")
                .hasMessageNotContaining("for 0.125");
        assertThatThrownBy(() -> QueueAssertions.assertThatEach(List.<Model>of(), model -> model))
                .hasMessageContaining("no point");
    }

    @Test
    void neitherAnOpenNorAnUnfinishedCheckPasses() {
        assertThatThrownBy(() -> OF_HALF.using(check -> check.budget(1000)).hasMetric(Metric.L, 1))
                .hasMessageContaining("inconclusive");
        List<Check> checks = List.of(quick(HALF), quick(HALF).simulation(s -> s.monitor(cancellingAtStage(0))));
        assertThatThrownBy(() -> new ModelAssert<>(checks, check -> check).hasMetric(Metric.L, 1))
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("interrupted");
    }

    @Test
    void aScenarioIsJudgedLikeAModel() {
        Scenario counter = run -> run.arrivals("arrivals", Poisson.withRate(3), run.rate("rate"));
        assertThatThrownBy(() ->
                        QueueAssertions.assertThat(counter).using(Queues::quick).hasMetric(Metric.named("rate"), 6))
                .hasMessageContaining("too high")
                .hasMessageEndingWith("for the scenario");
    }

    @Test
    void aClaimThatGivesNoNumberFails() {
        assertThatThrownBy(() -> OF_HALF.hasMetric(Metric.L, Double.NaN))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("M/M/1");
        assertThatThrownBy(() -> OF_HALF.hasDistribution(Metric.W, t -> Double.NaN))
                .isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> OF_HALF.hasDistribution(Metric.W, t -> {
                    throw new ArithmeticException();
                }))
                .isInstanceOf(AssertionError.class)
                .hasCauseInstanceOf(ArithmeticException.class);
    }
}
