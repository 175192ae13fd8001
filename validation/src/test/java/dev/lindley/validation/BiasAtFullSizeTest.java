package dev.lindley.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Estimator;
import dev.lindley.analytic.estimation.MaximumLikelihood;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Exponential;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Studies of Lindley's own estimators, with thousands of samples each. */
@Tag("slow")
class BiasAtFullSizeTest {
    private static final Parameter RATE = Parameter.ARRIVAL_RATE;
    private static final Station QUEUE = Station.builder()
            .arrivals(Poisson.withRate(2))
            .service(Exponential.withRate(4))
            .build();
    private static final Estimator NAIVE =
            Estimator.of(RATE, trace -> trace.arrivals() / (trace.until() - trace.from()));

    /** Ended at the n-th Poisson arrival, n/T has bias λ/(n − 1) and variance λ²n² / ((n − 1)²(n − 2)). */
    @Test
    void theKnownBiasIsFoundAndTheExactIntervalCovers() {
        Performance p = BiasStudy.of(QUEUE)
                .estimator("ml", MaximumLikelihood.of(QUEUE, Approach.CONDITIONAL))
                .sizes(List.of(SampleSize.arrivals(10)))
                .replications(8000)
                .run()
                .get(0);
        assertThat(p.bias().value()).isCloseTo(2.0 / 9, within(4 * p.bias().mcse()));
        assertThat(p.empiricalError().value())
                .isCloseTo(
                        20 / (9 * Math.sqrt(8)), within(4 * p.empiricalError().mcse()));
        assertThat(p.coverage().value()).isCloseTo(0.95, within(4 * p.coverage().mcse()));
        assertThat(p.finding()).isEqualTo(Performance.Finding.BIASED);
    }

    @Test
    void samplesStartInSteadyStateAndAFixedTimeHasNoBias() {
        Parameter present = new Parameter("present");
        List<Performance> rows = BiasStudy.of(QUEUE)
                .estimator("n/T", NAIVE)
                .estimator("first state", Estimator.of(present, Trace::initial))
                .truth(present, 1)
                .sizes(List.of(SampleSize.horizon(5)))
                .replications(10_000)
                .run();
        assertThat(rows).hasSize(2).noneMatch(p -> p.finding() == Performance.Finding.BIASED);
    }

    @Test
    void theBootstrapRemovesMostOfTheBias() {
        List<Performance> rows = BiasStudy.of(QUEUE)
                .estimator("n/T", NAIVE)
                .bootstrap(20)
                .sizes(List.of(SampleSize.arrivals(6)))
                .replications(1500)
                .run();
        assertThat(Math.abs(rows.get(1).bias().value()))
                .isLessThan(rows.get(0).bias().value() / 3);
    }

    @Test
    void estimatorAssertionsPassAndFail() {
        assertThatThrownBy(() -> QueueAssertions.assertThat(NAIVE, QUEUE, SampleSize.arrivals(10))
                        .isUnbiased(RATE, 0.01))
                .hasMessageContaining("disagrees: the relative bias");
        EstimatorAssert exact = QueueAssertions.assertThat(
                        MaximumLikelihood.of(QUEUE, Approach.CONDITIONAL), QUEUE, SampleSize.arrivals(10))
                .covers(RATE, 0.95, 0.02);
        assertThatThrownBy(() -> exact.covers(RATE, 0.8, 0.02)).hasMessageContaining("coverage");
    }
}
