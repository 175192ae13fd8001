package dev.lindley.analytic.markov;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountsTest {
    /** 2, 3 and 4 with probabilities 0.1, 0.1 and 0.2, and from there each 3/4 of the one before. */
    private final Counts tailed = Counts.of(2, new double[] {1, 1, 2}, 0.25);

    private static double probability(int n) {
        if (n < 2) {
            return 0;
        }
        return n < 4 ? 0.1 : 0.2 * Math.pow(0.75, n - 4);
    }

    private static double expected(IntToDoubleFunction f) {
        return IntStream.range(0, 300)
                .mapToDouble(n -> probability(n) * f.applyAsDouble(n))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 9})
    void theClosedFormsAgreeWithPlainSums(int c) {
        assertClose(tailed.probability(c), probability(c));
        assertClose(tailed.density(c), probability(c));
        assertThat(tailed.density(c + 0.5)).isZero();
        assertClose(tailed.survival(c + 0.5), expected(n -> n > c ? 1 : 0));
        assertClose(tailed.excess(c), expected(n -> Math.max(0, n - c)));
        assertClose(tailed.capped(c), expected(n -> Math.min(n, c)));
    }

    @Test
    void momentsIncludeTheTail() {
        double mean = expected(n -> n);
        assertClose(tailed.moments().mean(), mean);
        assertClose(tailed.moments().variance(), expected(n -> (n - mean) * (n - mean)));
    }

    @Test
    void aCapFarBelowTheMeanKeepsItsDigits() {
        assertClose(Counts.of(0, new double[] {1}, 1e-12).capped(3), 3 - 6e-12, 1e-15);
    }

    @ParameterizedTest
    @CsvSource({"0.05, 2", "0.15, 3", "0.39, 4", "0.41, 5", "0.999999, 51"})
    void quantilesAreWholeNumbers(double p, double quantile) {
        assertThat(tailed.quantile(p)).isEqualTo(quantile);
    }

    @Test
    void aShareThatIsMetExactlyIsReached() {
        assertThat(Counts.of(new double[] {1, 1}).quantile(0.5)).isZero();
    }

    @Test
    void aSumIsAConvolution() {
        Counts sum = Counts.of(1, new double[] {1, 3}, 1)
                .withErrorBound(1e-3)
                .plus(Counts.of(2, new double[] {1, 1}, 1).withErrorBound(2e-3));
        assertThat(List.of(sum.first(), sum.last())).containsExactly(3, 5);
        assertClose(IntStream.rangeClosed(3, 6).mapToDouble(sum::probability).toArray(), 0.125, 0.5, 0.375, 0);
        assertClose(sum.errorBound(), 3e-3);
        assertThatIllegalArgumentException().isThrownBy(() -> sum.plus(tailed));
        assertThatIllegalArgumentException().isThrownBy(() -> tailed.plus(sum));
    }

    @Test
    void aLongSumDoesNotGatherRounding() {
        Counts uniform = Counts.of(DoubleStream.generate(() -> 1).limit(300_000).toArray());
        assertClose(uniform.survival(29_999), 0.9, 1e-15);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
    void weightsWithoutASumAreRefused(double weight) {
        assertRefused(NOT_A_NUMBER, () -> Counts.of(new double[] {weight}));
    }

    @Test
    void aTailMayReachBeyondTheRangeOfALong() {
        Counts geometric = Counts.of(0, new double[] {1}, 1e-20);
        assertClose(geometric.quantile(0.5), 1e20 * Math.log(2));
        assertClose(geometric.survival(3e20), Math.exp(-3));
        assertClose(geometric.density(3e20), 1e-20 * Math.exp(-3));
        assertThat(geometric.survival(Double.POSITIVE_INFINITY)).isZero();
    }
}
