package dev.lindley.analytic.markov;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
    /** P(X &gt; x) = weight · (1 + x / scale)^−shape. */
    private record Lomax(double weight, double shape, double scale) implements Distribution {
        @Override
        public Moments moments() {
            double mean = shape > 1 ? weight * scale / (shape - 1) : Double.POSITIVE_INFINITY;
            return Moments.raw(mean, shape > 2 ? 2 * mean * scale / (shape - 2) : Double.POSITIVE_INFINITY);
        }

        @Override
        public double survival(double x) {
            return weight * Math.pow(1 + x / scale, -shape);
        }

        @Override
        public double density(double x) {
            return survival(x) * shape / (scale + x);
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "3, 1e-9", "1.5, 1e9", "0.5, 1", "0.5, 1e-9"})
    void quantilesNeedNoFiniteMoment(double shape, double scale) {
        for (double p : new double[] {0.1, 0.99}) {
            assertClose(new Lomax(1, shape, scale).quantile(p), scale * (Math.pow(1 - p, -1 / shape) - 1));
        }
    }

    @Test
    void anAtomAtZeroHoldsTheLowQuantiles() {
        Distribution d = new Lomax(0.25, 3, 1);
        assertThat(d.cdf(0)).isEqualTo(0.75);
        assertThat(d.quantile(0.5)).isZero();
        assertThat(d.quantile(0.75)).isZero();
        assertThat(d.errorBound()).isEqualTo(1e-11);
    }

    @Test
    void aQuantileBeyondEveryDoubleIsRefused() {
        assertRefused(INACCURATE, () -> new Lomax(1, 0.001, 1).quantile(0.99));
    }
}
