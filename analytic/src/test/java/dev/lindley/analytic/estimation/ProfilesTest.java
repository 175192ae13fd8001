package dev.lindley.analytic.estimation;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.NoAnswerException.Kind.TOO_LITTLE_DATA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfilesTest {
    @Test
    void thePeakIsFoundFromAfar() {
        assertClose(Profiles.peak(x -> 5 * x - Math.exp(x), -4, 0.4), Math.log(5), 1e-6);
    }

    @Test
    void aParabolaGivesTheNormalInterval() {
        Interval interval = Profiles.interval(3, x -> -50 * x * x, 0.1, 0.95);
        assertClose(interval.low(), 3 * Math.exp(-0.1959964), 1e-6);
        assertClose(interval.high(), 3 * Math.exp(0.1959964), 1e-6);
    }

    @Test
    void aProfileThatNeverFallsHasNoBound() {
        assertThat(Profiles.bound(x -> 0, 0, -1, 0.95)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN})
    void withoutAnErrorTheSearchIsRefused(double error) {
        assertRefused(TOO_LITTLE_DATA, () -> Profiles.bound(x -> 0, 0, error, 0.95));
    }

    @Test
    void aSearchThatFindsNoPeakIsRefused() {
        assertRefused(INACCURATE, () -> Profiles.peak(x -> x, 0, 1));
        assertRefused(INACCURATE, () -> Profiles.peak(x -> Double.NaN, 0, 1));
        assertRefused(INACCURATE, () -> Profiles.peak(x -> Double.NEGATIVE_INFINITY, 0, 1));
    }

    @Test
    void aPeakWithAKinkIsFound() {
        assertClose(Profiles.peak(x -> Math.min(x - 2, 3 * (2 - x)), 0.3, 1), 2, 1e-3);
    }
}
