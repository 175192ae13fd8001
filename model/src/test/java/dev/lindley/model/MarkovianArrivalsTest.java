package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkovianArrivalsTest {
    private static MarkovianArrivals switching(double speed, double firstDiagonal) {
        return new MarkovianArrivals(
                List.of(List.of(firstDiagonal, speed), List.of(3 * speed, -3 * speed - 1.2)),
                List.of(List.of(0.4, 0.0), List.of(0.0, 1.2)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1, 1e8, 1e12, 1e15})
    void theMeanRateDoesNotDependOnTheSpeedOfSwitching(double speed) {
        MarkovianArrivals process = switching(speed, -speed - 0.4);
        assertThat(process.phaseShares().get(0)).isCloseTo(0.75, within(1e-15));
        assertThat(process.meanRate().orElseThrow()).isCloseTo(0.6, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e8, 1e12})
    void aRowThatDoesNotBalanceIsRejectedHoweverFastItIs(double speed) {
        assertThatThrownBy(() -> switching(speed, -speed - 0.5))
                .hasMessageContaining("row 1 of d0 + d1 must sum to zero");
    }

    @Test
    void theDiagonalMayBeRoundedToSixDigits() {
        assertThat(switching(1 / 3.0, -0.733333).meanRate().orElseThrow()).isCloseTo(0.6, within(1e-15));
    }

    @Test
    void aFastRowMayMissZeroByTheRoundingOfItsLastDigit() {
        assertThat(switching(1e6 / 3, -333_333.7).meanRate().orElseThrow()).isCloseTo(0.6, within(1e-15));
    }
}
