package dev.lindley.validation;

import static dev.lindley.validation.Queues.HALF;
import static dev.lindley.validation.Queues.queue;
import static dev.lindley.validation.Queues.quick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.model.Uniform;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TraceClaimsTest {
    @Test
    void onlyStationsWhoseRatesAreEventsOverExposureAreCovered() {
        Law erlang = Erlang.withMean(2, 1);
        assertThat(Stream.of(
                        queue(0.5).service(erlang),
                        queue(1).arrivals(erlang).servers(2),
                        queue(2).patience(Exponential.withMean(1))))
                .allMatch(station -> TraceClaims.of(station.build()).isPresent());
        assertThat(Stream.of(
                        queue(0.5).service(new Uniform(0, 1)),
                        queue(1).arrivals(erlang).service(erlang).servers(2),
                        queue(2).patience(new Deterministic(1)),
                        queue(0.5).discipline(Discipline.Standard.PROCESSOR_SHARING)))
                .noneMatch(station -> TraceClaims.of(station.build()).isPresent());
    }

    @Test
    void noWaitIsPredictedWhereNobodyWaits() {
        assertThat(TraceClaims.of(queue(1).capacity(1).build())
                        .orElseThrow()
                        .claims(List.of(Metric.L, Metric.LQ, Metric.W, Metric.P_LOSS)))
                .extracting(Claim::name)
                .containsExactly("arrival_rate", "service_rate", "L", "W");
    }

    /** n events give a rate to within 1/√n of itself. At the estimated rates, M/M/1 has L = λ/(μ − λ). */
    @Test
    void theRatesAreEstimatedAndThePredictionIsPairedWithTheRun() {
        Station station = queue(2).service(Exponential.withRate(4)).build();
        Judgement judgement = quick(station)
                .simulation(s -> s.martingaleControls(false))
                .tolerance(0.002)
                .budget(64 * 3000)
                .metrics(List.of(Metric.L))
                .run();
        Interval arrivals = judgement.get("arrival_rate").observed();
        Interval service = judgement.get("service_rate").observed();
        double error = 1 / Math.sqrt((double) judgement.results().customers());
        assertThat(judgement.results().customers()).isEqualTo(64 * 3000);
        assertThat(arrivals.value()).isCloseTo(2, within(4 * 2 * error));
        assertThat(service.standardError()).isCloseTo(4 * error, withinPercentage(30));

        Comparison predicted = judgement.comparisons().get(3);
        assertThat(predicted.kind()).isEqualTo(Comparison.Kind.PREDICTION);
        assertThat(predicted.expected())
                .isCloseTo(arrivals.value() / (service.value() - arrivals.value()), within(1e-9));
        assertThat(predicted.observed().value())
                .isCloseTo(
                        judgement.get("L").observed().value(),
                        within(judgement.get("L").observed().standardError()));
        assertThat(predicted.observed().standardError())
                .isLessThan(0.8 * judgement.get("L").observed().standardError());
    }

    @Test
    void aRateWithFewEventsHasNoEstimate() {
        Judgement judgement = quick(HALF)
                .budget(64)
                .simulation(s -> s.warmup(0))
                .metrics(List.of(Metric.LQ))
                .run();
        assertThat(judgement.get("service_rate").observed().value()).isNaN();
        assertThat(judgement.comparisons().get(3).expected()).isNaN();
    }
}
