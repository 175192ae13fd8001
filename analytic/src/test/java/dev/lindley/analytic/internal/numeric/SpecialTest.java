package dev.lindley.analytic.internal.numeric;

import static dev.lindley.analytic.Numbers.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are from mpmath 1.3 at 30 digits. */
class SpecialTest {
    @ParameterizedTest
    @CsvSource({
        "0.0001, 0.5, 5.5980292957401714e-05",
        "0.5, 30, 9.485737571073848e-15",
        "30, 31.5, 0.3706686588112807",
        "10000.0, 9950, 0.6905821151388174",
        "10000.0, 10050, 0.30765755929743444",
        "1000000.0, 999500, 0.6913744431091847",
        "1000000.0, 1000001, 0.49946807725793246",
        "1000000.0, 1000500, 0.3084495242285028"
    })
    void theGammaFunctionKeepsItsStatedError(double shape, double x, double tail) {
        assertThat(Special.gammaTail(shape, x)).isCloseTo(tail, within(Special.gammaError(shape)));
        assertThat(Special.gammaHead(shape, x)).isCloseTo(1 - tail, within(Special.gammaError(shape)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e10, 1e308, Double.POSITIVE_INFINITY})
    void theFarTailIsZeroWhereTheLibraryWouldThrow(double x) {
        assertThat(Special.gammaTail(0.01, x)).isZero();
        assertThat(Special.gammaHead(1e6, x)).isOne();
    }

    @Test
    void theNormalTailKeepsItsDigits() {
        assertClose(Special.normalTail(30), 4.906713927148187e-198, 1e-12);
        assertClose(Special.normalTail(-1), 0.8413447460685429);
    }

    @ParameterizedTest
    @CsvSource({
        "0.0001, 9991.366710811537",
        "1, 0.5772156649015329",
        "49, 0.010238787948040536",
        "50, 0.010033332000253862",
        "1000000.0, 5.000000833333334e-07"
    })
    void theLogarithmLessDigammaDoesNotCancel(double k, double expected) {
        assertClose(Special.logMinusDigamma(k), expected);
    }

    @Test
    void theGammaConstantDoesNotCancel() {
        assertClose(Special.logGammaPeak(50), 1.035406325062417);
        assertClose(Special.logGammaPeak(1e6), 5.988816662444131);
    }
}
