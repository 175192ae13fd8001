package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.estimation.Parameter.ARRIVAL_RATE;
import static dev.lindley.analytic.estimation.Parameter.PATIENCE_RATE;
import static dev.lindley.analytic.estimation.Parameter.SERVICE_RATE;
import static dev.lindley.analytic.estimation.Parameter.TRAFFIC_INTENSITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParameterTest {
    private final Station station = Station.builder()
            .arrivals(new Poisson(1))
            .service(new Erlang(2, 1))
            .patience(new Exponential(1))
            .servers(2)
            .build();

    @Test
    void ratesAreAppliedAndTheShapesKept() {
        Station changed = Parameter.apply(station, Map.of(ARRIVAL_RATE, 2.0, SERVICE_RATE, 4.0, PATIENCE_RATE, 0.5));
        assertThat(changed.arrivals()).isEqualTo(new Poisson(2));
        assertThat(changed.service()).isEqualTo(new Erlang(2, 0.25));
        assertThat(Parameter.valuesAt(changed))
                .containsEntry(PATIENCE_RATE, 0.5)
                .containsEntry(TRAFFIC_INTENSITY, 0.25);
    }

    @Test
    void otherParametersAreIgnored() {
        assertThat(Parameter.apply(station, Map.of(TRAFFIC_INTENSITY, 9.0))).isEqualTo(station);
    }
}
