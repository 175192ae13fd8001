package dev.lindley.validation;

import static dev.lindley.validation.Queues.between;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelsTest {
    private static final Levels LEVELS = new Levels(0.95, 0.999);

    private final List<Double> asked = new ArrayList<>();

    /** A claim of 15 is within 25% of any truth from 12 to 20. The narrow interval reaches 1 and the wide one 2. */
    private Comparison fifteen(double estimate) {
        return LEVELS.judge(
                confidence -> {
                    asked.add(confidence);
                    double reach = confidence == LEVELS.toAgree() ? 1 : 2;
                    return Comparison.relative(
                            Comparison.Kind.METRIC, "L", 15, between(estimate - reach, estimate + reach), 0.25);
                },
                0.25);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 10, 5, 2, 0.998, 0.99991", "0.01, 10, 1, 1, 0.998, 0.9991", "0.999, 1, 1, 1, 0.5, 0.5"})
    void agreementSharesAlphaAmongTheLooksAlone(
            double alpha, int looks, int intervals, int models, double toAgree, double toDisagree) {
        Levels levels = Levels.of(alpha, looks, intervals, models);
        assertThat(levels.toAgree()).isCloseTo(toAgree, within(1e-12));
        assertThat(levels.toDisagree()).isCloseTo(toDisagree, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"19, AGREES, 1, 1", "20.5, INCONCLUSIVE, 1, 1", "21.5, INCONCLUSIVE, 2, 2", "22.5, DISAGREES, 2, 2"})
    void aVerdictShowsTheIntervalThatItRestsOn(double estimate, Verdict verdict, double reach, int intervals) {
        Comparison comparison = fifteen(estimate);
        assertThat(comparison.verdict()).isEqualTo(verdict);
        assertThat(comparison.observed().halfWidth()).isEqualTo(reach);
        assertThat(asked).hasSize(intervals);
    }

    /** Student's t on 63 degrees of freedom is 1.998 at 95%, and 3.452 at 99.9%. */
    @Test
    void theForecastIsForTheIntervalThatWillDecide() {
        assertThat(fifteen(19.5).growth()).isCloseTo(1.3 * 4, within(1e-9));
        assertThat(fifteen(20.5).growth()).isCloseTo(1.3 * 4 * Math.pow(3.452 / 1.998, 2), within(0.02));
    }
}
