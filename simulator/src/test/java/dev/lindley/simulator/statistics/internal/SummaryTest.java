package dev.lindley.simulator.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Metric;
import dev.lindley.simulator.statistics.Sample;
import dev.lindley.simulator.statistics.Scale;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SummaryTest {
    private static Summary of(long customers, Metric metric, double value) {
        return new Summary(customers, 2, Map.of(metric, Sample.ratio(value, 1, Scale.COUNT)));
    }

    @Test
    void summariesAddUpMetricByMetric() {
        Summary all = of(1, Metric.W, 2)
                .plus(of(2, Metric.L, 7))
                .plus(of(4, Metric.W, 4))
                .plus(Summary.EMPTY);
        assertThat(all.customers()).isEqualTo(7);
        assertThat(all.time()).isEqualTo(6);
        assertThat(all.samples().values()).extracting(Sample::mean).containsExactly(3.0, 7.0);
    }

    @Test
    void neighboursArePairedInOrder() {
        List<Summary> four = Stream.of(1, 2, 4, 8).map(n -> of(n, Metric.L, 0)).toList();
        assertThat(Summary.inPairs(four)).extracting(Summary::customers).containsExactly(3L, 12L);
    }
}
