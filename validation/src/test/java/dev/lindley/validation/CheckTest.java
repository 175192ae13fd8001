package dev.lindley.validation;

import static dev.lindley.validation.Queues.HALF;
import static dev.lindley.validation.Queues.cancellingAtStage;
import static dev.lindley.validation.Queues.queue;
import static dev.lindley.validation.Queues.quick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Network;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class CheckTest {
    private static final Check RIGHT = quick(HALF).expect(Metric.L, 1);

    @Test
    void aMetricNamedBesideAClaimIsJudgedAgainstTheSolver() {
        Judgement judgement =
                RIGHT.metrics(List.of(Metric.L, Metric.W, Metric.W)).seed(7).run();
        assertThat(judgement.verdict()).isEqualTo(Verdict.AGREES);
        assertThat(judgement.comparisons()).extracting(Comparison::name).containsExactly("L", "W");
        assertThat(judgement.get("W").expected()).isCloseTo(2, within(1e-12));
        assertThat(judgement.results().seed()).isEqualTo(7);
    }

    @Test
    void whatIsGivenToItsSimulationIsHonouredNotedOrRefused() {
        assertThat(RIGHT.simulation(s -> s.seed(9)).run().results().seed()).isEqualTo(9);
        assertThat(RIGHT.simulation(s -> s.customers(10)).run().notes())
                .singleElement()
                .asString()
                .contains("customers had no effect");
        assertThatThrownBy(quick(HALF).horizon(1)::run)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("horizon");
    }

    @Test
    void badOptionsAreRefused() {
        DoubleUnaryOperator cdf = x -> 1;
        assertThatThrownBy(() -> RIGHT.expect(Metric.W, Double.NaN)).hasMessageContaining("finite");
        assertThatThrownBy(() -> RIGHT.expect(Metric.L, 2)).hasMessageContaining("claimed twice");
        assertThatThrownBy(() -> RIGHT.expectDistribution(Metric.W, cdf).expectDistribution(Metric.W, x -> 0))
                .hasMessageContaining("claimed twice");
        assertThatThrownBy(() -> RIGHT.budget(0)).hasMessageContaining("budget");
        assertThatThrownBy(RIGHT.alpha(1e-15)::run).hasMessageContaining("too small to be shared");
    }

    @Test
    void severalChecksShareAlphaAndAnInterruptionKeepsThoseFinished() {
        Check stopped = RIGHT.simulation(s -> s.monitor(cancellingAtStage(0)));
        assertThat(Check.runAll(List.of(RIGHT.alpha(0.03), stopped, RIGHT)))
                .extracting(Judgement::verdict, Judgement::alpha)
                .containsExactly(tuple(Verdict.AGREES, 0.03));
        assertThatThrownBy(() -> Check.runAll(List.of(stopped))).hasMessageContaining("interrupted");
    }

    @Test
    void anyOtherRefusalEndsThemAll() {
        assertThatThrownBy(() -> Check.runAll(List.of(RIGHT, quick(HALF).expect(Metric.named("unknown"), 1))))
                .hasMessageContaining("does not measure");
        Check neverRun = RIGHT.simulation(s -> s.monitor(cancellingAtStage(0)));
        assertThatThrownBy(() -> Check.runAll(List.of(neverRun, quick(queue(2).build()))))
                .hasMessageContaining("unstable");
    }

    @Test
    void aHiddenOverloadIsRefused() {
        Network behindALoss = Network.open(
                List.of(
                        queue(5).name("front").servers(9).capacity(9).build(),
                        Station.builder()
                                .name("back")
                                .service(Exponential.withMean(1))
                                .build()),
                List.of(Route.of("front", "back", 1)));
        assertThatThrownBy(quick(behindALoss)::run).hasMessageContaining("station 'back' is unstable");
    }

    @Test
    void moreModelsWidenOnlyTheIntervalsThatDisagree() {
        Check wrong = quick(HALF).expect(Metric.L, 2);
        List<Judgement> together = Check.runAll(List.of(RIGHT, wrong));
        assertThat(together.get(0).get("L")).isEqualTo(RIGHT.run().get("L"));
        assertThat(1 - together.get(1).results().confidence())
                .isCloseTo((1 - wrong.run().results().confidence()) / 2, within(1e-15));
    }
}
