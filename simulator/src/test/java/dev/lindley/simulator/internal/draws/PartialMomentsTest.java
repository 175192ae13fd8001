package dev.lindley.simulator.internal.draws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.CustomLaw;
import dev.lindley.model.Discrete;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Normal;
import dev.lindley.model.Pareto;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Triangular;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.random.Sampler;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartialMomentsTest {
    private static final int DRAWS = 200_000;

    static Stream<Law> laws() {
        return Stream.of(
                Exponential.withMean(2),
                Erlang.withMean(3, 0.5),
                new Gamma(0.3, 4),
                Hyperexponential.balanced(1, 3),
                new PhaseType(List.of(0.7, 0.3), List.of(List.of(-2.0, 1.0), List.of(0.2, -0.5))),
                new Uniform(1, 3),
                new Triangular(0, 1, 5),
                new Normal(1, 2),
                new Lognormal(1, 2),
                new Weibull(3, 1.5),
                new Pareto(2, 1),
                new Empirical(List.of(4.0, 0.0, 1.0, 1.0, 2.5)),
                new Discrete(List.of(1.0, 2.0, 9.0), List.of(0.5, 0.4, 0.1)));
    }

    /** The samplers share no formula with the moments. */
    @ParameterizedTest
    @MethodSource("laws")
    void theyAreTheAveragesOfWhatIsSampled(Law law) {
        PartialMoments moments = PartialMoments.of(law).orElseThrow();
        double[] draws = new double[DRAWS];
        Sampler.of(law, Runs.STREAMS.apply("law")).fill(draws, DRAWS);
        double from = 0.6 * law.mean();
        double to = 3.1 * law.mean();
        for (int order = 0; order <= 3; order++) {
            SummaryStatistics parts = new SummaryStatistics();
            for (double x : draws) {
                parts.addValue(x > from && x <= to ? Math.pow(x, order) : 0);
            }
            assertThat(moments.between(order, from, to))
                    .isCloseTo(parts.getMean(), within(4.5 * parts.getStandardDeviation() / Math.sqrt(DRAWS) + 1e-9));
        }
        assertThat(moments.above(1, 0)).isCloseTo(law.mean(), withinPercentage(1e-7));
    }

    /** For the unit exponential, E[X²; X > x] = (x² + 2x + 2) exp(−x). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 30, 200})
    void aFarTailKeepsItsDigits(double x) {
        for (Law law : List.of(
                Exponential.withMean(1), new Weibull(1, 1), new PhaseType(List.of(1.0), List.of(List.of(-1.0))))) {
            assertThat(PartialMoments.of(law).orElseThrow().above(2, x))
                    .isCloseTo((x * x + 2 * x + 2) * Math.exp(-x), withinPercentage(1e-4));
        }
    }

    @Test
    void aMomentThatALawLacksIsInfinite() {
        PartialMoments pareto = PartialMoments.of(new Pareto(2, 1)).orElseThrow();
        assertThat(List.of(pareto.above(2, 5), pareto.above(3, 5))).containsOnly(Double.POSITIVE_INFINITY);
    }

    @Test
    void onlyTailsUpToTheExponentialAreLight() {
        assertThat(Stream.of(
                                Exponential.withMean(7),
                                new Uniform(0, 1),
                                new Lognormal(1, 1),
                                Hyperexponential.balanced(1, 1.5))
                        .map(law -> PartialMoments.of(law).orElseThrow().isLight()))
                .containsExactly(true, true, false, false);
    }

    private record Inverted(DoubleUnaryOperator inverse) implements CustomLaw {
        @Override
        public double quantile(double p) {
            return inverse.applyAsDouble(p);
        }

        @Override
        public double moment(int order) {
            return 1;
        }
    }

    @Test
    void aCustomLawIsTabulatedUnlessItsFarQuantilesFail() {
        assertThat(PartialMoments.of(new Inverted(p -> -Math.log1p(-p)))
                        .orElseThrow()
                        .above(2, 10))
                .isCloseTo(122 * Math.exp(-10), withinPercentage(3));
        assertThat(PartialMoments.of(new Inverted(p -> p < 1 - 1e-12 ? p : Double.NaN)))
                .isEmpty();
    }
}
