package dev.lindley.analytic.internal.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErlangLossTest {
    @ParameterizedTest
    @CsvSource({"0, 3", "1, 1e-9", "10, 10", "150, 5", "1000, 950", "20, 300"})
    void wholeTrunksGiveTheTruncatedPoissonLaw(int trunks, double load) {
        PoissonDistribution poisson = new PoissonDistribution(load);
        double total = IntStream.rangeClosed(0, trunks)
                .mapToDouble(poisson::probability)
                .sum();
        assertThat(ErlangLoss.blocking(trunks, load))
                .isCloseTo(poisson.probability(trunks) / total, withinPercentage(1e-9));
    }

    /** 1/B = ∫ e^−t (1 + t/A)^S dt (Jagerman), on both sides of the change to the asymptotic series. */
    @ParameterizedTest
    @CsvSource({"0.5, 2", "3.7, 1.5", "7.25, 199", "7.25, 201"})
    void fractionalTrunksMatchTheIntegral(double trunks, double load) {
        double inverse = new IterativeLegendreGaussIntegrator(32, 1e-13, 0)
                .integrate(100_000, t -> Math.exp(-t) * Math.pow(1 + t / load, trunks), 0, 80);
        assertThat(ErlangLoss.blocking(trunks, load)).isCloseTo(1 / inverse, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0, 1e-200", "0.3, 1e-100", "150, 5", "150.5, 2", "10, 1e9", "5000, 4900"})
    void theLoadIsFoundAgainFromItsOverflow(double trunks, double load) {
        assertThat(ErlangLoss.loadFor(trunks, load * ErlangLoss.blocking(trunks, load)))
                .isCloseTo(load, withinPercentage(1e-9));
    }
}
