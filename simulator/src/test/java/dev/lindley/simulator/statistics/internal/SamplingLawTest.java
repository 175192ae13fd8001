package dev.lindley.simulator.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.Interval;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingLawTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    /** Student's 97.5% point with 10 degrees of freedom, from the tables, and its Cornish-Fisher factor. */
    private static final double T = 2.228139;

    private static final double STRETCH = (2 * T * T + 1) / 6;

    private static void assertEnds(Interval interval, double low, double high) {
        assertThat(new double[] {interval.low(), interval.high()})
                .containsExactly(new double[] {low, high}, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"1, 1e-3", "2, 1e-12", "3, 1e-14", "7, 1e-9", "63, 1e-14", "200000, 1e-6"})
    void studentsPointIsRightFarIntoTheTails(int freedom, double risk) {
        double t = new SamplingLaw(0, 1, 0, freedom)
                .interval(1 - risk, -INFINITY, INFINITY)
                .high();
        double beyond = Beta.regularizedBeta(freedom / (freedom + t * t), freedom / 2.0, 0.5);
        assertThat(beyond).isCloseTo(1 - (1 - risk), withinPercentage(1e-4));
    }

    @Test
    void skewnessStretchesItsOwnSide() {
        assertEnds(
                new SamplingLaw(5, 2, 0.3, 10).interval(0.95, -INFINITY, INFINITY),
                5 - 2 * T,
                5 + 2 * (T + 0.3 * STRETCH));
        assertEnds(new SamplingLaw(5, 2, -7, 10).interval(0.95, -INFINITY, INFINITY), 5 - 2 * (T + STRETCH), 5 + 2 * T);
    }

    @Test
    void aBoundNearbyStretchesTheOtherSideAndCutsItsOwn() {
        assertEnds(
                new SamplingLaw(50, 2, 0, 10).interval(0.95, 10, 70),
                50 - 2 * (T + 0.2 * STRETCH),
                50 + 2 * (T + 0.1 * STRETCH));
        assertEnds(new SamplingLaw(0.5, 1, 0, 10).interval(0.95, 0, 1), 0, 1);
    }

    /** With one degree of freedom the 97.5% point is 12.7062. */
    @Test
    void theStretchAtMostTriplesTheReach() {
        assertThat(new SamplingLaw(0, 1, 1, 1)
                        .interval(0.95, -INFINITY, INFINITY)
                        .high())
                .isCloseTo(3 * 12.7062, within(1e-3));
    }

    @Test
    void withoutAnErrorTheIntervalIsAPointOrEverything() {
        assertThat(new SamplingLaw(3, 0, Double.NaN, 5).interval(0.95, 0, 9)).isEqualTo(Interval.exactly(3));
        assertThat(new SamplingLaw(3, INFINITY, 0, 0).interval(0.95, 0, 9)).isEqualTo(new Interval(3, INFINITY, 0, 9));
        assertEnds(new SamplingLaw(Double.NaN, 1, 0, 5).interval(0.95, 0, 9), 0, 9);
    }
}
