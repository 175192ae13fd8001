package dev.lindley.simulator.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.Interval;
import dev.lindley.simulator.statistics.internal.Allowance;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JackknifeTest {
    private static final int GROUPS = 12;
    private static final double[] A = noise(1);
    private static final double[] B = mix(noise(2), 0.7, A);
    private static final double[] Y = mix(mix(noise(3), 3, A), -2, B);

    private static double[] noise(int seed) {
        return new Random(seed).doubles(GROUPS, -1, 1).toArray();
    }

    private static double[] mix(double[] x, double multiple, double[] other) {
        return IntStream.range(0, x.length)
                .mapToDouble(g -> x[g] + multiple * other[g])
                .toArray();
    }

    private static Jackknife meanOf(double... x) {
        double sum = StatUtils.sum(x);
        return Jackknife.of(sum / x.length, x.length, g -> (sum - x[g]) / (x.length - 1));
    }

    private static void assertAlike(Jackknife actual, Jackknife expected) {
        assertThat(actual.value()).isCloseTo(expected.value(), withinPercentage(1e-7));
        assertThat(actual.interval(0.95).high())
                .isCloseTo(expected.interval(0.95).high(), withinPercentage(1e-7));
    }

    @Test
    void aMeanHasTheTextbookErrorAndStudentsInterval() {
        Jackknife mean = meanOf(1, 2, 3, 4, 5);
        assertThat(mean.groups()).isEqualTo(5);
        assertThat(mean.standardError()).isCloseTo(Math.sqrt(0.5), within(1e-14));
        assertThat(mean.interval(0.95).high()).isCloseTo(3 + 2.776445 * Math.sqrt(0.5), within(1e-6));
    }

    @Test
    void theSkewnessIsThatOfTheMean() {
        // The deviations are −1, −1, −1 and 3.
        assertThat(meanOf(1, 1, 1, 5).samplingLaw().skewness()).isCloseTo(24 / Math.pow(12, 1.5), within(1e-12));
    }

    @Test
    void theErrorIsTakenAboutTheMeanOfTheValuesWithoutEachGroup() {
        assertThat(Jackknife.of(10, 2, g -> 20 + 2 * g).standardError()).isEqualTo(1);
    }

    @Test
    void aDifferenceIsPaired() {
        Jackknife difference = meanOf(11, 22, 33).minus(meanOf(10, 20, 30));
        assertThat(difference.value()).isEqualTo(2);
        assertThat(difference.standardError()).isCloseTo(Math.sqrt(1.0 / 3), within(1e-14));
    }

    @Test
    void tooLittleToGoOnGivesAnInfiniteError() {
        assertThat(Jackknife.of(1, 1, g -> 1).standardError()).isInfinite();
        assertThat(Jackknife.of(1, 3, g -> g == 0 ? Double.NaN : 1).standardError())
                .isInfinite();
        assertThat(meanOf(2, 2, 2).interval(0.95)).isEqualTo(Interval.exactly(2));
    }

    @Test
    void groupsThatCannotBePairedGiveAValueWithoutAnError() {
        assertThat(meanOf(1, 2, 3).minus(meanOf(0, 1)).interval(0.95))
                .isEqualTo(new Interval(
                        1.5, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    @Test
    void controlsGiveTheInterceptOfARegression() {
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(
                Y,
                IntStream.range(0, GROUPS)
                        .mapToObj(g -> new double[] {A[g], B[g]})
                        .toArray(double[][]::new));
        Jackknife controlled = meanOf(Y).controlled(List.of(meanOf(A), meanOf(B)));
        double error = regression.estimateRegressionParametersStandardErrors()[0];
        assertThat(controlled.value()).isCloseTo(regression.estimateRegressionParameters()[0], within(1e-12));
        assertThat(controlled.standardError()).isCloseTo(error, within(1e-12));
        Interval interval = controlled.interval(0.95);
        assertThat(Math.min(interval.high() - interval.value(), interval.value() - interval.low()))
                .isCloseTo(error * new TDistribution(GROUPS - 3).inverseCumulativeProbability(0.975), within(1e-7));
    }

    @Test
    void controlsThatAddNothingAreLeftOut() {
        Jackknife a = meanOf(A);
        Jackknife b = meanOf(B);
        Jackknife rounding = meanOf(
                        Arrays.stream(noise(4)).map(x -> 1e6 + 1e-9 * x).toArray())
                .map(x -> x - 1e6);
        Jackknife unknown = Jackknife.of(0, GROUPS, g -> Double.NaN);
        assertAlike(
                meanOf(Y).controlled(List.of(a, a, rounding, unknown, meanOf(1, -1), a.map(x -> 0), b, a.minus(b))),
                meanOf(Y).controlled(List.of(a, b)));
    }

    @Test
    void aControlTakesFiveDegreesOfFreedom() {
        Jackknife five = meanOf(Arrays.copyOf(Y, 5));
        Jackknife six = meanOf(Arrays.copyOf(Y, 6));
        assertThat(five.controlled(List.of(meanOf(Arrays.copyOf(A, 5))))).isSameAs(five);
        assertThat(six.controlled(List.of(meanOf(Arrays.copyOf(A, 6)))).value()).isNotEqualTo(six.value());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-120, 1e-15, 1e15, 1e120})
    void nothingDependsOnTheUnit(double unit) {
        List<Jackknife> controls =
                List.of(meanOf(A).map(x -> x * unit), meanOf(B).map(x -> x / unit));
        Jackknife controlled = meanOf(Y).map(x -> x * unit).controlled(controls);
        Jackknife plain = meanOf(Y).controlled(List.of(meanOf(A), meanOf(B)));
        assertAlike(controlled.map(x -> x / unit), plain);
        assertThat(controlled.interval(0.95).low() / unit)
                .isCloseTo(plain.interval(0.95).low(), withinPercentage(1e-7));
    }

    @Test
    void anAllowanceGoesThroughFunctionsAndWidensTheInterval() {
        Jackknife four = Jackknife.of(4, 8, g -> 4).allowingFor(new Allowance(3, 5));
        Jackknife one = Jackknife.of(1, 8, g -> 1).allowingFor(new Allowance(0, 2));
        assertThat(four.map(Math::sqrt).interval(0.95)).isEqualTo(new Interval(2, 0, 1, 3));
        assertThat(four.minus(one).interval(0.95)).isEqualTo(new Interval(3, 0, -2, 8));
        assertThat(four.minus(four).interval(0.95)).isEqualTo(Interval.exactly(0));
    }
}
