package dev.lindley.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Interval;
import dev.lindley.validation.Performance.Figure;
import dev.lindley.validation.Performance.Finding;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorSumsTest {
    /** Estimates of 10 with errors −1, 0, 3 and 6. Three report a standard error and an interval, and two of those cover. */
    private static Performance performance(double z, double tolerance) {
        ErrorSums one = new ErrorSums();
        one.add(new Interval(9, 1, 7, 11), 10);
        one.add(new Interval(13, 2, 11, 15), 10);
        ErrorSums other = new ErrorSums();
        other.add(new Interval(10, 3, 4, 16), 10);
        other.add(new Interval(16, Double.NaN, Double.NaN, Double.NaN), 10);
        return one.plus(other).performance("m", Parameter.ARRIVAL_RATE, SampleSize.arrivals(1), 10, 6, z, tolerance);
    }

    private static void assertFigure(Figure figure, double value, double mcse) {
        assertThat(new double[] {figure.value(), figure.mcse()})
                .containsExactly(new double[] {value, mcse}, within(1e-12));
    }

    /** The error of the root of a mean m of n terms is their standard deviation over 2√(mn). */
    @Test
    void figuresFollowTheirDefinitions() {
        Performance p = performance(2, 0.1);
        assertThat(p.missing()).isEqualTo(2);
        assertFigure(p.bias(), 2, Math.sqrt(10.0 / 4));
        assertFigure(p.relativeBias(), 0.2, Math.sqrt(10.0 / 4) / 10);
        assertFigure(p.empiricalError(), Math.sqrt(10), 0);
        assertFigure(
                p.rmse(),
                Math.sqrt(11.5),
                Math.sqrt(StatUtils.populationVariance(new double[] {1, 0, 9, 36}) / 46) / 2);
        assertFigure(
                p.modelError(),
                Math.sqrt(14.0 / 3),
                Math.sqrt(StatUtils.populationVariance(new double[] {1, 4, 9}) / 14) / 2);
        assertFigure(p.coverage(), 2.0 / 3, Math.sqrt(2.0 / 27));
    }

    @Test
    void theSpreadsOwnErrorUsesTheFourthMoment() {
        ErrorSums sums = new ErrorSums();
        DoubleStream.of(2, 2, 2, 2, 2, 2, 2, 10).forEach(x -> sums.add(Interval.exactly(x), 0));
        Performance p = sums.performance("m", Parameter.ARRIVAL_RATE, SampleSize.arrivals(1), 0, 8, 2, 0.1);
        // The deviations are seven of −1 and one of 7: a variance of 8, and a fourth moment of 301.
        assertFigure(p.empiricalError(), Math.sqrt(8), Math.sqrt((301.0 - 64) / 64) / 2);
        assertFigure(p.modelError(), 0, 0);
    }

    /** The bias is 2, with a standard error of 1.58. */
    @ParameterizedTest
    @CsvSource({"1.2, 0.9, biased", "1.3, 0.41, no bias", "1.3, 0.4, none detected"})
    void theFindingRestsOnTheBiasInterval(double z, double tolerance, String label) {
        assertThat(performance(z, tolerance).finding().label()).isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource({"1e-14, NEGLIGIBLE", "1e-10, BIASED"})
    void roundingIsNoBiasInAnyUnit(double error, Finding finding) {
        for (double truth : new double[] {1e-9, 1e9}) {
            ErrorSums sums = new ErrorSums();
            IntStream.range(0, 2).forEach(i -> sums.add(Interval.exactly(truth * (1 + error)), truth));
            assertThat(sums.performance("m", Parameter.ARRIVAL_RATE, SampleSize.arrivals(1), truth, 2, 3, 0.01)
                            .finding())
                    .isEqualTo(finding);
        }
    }
}
