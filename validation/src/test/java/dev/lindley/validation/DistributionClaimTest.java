package dev.lindley.validation;

import static dev.lindley.validation.Queues.HALF;
import static dev.lindley.validation.Queues.quick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Metric;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class DistributionClaimTest {
    private static Comparison stay(DoubleUnaryOperator cdf, double tolerance) {
        return quick(HALF)
                .tolerance(tolerance)
                .budget(128_000)
                .expectDistribution(Metric.W, cdf)
                .run()
                .get("W");
    }

    private static double exact(double x) {
        return -Math.expm1(-x / 2);
    }

    @Test
    void theRightFunctionAgreesAndASmallToleranceLeavesItOpen() {
        assertThat(stay(DistributionClaimTest::exact, 0.05).verdict()).isEqualTo(Verdict.AGREES);
        Comparison open = stay(DistributionClaimTest::exact, 0.0002);
        assertThat(open.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(open.growth()).isGreaterThan(10);
    }

    /** exp(−x/2) − exp(−x) is largest, at 1/4, where the true function is 1/2. */
    @Test
    void aWrongFunctionIsShownAtItsWorstPoint() {
        Comparison worst = stay(x -> exact(2 * x), 0.05);
        assertThat(worst.verdict()).isEqualTo(Verdict.DISAGREES);
        assertThat(worst.error()).isCloseTo(0.25, within(0.01));
        assertThat(worst.observed().value()).isCloseTo(0.5, within(0.1));
        assertThat(worst.detail()).startsWith("P(W <= 1.");
    }

    @Test
    void aFunctionThatGivesNoNumberIsRefused() {
        assertThatThrownBy(() -> stay(x -> Double.NaN, 0.05))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not a number");
    }

    @Test
    void theSummarySaysWhichWayTheValuesAreOff() {
        assertThat(quick(HALF)
                        .tolerance(0.05)
                        .expectDistribution(Metric.W, x -> exact(2 * x))
                        .run()
                        .summary())
                .matches("disagrees: the claim for P.W <= 1.*is 0.2\\d* too high, so its values of W are too small.*");
    }
}
