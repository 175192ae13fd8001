package dev.lindley.analytic.markov;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
    static Matrix square(double... entries) {
        int size = (int) Math.sqrt(entries.length);
        return Matrix.of(
                size,
                size,
                to -> IntStream.range(0, entries.length).forEach(k -> to.add(k / size, k % size, entries[k])));
    }

    @Test
    void arithmetic() {
        Matrix a = square(1, 2, 3, 4);
        assertClose(a.times(a).plus(Matrix.identity(2).times(3)).toArray(), 10, 10, 15, 25);
        assertClose(a.rowSums(), 3, 7);
        assertClose(Matrix.row(1, 2).times(a).sum(), 17);
        List<Double> seen = new ArrayList<>();
        square(-1, 2, 0, 4).forEachPositive((i, j, value) -> seen.add(100 * i + 10 * j + value));
        assertThat(seen).containsExactly(12.0, 114.0);
        assertRefused(PAST_LIMIT, () -> Matrix.of(6000, 6000, to -> {}));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1, 1e200})
    void theInversePivotsAtAnyScale(double unit) {
        assertClose(square(1e-20, 2, 4, 1).times(unit).inverse().times(unit).toArray(), -0.125, 0.25, 0.5, -1.25e-21);
    }

    /** (aI + J)⁻¹ = (I − J / (a + n)) / a for the matrix J of ones. Cofactors would lose every digit. */
    @Test
    void aSmallMatrixIsNotInvertedByCofactors() {
        double a = 0x1p-20;
        Matrix inverse = Matrix.identity(5)
                .times(a)
                .plus(square(DoubleStream.generate(() -> 1).limit(25).toArray()))
                .inverse();
        assertClose(inverse.get(0, 0), (1 - 1 / (a + 5)) / a, 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12, Double.NaN})
    void aSingularMatrixOrNearlySoIsRefused(double gap) {
        assertRefused(INACCURATE, square(1, 2, 2, 4 + gap)::inverse);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e8, 1e12, 1e15, 1e30})
    void theTimeBeforeExitKeepsItsDigitsHoweverStiff(double fast) {
        double determinant = 1.6 * fast + 0.48;
        assertClose(
                square(-7, fast, fast, 7)
                        .timeBefore(new double[] {0.4, 1.2})
                        .times(determinant)
                        .toArray(),
                fast + 1.2,
                fast,
                fast,
                fast + 0.4);
    }

    @Test
    void theStationaryVectorIgnoresTheDiagonal() {
        assertClose(square(5, 1, 3, -2).stationary().toArray(), 0.75, 0.25);
    }

    @Test
    void wrongShapesAreRejected() {
        assertThatIllegalArgumentException().isThrownBy(Matrix.row(1, 2)::inverse);
        assertThatIllegalArgumentException().isThrownBy(() -> Matrix.row(1, 2).timeBefore(new double[1]));
        assertThatIllegalArgumentException().isThrownBy(() -> Matrix.identity(2).timeBefore(new double[1]));
    }
}
