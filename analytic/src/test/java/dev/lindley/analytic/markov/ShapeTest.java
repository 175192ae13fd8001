package dev.lindley.analytic.markov;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeTest {
    private static Shape shape(double first, int step, double hazard) {
        return new Shape(new double[] {step * first, step * (1 - first)}, step, hazard);
    }

    @Test
    void shapesResembleEachOtherWhateverTheirMass() {
        Shape earlier = shape(0.3, 8, 0.1);
        assertThat(shape(0.3, 12, 0.1).resembles(earlier)).isTrue();
        assertThat(shape(0.3 + 1e-11, 12, 0.1).resembles(earlier)).isFalse();
        assertThat(shape(0.3, 12, 0.1 + 1e-12).resembles(earlier)).isFalse();
        assertThat(new Shape(new double[] {1}, 12, 0.1).resembles(earlier)).isFalse();
        assertThat(shape(0.3, 12, 0).resembles(shape(0.3, 8, 0))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 0.3, 1e-6, true",
        "0.3, 0.3, 1e-8, false",
        "0.3, 0.3000000000001, 1e-6, false",
        "0.3, 0.3000000000001, 0.1, true",
        "1e-30, 1.001e-30, 0.1, false",
        "1e-30, 1.00000001e-30, 0.1, true",
        "1e-30, 1e-31, 0.1, true"
    })
    void aSteadyShapeChangesLittleForTheMassAbsorbedAndGainsNowhere(
            double before, double after, double hazard, boolean steady) {
        assertThat(shape(after, 12, hazard).isSteadySince(shape(before, 8, hazard)))
                .isEqualTo(steady);
    }
}
