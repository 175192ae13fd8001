package dev.lindley.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.analytic.markov.Moments;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The calibration study in small. Each bound is the promise with 3.5 binomial standard errors of room. */
class CalibrationTest {
    private static final int SEEDS = 100;

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 7})
    void intervalsCoverAndVerdictsKeepTheirErrorRate(int model) {
        Calibration.Rates rates = Calibration.measure(Calibration.CASES.get(model), SEEDS);
        double room = 3.5 * Math.sqrt(0.05 * 0.95 / SEEDS);
        assertThat(Stream.concat(rates.replicated().stream(), rates.batched().stream()))
                .allMatch(coverage -> coverage >= 0.95 - room);
        assertThat(List.of(rates.falseAlarm(), rates.edgeAlarm(), rates.edgeAgreement()))
                .allMatch(rate -> rate <= Calibration.ALPHA + room);
    }

    /** The baseline must solve the same problem, up to its own truncation. */
    @Test
    void gaussSeidelFindsRaosPrintedValues() {
        Moments sojourn = new GaussSeidel(1.2, 0.6, 40, 20).sojourn();
        assertThat(List.of(sojourn.mean() - 26.180, sojourn.sd() - 7.636)).allMatch(error -> Math.abs(error) < 1e-3);
    }
}
