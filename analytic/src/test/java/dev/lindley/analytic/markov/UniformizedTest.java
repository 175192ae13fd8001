package dev.lindley.analytic.markov;

import static dev.lindley.analytic.Numbers.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lindley.analytic.internal.numeric.Special;
import dev.lindley.model.Exponential;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UniformizedTest {
    /** The number in M/M/1 at load 3/4, with this many probabilities written out. */
    private static Counts geometric(int head) {
        return Counts.of(
                0, IntStream.range(0, head).mapToDouble(n -> Math.pow(0.75, n)).toArray(), 0.25);
    }

    /** More than {@code less} are present with probability ρ^(less + 1), and then the time is exponential. */
    @ParameterizedTest
    @CsvSource({"1, 0", "1, 3", "6, 0", "6, 2", "6, 9"})
    void aGeometricNumberOfStagesIsExponential(int head, int less) {
        Uniformized wait = Uniformized.stages(geometric(head), less, 8);
        double share = Math.pow(0.75, less + 1);
        for (double x : new double[] {0, 0.1, 2, 20, 300}) {
            assertClose(wait.survival(x), share * Math.exp(-2 * x), 1e-12);
            assertClose(wait.density(x), 2 * share * Math.exp(-2 * x), 1e-12);
        }
        assertClose(wait.moments().mean(), share / 2);
        assertClose(wait.moments().second(), share / 2);
        assertThat(wait.survival(-1)).isOne();
        assertThat(wait.density(-1)).isZero();
    }

    @Test
    void theStayInOneServersQueueIsExponential() {
        Uniformized stay = Uniformized.stages(geometric(3), 0, 8)
                .plus(PhaseLaw.of(new Exponential(0.125)).orElseThrow());
        for (double x : new double[] {0.1, 2, 300}) {
            assertClose(stay.survival(x), Math.exp(-2 * x), 1e-11);
            assertClose(stay.density(x), 2 * Math.exp(-2 * x), 1e-11);
        }
        assertClose(stay.moments().sd(), 0.5);
    }

    @Test
    void aFixedNumberOfStagesIsErlang() {
        Uniformized time = Uniformized.stages(Counts.of(2, new double[] {1}, 1), 0, 1);
        assertClose(time.survival(3), 4 * Math.exp(-3));
        assertClose(time.survival(600), 601 * Math.exp(-600), 1e-12);
        assertThat(time.survival(1e30)).isZero();
    }

    @Test
    void aFasterPhaseCannotFollow() {
        PhaseLaw faster = PhaseLaw.of(new Exponential(0.12)).orElseThrow();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Uniformized.stages(geometric(1), 0, 8).plus(faster));
    }

    /** Four thousand stages and a geometric number more: the closed form of the tail must wait until the head is over. */
    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1 - 1e-9})
    void aLongHeadIsNotTakenForTheTail(double hazard) {
        Uniformized time = Uniformized.stages(Counts.of(4000, new double[] {1}, hazard), 0, 1);
        double x = 3900;
        assertClose(
                time.survival(x),
                IntStream.range(0, 30)
                        .mapToDouble(k -> hazard * Math.pow(1 - hazard, k) * Special.gammaTail(4000 + k, x))
                        .sum(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1e-10", "1e-7, 2e-9", "1e-12, 6e-9"})
    void theErrorBoundGrowsWithTheSteps(double hazard, double bound) {
        assertClose(
                Uniformized.stages(Counts.of(1, new double[] {1}, hazard), 0, 8).errorBound(), bound);
    }
}
