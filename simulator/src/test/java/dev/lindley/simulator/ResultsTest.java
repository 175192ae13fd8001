package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.Exponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
    private static Results run(double unit, List<Metric> metrics) {
        Station queue = Station.builder()
                .arrivals(Poisson.withRate(0.5 / unit))
                .service(Exponential.withMean(unit))
                .capacity(12)
                .costs(Map.of(Metric.L, 3.0))
                .build();
        return Simulation.of(queue).metrics(metrics).customers(2000).run();
    }

    @Test
    void aCostIsTheSameMultipleInValueAndError() {
        Results run = run(1, List.of(Metric.COST));
        assertThat(run.get(Metric.COST).value()).isEqualTo(3 * run.get(Metric.L).value());
        assertThat(run.get(Metric.COST).standardError())
                .isCloseTo(3 * run.get(Metric.L).standardError(), withinPercentage(1e-7));
        assertThat(run.get(Metric.COST, 0.99).halfWidth())
                .isGreaterThan(run.get(Metric.COST).halfWidth());
    }

    @ParameterizedTest
    @CsvSource({"L, 0, 1e-6", "p_loss, 0, 1e-6", "W, 1, 1e-6", "Wq_sd, 1, 1e-6", "throughput, -1, 1e-6", "W_p95, 1, 0.4"
    })
    void intervalsChangeWithTheUnitOfTimeAsTheirMetricsDo(String name, int power, double percent) {
        Metric metric = Metric.named(name);
        Interval plain = run(1, List.of(metric)).get(metric);
        for (double unit : new double[] {1e-15, 1e15}) {
            Interval scaled = run(unit, List.of(metric)).get(metric);
            assertThat(scaled.low() / Math.pow(unit, power)).isCloseTo(plain.low(), withinPercentage(percent));
            assertThat(scaled.high() / Math.pow(unit, power)).isCloseTo(plain.high(), withinPercentage(percent));
        }
    }
}
