package dev.lindley.analytic.markov;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.analytic.markov.MatrixTest.square;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.markov.QuasiBirthDeath.Blocks;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuasiBirthDeathTest {
    private static Blocks scalar(double up, double down) {
        return new Blocks(square(down), square(9), square(up));
    }

    /** One exponential server, whose arrival rate switches between two values. */
    private static QuasiBirthDeath modulated(double first, double second, double leaveFirst, double leaveSecond) {
        return QuasiBirthDeath.unlimited(
                n -> new Blocks(Matrix.identity(2), square(0, leaveFirst, leaveSecond, 0), square(first, 0, 0, second)),
                0);
    }

    private static Counts number(QuasiBirthDeath chain) {
        int phases = chain.level(0).columns();
        return chain.levels(n ->
                Matrix.of(phases, 1, to -> IntStream.range(0, phases).forEach(i -> to.add(i, 0, 1))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0x1p-60, 0.5, 1 - 0x1p-10, 1 - 0x1p-27})
    void oneServerKeepsTheErrorBoundAtAnyLoad(double load) {
        QuasiBirthDeath chain = QuasiBirthDeath.unlimited(n -> scalar(load, 1), 2);
        Counts number = number(chain);
        assertThat(chain.top()).isEqualTo(2);
        assertClose(chain.ratio().orElseThrow().sum(), load);
        assertThat(number.errorBound()).isLessThan(1e-12 / (1 - load) + 1e-20);
        assertClose(chain.fromTop().sum(), load * load, number.errorBound());
        assertClose(number.moments().mean(), load / (1 - load), number.errorBound());
        double far = Math.floor(1 / (1 - load));
        assertThat(number.survival(far)).isCloseTo(Math.pow(load, far + 1), within(number.errorBound()));
    }

    /** M/E2/1, where Pollaczek and Khinchine give L = ρ + 3ρ² / 4(1 − ρ). */
    @ParameterizedTest
    @CsvSource({"0.8, 1", "0.8, 1e-9", "0.8, 1e9", "0.9999999, 1"})
    void erlangService(double load, double unit) {
        double arrival = load * unit;
        double stage = 2 * unit;
        Matrix end = Matrix.of(2, 1, to -> to.add(1, 0, stage));
        Blocks empty = new Blocks(square(0), square(0), Matrix.row(arrival, 0));
        QuasiBirthDeath chain = QuasiBirthDeath.unlimited(
                n -> n == 0
                        ? empty
                        : new Blocks(
                                n == 1 ? end : square(0, 0, stage, 0),
                                square(0, stage, 0, 0),
                                square(arrival, 0, 0, arrival)),
                1);
        Counts number = chain.levels(n -> n == 0
                ? square(1)
                : Matrix.of(2, 1, to -> {
                    to.add(0, 0, 1);
                    to.add(1, 0, 1);
                }));
        assertClose(number.probability(0), 1 - load, number.errorBound());
        assertClose(number.moments().mean(), load + 0.75 * load * load / (1 - load), number.errorBound());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e8, 1e12, 1e15})
    void fastSwitchingAveragesTheRates(double speed) {
        assertClose(number(modulated(0.4, 1.2, speed, speed)).moments().mean(), 4, 1e-12 + 10 / speed);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e-12, 1e-15})
    void slowSwitchingAveragesTheQueues(double speed) {
        assertClose(
                number(modulated(0.5, 0.8, speed, 3 * speed)).moments().mean(), 0.75 + 0.25 * 4, 1e-12 + 100 * speed);
    }

    /** The second phase holds 1e-17 of the time, too little to show in the shape of the first levels. */
    @Test
    void aRarePhaseTakesOverTheFarTail() {
        Counts number = number(modulated(0.5, 0.99, 1e-37, 1e-20));
        assertClose(number.survival(199), 1e-17 * Math.pow(0.99, 200), 1e-9);
    }

    @Test
    void aFiniteChainMaySpanAnyRange() {
        QuasiBirthDeath chain = QuasiBirthDeath.finite(n -> scalar(3, 1), 2000);
        assertThat(chain.ratio()).isEmpty();
        assertClose(chain.fromTop().sum(), 2 / 3.0);
        assertClose(number(chain).probability(1500), 2 * Math.pow(3, -501));
    }

    @Test
    void levelsThatAreNeverReachedAreEmpty() {
        assertClose(
                number(QuasiBirthDeath.finite(n -> scalar(n == 0 ? 1 : 0, 3), 4))
                        .moments()
                        .mean(),
                0.25);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5})
    void anUnstableChainIsRefused(double load) {
        assertRefused(UNSTABLE, () -> QuasiBirthDeath.unlimited(n -> scalar(load, 1), 0));
    }

    @Test
    void aStableChainThatReachesTooFarIsRefused() {
        assertRefused(INACCURATE, () -> QuasiBirthDeath.unlimited(n -> scalar(1 - 1e-13, 1), 0));
        assertRefused(INACCURATE, () -> modulated(0.4, 1.2, 1e-15, 1e-15));
    }

    @Test
    void blocksThatDoNotRepeatFromTheTopFailTheCheck() {
        assertRefused(INACCURATE, () -> QuasiBirthDeath.unlimited(n -> scalar(n <= 1 ? 0.500_001 : 0.5, 1), 1));
    }

    @Test
    void fastPhasesDoNotHideSuchAnError() {
        Matrix fast = square(0, 1e15, 1e15, 0);
        assertRefused(
                INACCURATE,
                () -> QuasiBirthDeath.unlimited(
                        n -> new Blocks(
                                Matrix.identity(2), fast, Matrix.identity(2).times(n == 0 ? 0.6 : 0.5)),
                        0));
    }

    @Test
    void norDoesTheRightTotalInTheWrongPhases() {
        Matrix mixing = square(0, 1, 3, 0);
        assertRefused(
                INACCURATE,
                () -> QuasiBirthDeath.unlimited(
                        n -> new Blocks(
                                Matrix.identity(2), mixing, n == 0 ? square(0, 0.5, 0.5, 0) : square(0.5, 0, 0, 0.5)),
                        0));
    }
}
