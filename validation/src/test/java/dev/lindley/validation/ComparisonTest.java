package dev.lindley.validation;

import static dev.lindley.validation.Queues.between;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    /** A claim of 15 is within 25% of any truth from 12 to 20. */
    private static Comparison fifteen(double low, double high) {
        return Comparison.relative(Comparison.Kind.METRIC, "L", 15, between(low, high), 0.25);
    }

    @ParameterizedTest
    @CsvSource({
        "12, 20, AGREES",
        "11.9, 15, INCONCLUSIVE",
        "15, 20.1, INCONCLUSIVE",
        "10, 12, INCONCLUSIVE",
        "20, 22, INCONCLUSIVE",
        "10, 11.9, DISAGREES",
        "20.1, 22, DISAGREES"
    })
    void theWholeIntervalMustLieOnOneSide(double low, double high, Verdict verdict) {
        assertThat(fifteen(low, high).verdict()).isEqualTo(verdict);
        assertThat(fifteen(low, high).isDecided()).isEqualTo(verdict != Verdict.INCONCLUSIVE);
        assertThat(Comparison.relative(Comparison.Kind.METRIC, "cost", -15, between(-high, -low), 0.25)
                        .verdict())
                .isEqualTo(verdict);
    }

    /** The half-width falls with the root of the customers, and must shrink to the likely value's distance from the band's edge. */
    @Test
    void theForecastIsWhatItTakesToClearTheNearerEdge() {
        assertThat(fifteen(10, 22).growth()).isCloseTo(1.3 * 4, within(1e-12));
        assertThat(fifteen(18, 24).growth()).isCloseTo(1.3 * 9, within(1e-12));
        assertThat(fifteen(11.9, 15).growth()).isEqualTo(1.2);
        assertThat(fifteen(Double.NaN, Double.NaN).growth()).isInfinite();
        assertThat(fifteen(13, 14).growth()).isEqualTo(1);
    }

    @Test
    void theErrorIsRelativeExceptBetweenProbabilities() {
        assertThat(fifteen(9, 11).error()).isEqualTo(0.5);
        assertThat(Comparison.relative(Comparison.Kind.DISTRIBUTION, "W", 0.75, between(0.5, 0.5), 0.1)
                        .error())
                .isEqualTo(0.25);
        assertThat(Comparison.relative(Comparison.Kind.METRIC, "Lq", 0, Interval.exactly(0), 0.1)
                        .error())
                .isZero();
    }

    @Test
    void itsTextHoldsTheEvidence() {
        assertThat(fifteen(9, 11))
                .hasToString("L disagrees: expected 15, simulated 10 in [9, 11]; the expected value is 50% too high");
        assertThat(Comparison.within(Comparison.Kind.DISTRIBUTION, "W", 1, between(1, 1), 0, 2, "here"))
                .hasToString("W (here) agrees: expected 1, simulated 1 in [1, 1]");
        assertThat(fifteen(0, 0).toString()).doesNotContain("too high");
    }

    @Test
    void aDistributionWithoutObservationsSaysSo() {
        Interval nothing = new Interval(Double.NaN, Double.NaN, 0, 1);
        assertThat(Comparison.within(
                        Comparison.Kind.DISTRIBUTION, "W", Double.NaN, nothing, Double.NaN, Double.NaN, ""))
                .hasToString("W inconclusive: nothing was observed");
    }
}
