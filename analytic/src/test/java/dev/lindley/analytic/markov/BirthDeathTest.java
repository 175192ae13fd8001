package dev.lindley.analytic.markov;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BirthDeathTest {
    @Test
    void erlangsLossFormula() {
        Counts busy = BirthDeath.stationary(n -> 2.0 / (n + 1), 3, 1);
        assertClose(
                IntStream.rangeClosed(0, 4).mapToDouble(busy::probability).toArray(),
                3 / 19.0,
                6 / 19.0,
                6 / 19.0,
                4 / 19.0,
                0);
    }

    @Test
    void twoServersHaveAGeometricTail() {
        Counts number = BirthDeath.stationary(n -> 1.0 / (n + 1), 2, 0.5);
        assertClose(number.probability(0), 1 / 3.0);
        assertClose(number.moments().mean(), 4 / 3.0);
    }

    @Test
    void anOverloadedRoomDoesNotOverflow() {
        Counts number = BirthDeath.stationary(n -> 2, 5000, 1);
        assertClose(number.probability(5000), 0.5);
        assertClose(number.probability(4100), Math.pow(2, -901));
    }

    /** P(N = n) = (1 − 1/12n + …) / √(2πn) at the mean n, and P(N ≤ n) = 1/2 + (2/3 − 4/135n + …) P(N = n) (Ramanujan). */
    @Test
    void aLargePoissonLawKeepsItsErrorBound() {
        Counts counts = BirthDeath.poisson(1e6);
        double peak = (1 - 1 / 12e6) / Math.sqrt(2e6 * Math.PI);
        assertClose(counts.probability(1_000_000), peak);
        assertThat(counts.cdf(1e6)).isCloseTo(0.5 + (2 / 3.0 - 4 / 135e6) * peak, within(counts.errorBound()));
        assertClose(counts.moments().sd(), 1000);
        assertThat(counts.last() - counts.first()).isLessThan(80_000);
    }

    @Test
    void tooManyStatesAreRefused() {
        assertRefused(PAST_LIMIT, () -> BirthDeath.poisson(2e9));
    }
}
