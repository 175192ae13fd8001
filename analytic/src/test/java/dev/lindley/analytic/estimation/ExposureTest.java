package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.estimation.Parameter.ARRIVAL_RATE;
import static dev.lindley.analytic.estimation.Parameter.PATIENCE_RATE;
import static dev.lindley.analytic.estimation.Parameter.SERVICE_RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Exponential;
import dev.lindley.model.Outcome;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExposureTest {
    private static Map<Parameter, Exposure.Rate> rates(Station.Builder model, boolean refusalsLogged) {
        Exposure exposure = new Exposure(
                model.arrivals(new Poisson(1)).service(new Exponential(1)).build(), 0, 10, refusalsLogged, true);
        exposure.visit(1, 1, 5, Outcome.SERVED);
        exposure.visit(2, Double.NaN, 4, Outcome.ABANDONED);
        exposure.visit(7, 7, 8, Outcome.SERVED);
        return exposure.rates(10);
    }

    @Test
    void eachRateHasItsOwnTimeAtRisk() {
        assertThat(rates(Station.builder().patience(new Exponential(1)), true))
                .containsOnly(
                        Map.entry(ARRIVAL_RATE, new Exposure.Rate(3, 10)),
                        Map.entry(SERVICE_RATE, new Exposure.Rate(2, 5)),
                        Map.entry(PATIENCE_RATE, new Exposure.Rate(1, 2)));
    }

    @Test
    void onlyIdleSourcesAreAtRisk() {
        assertThat(rates(Station.builder().population(3), true))
                .containsEntry(ARRIVAL_RATE, new Exposure.Rate(3, 30 - 7));
    }

    @Test
    void withoutTheRefusedTheTimeFullDoesNotCount() {
        assertThat(rates(Station.builder().capacity(2), false)).containsEntry(ARRIVAL_RATE, new Exposure.Rate(3, 8));
    }

    @Test
    void morePresentThanFitIsBadInput() {
        assertThatThrownBy(() -> rates(Station.builder().capacity(1), true)).hasMessageContaining("has room for 1");
    }
}
