package dev.lindley.validation;

import static dev.lindley.validation.Queues.queue;
import static dev.lindley.validation.Queues.quick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DustTest {
    @ParameterizedTest
    @CsvSource({"L, 1", "p_loss, 1", "Wq_p95, 2", "throughput, 0.125", "cost, 13", "own, 0"})
    void itFollowsTheModelsUnits(String metric, double unit) {
        Station station = Station.builder()
                .classes(List.of(
                        CustomerClass.of("a", Poisson.withRate(0.01), Exponential.withMean(2)),
                        CustomerClass.of("b", Poisson.withRate(0.01), Exponential.withMean(8))))
                .costs(Map.of(Metric.WQ, -5.0, Metric.L, 3.0))
                .build();
        assertThat(Dust.of(Metric.named(metric), Optional.of(station))).isCloseTo(1e-12 * unit, within(1e-24));
    }

    @Test
    void aScenariosTimesHaveNone() {
        assertThat(Dust.of(Metric.W, Optional.empty())).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1e15})
    void aClaimedWaitIsJudgedAlikeInAnyUnit(double unit) {
        Check noWaiting = quick(queue(1 / unit)
                .service(Exponential.withMean(unit))
                .servers(Station.UNLIMITED)
                .build());
        assertThat(noWaiting.expect(Metric.WQ, 1e-16 * unit).run().verdict()).isEqualTo(Verdict.AGREES);
        assertThat(noWaiting.expect(Metric.WQ, 0.1 * unit).run().verdict()).isEqualTo(Verdict.DISAGREES);
    }
}
