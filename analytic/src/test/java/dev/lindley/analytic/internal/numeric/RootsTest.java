package dev.lindley.analytic.internal.numeric;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootsTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "1e-100, 1e-200", "1e100, 1e200"})
    void theAccuracyDependsOnNeitherScale(double unit, double height) {
        assertClose(
                Roots.between("a root", x -> height * (Math.pow(x / unit, 2) - 2), 0, 5 * unit),
                unit * Math.sqrt(2),
                4e-15);
    }

    @Test
    void aRootMayBeAtAnEnd() {
        assertThat(Roots.between("a root", x -> x - 1, 0, 1)).isEqualTo(1);
    }

    @Test
    void everyFailureIsARefusal() {
        assertRefused(INACCURATE, () -> Roots.between("a root", x -> x + 1, 0, 1));
        assertRefused(INACCURATE, () -> Roots.between("a root", x -> x - 1, 2, 0));
        assertRefused(INACCURATE, () -> Roots.between("a root", x -> x - 1, 0, Double.POSITIVE_INFINITY));
        assertRefused(INACCURATE, () -> Roots.between("a root", x -> x * Math.sqrt(x * x - 1), -2, 2));
    }
}
