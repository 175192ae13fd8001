package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseTypeTest {
    private static PhaseType swapping(double fast, double first, double second) {
        return new PhaseType(List.of(0.5, 0.5), List.of(List.of(-first, fast), List.of(fast, -second)));
    }

    /** With exit rates a and b, the mean is (2f + (a + b)/2) / (f(a + b) + ab). */
    @ParameterizedTest
    @CsvSource({
        "1, 1.4, 2.2",
        "1e8, 100000000.4, 100000001.2",
        "1e12, 1000000000000.4, 1000000000001.2",
        "1e15, 1000000000000000.4, 1000000000000001.2"
    })
    void theMeanIsThatOfTheRatesAsTyped(double fast, double first, double second) {
        double mean = (2 * fast + 0.8) / (1.6 * fast + 0.48);
        assertThat(swapping(fast, first, second).mean()).isCloseTo(mean, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e9})
    void anotherUnitOfTimeKeepsTheExitRates(double factor) {
        PhaseType law = swapping(1e12, 1000000000000.4, 1000000000001.2);
        assertThat(law.scaled(factor).mean() / factor).isCloseTo(law.mean(), within(1e-14));
    }

    @Test
    void scalingThatWouldLoseTheExitRatesIsRefused() {
        assertThatThrownBy(
                        () -> swapping(1e13, 10000000000000.4, 10000000000001.2).scaled(7))
                .isInstanceOf(NoAnswerException.class);
    }

    @Test
    void aSurplusCannotHideBesideFastRates() {
        assertThatThrownBy(() -> swapping(1e9, 999999999.6, 1000000001.2))
                .hasMessageContaining("row 1 must sum to zero or less");
    }

    @Test
    void anExitWithinRoundingIsNotDroppedIfItMatters() {
        assertThatThrownBy(() -> swapping(1e15, 1000000000000000.1, 1000000000000001.0))
                .hasMessageContaining("row 1 is lost in the rounding");
    }

    @Test
    void aRowThatBalancesButForRoundingHasNoExit() {
        assertThat(swapping(0.3, 0.1 + 0.2, 1.3).mean()).isCloseTo(1.1 / 0.3, within(1e-14));
        assertThatThrownBy(() -> swapping(0.3, 0.1 + 0.2, 0.3)).hasMessageContaining("never ends");
    }

    /** Phase 2 is visited 10,001 times on average, each time after a stay in phase 1. */
    @Test
    void aSurplusInTheLastTypedDigitIsNoExitHoweverOftenItsPhaseIsVisited() {
        PhaseType law =
                new PhaseType(List.of(1.0, 0.0), List.of(List.of(-.3333333333, .3333333334), List.of(1.0, -1.0001)));
        double mean = 10_001 * (1 / .3333333334 + 1 / 1.0001);
        assertThat(law.mean()).isCloseTo(mean, within(1e-8));
        assertThat(law.scaled(7).mean()).isCloseTo(7 * mean, within(1e-5));
    }
}
