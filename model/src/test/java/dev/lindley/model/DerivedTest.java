package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivedTest {
    private static final Station CONTROLLED =
            Queues.withRate(0.5).control(List.of(new Level(0.25, 5, 2))).build();

    private static double value(Model model, String name, Map<Metric, Double> values) {
        return Derived.of(model, Metric.named(name)).orElseThrow().value(values::get);
    }

    @ParameterizedTest
    @CsvSource({
        "L, waiting_cost",
        "level1_L, waiting_cost",
        "level0_L_p95, waiting_cost",
        "Wq_p95, waiting_cost",
        "p_loss, waiting_cost",
        "level1_time_share, operating_cost",
        "utilization, operating_cost",
        "effective_rate, operating_cost",
        "switch_rate, switching_cost",
        "switch_down_rate, switching_cost"
    })
    void aPriceIsBookedByWhatItPaysFor(String priced, String part) {
        Metric metric = Metric.named(priced);
        Station station = CONTROLLED.toBuilder().costs(Map.of(metric, 3.0)).build();
        assertThat(Metrics.defaults(station)).endsWith(Metric.named(part), Metric.COST);
        assertThat(value(station, part, Map.of(metric, 2.0))).isEqualTo(6);
    }

    @Test
    void theCostIsTheSumOfPriceTimesValue() {
        Station station = Queues.withRate(0.5)
                .costs(Map.of(Metric.L, 2.0, Metric.THROUGHPUT, -10.0))
                .build();
        assertThat(value(station, "cost", Map.of(Metric.L, 1.0, Metric.THROUGHPUT, 0.5)))
                .isEqualTo(-3);
        assertThat(Derived.of(station, Metric.named("switching_cost"))).isEmpty();
        assertThat(Derived.of(station, Metric.COST.sd())).isEmpty();
    }

    @Test
    void raosTwoRates() {
        Station station = CONTROLLED;
        assertThat(value(station, "effective_rate", Map.of(Metric.timeShare(0), 0.75, Metric.timeShare(1), 0.25)))
                .isEqualTo(1.75);
        // M/M/1 has L = 4 at a load of 0.8.
        assertThat(value(station, "equivalent_rate", Map.of(Metric.THROUGHPUT, 2.0, Metric.L, 4.0)))
                .isEqualTo(2.5);
    }

    @Test
    void aStationsRateInANetworkComesFromThatStationsMetrics() {
        Network network = Network.open(List.of(CONTROLLED.toBuilder().name("db").build()), List.of());
        assertThat(Derived.of(network, Metric.EQUIVALENT_RATE.in("db"))
                        .orElseThrow()
                        .inputs())
                .containsExactly(Metric.THROUGHPUT.in("db"), Metric.L.in("db"));
    }
}
