package dev.lindley.simulator.internal.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.simulator.internal.controls.StepwiseRegression.Coefficient;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class StepwiseRegressionTest {
    private static final int ROWS = 400;

    private final Random random = new Random(12);

    /** Neighbouring candidates are correlated, and in very different units. */
    private double[][] candidates(int count) {
        double[][] rows = new double[ROWS][count];
        for (double[] row : rows) {
            double previous = 0;
            for (int j = 0; j < count; j++) {
                previous = 0.6 * previous + random.nextGaussian();
                row[j] = previous * Math.pow(1e3, j % 3) + j;
            }
        }
        return rows;
    }

    @Test
    void itFindsTheFewThatMatterAmongMoreCandidatesThanRowsAndFitsThemByLeastSquares() {
        double[][] rows = candidates(600);
        double[] response = Arrays.stream(rows)
                .mapToDouble(x -> 7 + 2 * x[30] - 0.001 * x[31] + 3 * x[501] + 0.1 * random.nextGaussian())
                .toArray();
        List<Coefficient> fit = new StepwiseRegression(rows, 1).fit(response);
        assertThat(fit.stream().map(Coefficient::candidate))
                .contains(30, 31, 501)
                .hasSizeLessThan(15);

        OLSMultipleLinearRegression reference = new OLSMultipleLinearRegression();
        reference.newSampleData(
                response,
                Arrays.stream(rows)
                        .map(x ->
                                fit.stream().mapToDouble(c -> x[c.candidate()]).toArray())
                        .toArray(double[][]::new));
        double[] expected = reference.estimateRegressionParameters();
        for (int i = 0; i < fit.size(); i++) {
            assertThat(fit.get(i).value()).isCloseTo(expected[i + 1], withinPercentage(1e-4));
        }
    }

    @Test
    void oneWildRowCarriesNothingIn() {
        double[][] rows = candidates(20);
        double[] response = random.doubles(ROWS).toArray();
        rows[5][0] = 1e4;
        response[5] = 1e4;
        assertThat(new StepwiseRegression(rows, 1).fit(response))
                .noneMatch(coefficient -> coefficient.candidate() == 0);
    }

    /** The wild row alone leaves the true candidate a t statistic of about 1. */
    @Test
    void oneWildRowKeepsNothingOut() {
        double[][] rows = candidates(20);
        double[] response = Arrays.stream(rows)
                .mapToDouble(x -> 2 * x[3] + random.nextGaussian())
                .toArray();
        rows[5][3] += 3;
        response[5] = 1e5;
        assertThat(new StepwiseRegression(rows, 1).fit(response))
                .filteredOn(coefficient -> coefficient.candidate() == 3)
                .singleElement()
                .satisfies(coefficient -> assertThat(coefficient.value()).isCloseTo(2, withinPercentage(15)));
    }

    /** A skewed candidate's own large values look unusual at first, so a single refit would leave its coefficient far too low. */
    @Test
    void aSkewedCandidateKeepsMostOfItsCoefficient() {
        double[][] rows = random.doubles(ROWS)
                .mapToObj(unused -> new double[] {Math.exp(random.nextGaussian())})
                .toArray(double[][]::new);
        double[] response = Arrays.stream(rows)
                .mapToDouble(x -> 2 * x[0] + random.nextGaussian())
                .toArray();
        response[5] = 1e5;
        assertThat(new StepwiseRegression(rows, 1).fit(response))
                .singleElement()
                .satisfies(coefficient -> assertThat(coefficient.value()).isCloseTo(2, withinPercentage(10)));
    }

    @Test
    void aResponseThatIsConstantOrNoNumberHasNoFit() {
        StepwiseRegression regression = new StepwiseRegression(candidates(3), 1);
        double[] response = new double[ROWS];
        assertThat(regression.fit(response)).isEmpty();
        response[0] = Double.NaN;
        assertThat(regression.fit(response)).isEmpty();
    }

    @Test
    void aTaperBlendsNeighboursWithinARun() {
        assertThat(new Taper(2, 4).blend(new double[] {1, 0, 0, 10, 100, 0, 0, 0}))
                .containsExactly(1, 10, 100, 0);
    }
}
