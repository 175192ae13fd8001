package dev.lindley.simulator.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Metric;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CensusTest {
    private final Needs needs = Needs.of(List.of(Metric.L.percentile(50)), 0.01);
    private final Census census = new Census();

    private Map<Metric, Sample> report(Metric metric) {
        Map<Metric, Sample> into = new HashMap<>();
        census.report(metric, n -> 1e9 + n, Scale.COUNT, needs, into);
        return into;
    }

    @Test
    void aFunctionOfTheNumberIsAveragedByTheWeights() {
        census.add(2, 1);
        census.add(16, 0.5);
        census.add(2, 0.5);
        Observations seen = report(Metric.L).get(Metric.L).observations();
        assertThat(seen.weight()).isEqualTo(2);
        assertThat(seen.mean()).isEqualTo(1e9 + 5.5);
        assertThat(seen.variance()).isEqualTo(0.75 * 0.25 * 14 * 14);
        assertThat(seen.above(1)).isEqualTo(2);
        assertThat(seen.histogram().clamp(0)).isEqualTo(1e9 + 2);
        assertThat(report(Metric.LQ)).isEmpty();
    }

    @Test
    void growingKeepsTheWeightsAndClearingDropsThem() {
        census.add(3, 2);
        assertThat(census.slots(1000)).hasSizeGreaterThan(1000).startsWith(0, 0, 0, 2);
        census.clear();
        assertThat(report(Metric.L).get(Metric.L).weight()).isZero();
    }
}
