package dev.lindley.simulator.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Metric;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeedsTest {
    @Test
    void eachStatisticAsksForNoMoreThanItNeeds() {
        Metric atDb = Metric.L.in("db");
        Needs needs = Needs.of(
                List.of(
                        Metric.LQ,
                        Metric.W.sd(),
                        Metric.WQ.percentile(95),
                        Metric.PEAKEDNESS.in("db"),
                        Metric.visit(1).sd()),
                0.01);
        assertThat(needs.means()).containsExactlyInAnyOrder(Metric.LQ, Metric.W, Metric.WQ, atDb, Metric.visit(1));
        assertThat(needs.spreads()).containsExactlyInAnyOrder(Metric.W, Metric.WQ, atDb, Metric.visit(1));
        assertThat(needs.histograms()).containsExactly(Metric.WQ);
        assertThat(needs.histogramFor(Metric.WQ)).isNotNull();
        assertThat(needs.histogramFor(Metric.W)).isNull();
        assertThat(needs.wants(Metric.LQ)).isTrue();
        assertThat(needs.wants(Metric.L)).isFalse();
    }

    @Test
    void noMetricAtAllWantsEverything() {
        assertThat(Needs.of(List.of(), 1).wants(Metric.named("anything"))).isTrue();
    }

    /** A bin is at most a fifth of the precision wide: 2^−11 ≤ 0.003/5 &lt; 2^−10. */
    @ParameterizedTest
    @CsvSource({"0.5, 9", "0.01, 9", "0.003, 11", "0.001, 13", "1e-9, 13"})
    void binsAreFineEnoughForThePrecisionWithinLimits(double precision, int bits) {
        assertThat(Needs.of(List.of(), precision).bits()).isEqualTo(bits);
    }
}
