package dev.lindley.study.fit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Exponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PredictionsTest {
    /** M/M/1 with a known service rate of 1, so that L = λ / (1 − λ). */
    private static Interval number(double rate, double error) {
        Station queue = Station.builder()
                .arrivals(new Poisson(rate))
                .service(new Exponential(1))
                .build();
        Estimates estimates =
                new Estimates(Map.of(Parameter.ARRIVAL_RATE, new Interval(rate, error, 0, 1)), Map.of(), "");
        return requireNonNull(Predictions.of(queue, estimates, 0.95).get("L"));
    }

    @Test
    void theLimitsAreTheMetricAtTheRatesOwnLimits() {
        Interval number = number(0.5, 0.05);
        double factor = Math.exp(1.959964 * 0.1);
        assertThat(number.standardError()).isCloseTo(0.05 / 0.25, withinPercentage(0.1));
        assertThat(number.low()).isCloseTo(1 / (2 * factor - 1), within(1e-6));
        assertThat(number.high()).isCloseTo(factor / (2 - factor), within(1e-6));
    }

    @Test
    void nearSaturationThereIsNoUpperLimit() {
        assertThat(number(0.95, 0.05).high()).isInfinite();
    }
}
