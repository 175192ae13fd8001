package dev.lindley.validation;

import static dev.lindley.validation.Queues.between;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelsTest {
    private static final Levels LEVELS = new Levels(new Spending(0.025, 1), 0.999);

    /** A claim of 15 is within 25% of any truth from 12 to 20. The narrow interval reaches 1 and the wide one 2. */
    private static Comparison fifteen(double estimate) {
        return LEVELS.judge(
                confidence -> {
                    double reach = confidence == LEVELS.toDisagree() ? 2 : 1;
                    return Comparison.relative(
                            Comparison.Kind.METRIC, "L", 15, between(estimate - reach, estimate + reach), 0.25);
                },
                0.25);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 2, 5, 2, 0.99, 0.99955", "0.01, 10, 1, 1, 0.9995, 0.9991", "0.999, 1, 1, 1, 0.5, 0.5"})
    void agreementSharesAlphaAmongTheLooksAlone(
            double alpha, int looks, int intervals, int models, double toAgree, double toDisagree) {
        Levels levels = Levels.of(alpha, looks, intervals, models);
        assertThat(levels.toAgree().highest()).isCloseTo(toAgree, within(1e-12));
        assertThat(levels.toDisagree()).isCloseTo(toDisagree, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "19, AGREES, 1",
        "19.5, INCONCLUSIVE, 1",
        "20.5, INCONCLUSIVE, 2",
        "21.5, INCONCLUSIVE, 2",
        "22.5, DISAGREES, 2"
    })
    void aComparisonShowsTheIntervalThatDecidesIt(double estimate, Verdict verdict, double reach) {
        Comparison comparison = fifteen(estimate);
        assertThat(comparison.verdict()).isEqualTo(verdict);
        assertThat(comparison.observed().halfWidth()).isEqualTo(reach);
    }

    @Test
    void theForecastIsForTheIntervalThatWillDecide() {
        assertThat(fifteen(19.5).growth()).isCloseTo(1.3 * Math.pow(1 / 0.5, 2), within(1e-9));
        assertThat(fifteen(20.5).growth()).isCloseTo(1.3 * Math.pow(2 / 0.5, 2), within(1e-9));
    }

    /**
     * Only an interval below the highest confidence fits. The tolerance is 1 in both kinds, and Student's t for the greatest
     * share is 3.45, so a standard error of 0.28 leaves room for it and one of 0.3 does not.
     */
    @ParameterizedTest
    @CsvSource({
        "METRIC, -100, 0.01, 0.28, AGREES",
        "METRIC, -100, 0.01, 0.3, INCONCLUSIVE",
        "DISTRIBUTION, 0.5, 1, 0.28, AGREES",
        "DISTRIBUTION, 0.5, 1, 0.3, INCONCLUSIVE"
    })
    void aLargerShareNeedsRoom(Comparison.Kind kind, double expected, double tolerance, double error, Verdict verdict) {
        Levels levels = Levels.of(1 / 550.0, 10, 1, 1);
        Comparison comparison = levels.judge(
                confidence -> {
                    double reach = confidence < levels.toAgree().highest() ? 0.9 : 1.1;
                    Interval observed = new Interval(expected, error, expected - reach, expected + reach);
                    return Comparison.within(kind, "x", expected, observed, expected - 1, expected + 1, "");
                },
                tolerance);
        assertThat(comparison.verdict()).isEqualTo(verdict);
    }

    @Test
    void anApproximationIsMeasuredAtOneLessAlpha() {
        Levels measuring = Levels.of(0.01, 10, 5, 2).toMeasure();
        assertThat(new double[] {
                    measuring.toAgree().highest(), measuring.toAgree().with(4), measuring.toDisagree()
                })
                .containsOnly(new double[] {0.99}, within(1e-12));
    }

    /** The widest interval holds the claim, the one that the room allows lies outside the tolerance, and that of "disagrees" does not. */
    @Test
    void aNarrowedIntervalNeverDisagrees() {
        Levels levels = new Levels(new Spending(1 / 550.0, 10), 0.999999);
        Comparison comparison = levels.judge(
                confidence -> {
                    double low = confidence < levels.toAgree().highest() ? 101.5 : 99;
                    return Comparison.relative(
                            Comparison.Kind.METRIC, "L", 100, new Interval(102, 0.2, low, 103), 0.01);
                },
                0.01);
        assertThat(comparison.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }
}
