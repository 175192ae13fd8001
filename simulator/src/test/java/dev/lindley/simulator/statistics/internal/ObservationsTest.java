package dev.lindley.simulator.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.simulator.statistics.Scale;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class ObservationsTest {
    private static Observations of(double... values) {
        Histogram bins = new Histogram(9);
        Arrays.stream(values).forEach(x -> bins.add(x, 1));
        return new Observations(
                values.length,
                StatUtils.mean(values),
                values.length * StatUtils.populationVariance(values),
                Scale.COUNT,
                bins,
                false);
    }

    @Test
    void aPartCanBeAddedAndTakenAwayAgain() {
        Observations all = of(1, 2, 6).plus(of(10, 21));
        assertThat(all.mean()).isEqualTo(8);
        assertThat(all.variance())
                .isCloseTo(StatUtils.populationVariance(new double[] {1, 2, 6, 10, 21}), within(1e-12));
        assertThat(all.above(5)).isEqualTo(3);
        Observations rest = all.withMomentsOf(of(10, 21), -1);
        assertThat(rest.mean()).isCloseTo(3, within(1e-12));
        assertThat(rest.variance()).isCloseTo(14.0 / 3, within(1e-12));
        assertThat(rest.above(0)).isZero();
    }

    @Test
    void aMergerKeepsTheOnlyHistogramTheWiderScaleAndAnyCensoring() {
        Observations late = new Observations(0, Double.NaN, Double.NaN, Scale.amount(7), null, true);
        for (Observations both : List.of(of(1, 3).plus(late), late.plus(of(1, 3)))) {
            assertThat(List.of(
                            both.mean(),
                            both.variance(),
                            both.above(2),
                            both.scale().unit()))
                    .containsExactly(2.0, 1.0, 1.0, 7.0);
            assertThat(both.censored()).isTrue();
        }
        assertThat(of(1).plus(of(2)).censored()).isFalse();
    }
}
