package dev.lindley.simulator.random;

import static org.apache.commons.math3.special.Gamma.regularizedGammaP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.BadInputException;
import dev.lindley.model.CustomLaw;
import dev.lindley.model.Deterministic;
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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import umontreal.ssj.rng.RandomStream;

/** The contract of every law's sampler, against distribution functions that are written here. */
class LawSamplersTest {
    private static final int DRAWS = 10_000;
    /** A right sampler strays further from its law with probability 1e-6 (Dvoretzky, Kiefer and Wolfowitz). */
    private static final double LARGEST_DISTANCE = Math.sqrt(Math.log(2 / 1e-6) / (2 * DRAWS));

    private static final Map<String, Generator> GENERATORS = Map.of(
            "xoshiro",
            Generator.XOSHIRO,
            "MRG32k3a",
            Generator.MRG32K3A,
            "antithetic",
            Generator.antithetic(),
            "Sobol'",
            Generator.sobol(4));

    /** @param inverted whether a variate is the quantile of a single uniform, on any stream but the default */
    record Case(Law law, DoubleUnaryOperator cdf, boolean inverted) {
        Case(Law law, DoubleUnaryOperator cdf) {
            this(law, cdf, true);
        }

        @Override
        public String toString() {
            return law.toString();
        }
    }

    /** The density 2x on [0, 1]. */
    private record Ramp() implements CustomLaw {
        @Override
        public double quantile(double p) {
            return Math.sqrt(p);
        }

        @Override
        public double moment(int order) {
            return 2.0 / (order + 2);
        }
    }

    static Stream<Case> cases() {
        double logVariance = Math.log(1 + 1.5 * 1.5);
        return Stream.of(
                new Case(Exponential.withMean(2), x -> 1 - Math.exp(-x / 2)),
                new Case(Erlang.withMean(3, 6), x -> 1 - Math.exp(-x / 2) * (1 + x / 2 + x * x / 8)),
                new Case(new Gamma(0.5, 3e-9), x -> Erf.erf(Math.sqrt(x / 6e-9))),
                new Case(new Gamma(0.05, 1e9), x -> regularizedGammaP(0.05, x / 2e10)),
                new Case(new Gamma(7.5, 15), x -> regularizedGammaP(7.5, x / 2)),
                new Case(
                        new Hyperexponential(List.of(0.3, 0.7), List.of(0.5, 4.0)),
                        x -> 1 - 0.3 * Math.exp(-x / 2) - 0.7 * Math.exp(-4 * x),
                        false),
                new Case(
                        new PhaseType(List.of(0.75, 0.25), List.of(List.of(-3.0, 1.0), List.of(0.0, -1.0))),
                        x -> 1 - 0.375 * Math.exp(-3 * x) - 0.625 * Math.exp(-x),
                        false),
                new Case(new Deterministic(0.3), x -> step(x, 0.3)),
                new Case(new Uniform(1, 5), x -> (x - 1) / 4),
                new Case(new Triangular(1, 2, 5), x -> x < 2 ? (x - 1) * (x - 1) / 4 : 1 - (5 - x) * (5 - x) / 12),
                new Case(new Triangular(0, 0, 2), x -> x - x * x / 4),
                new Case(new Triangular(0, 2, 2), x -> x * x / 4),
                new Case(new Normal(1, 2), x -> (phi((x - 1) / 2) - phi(-0.5)) / phi(0.5)),
                new Case(new Normal(0, 3), x -> 2 * phi(x / 3) - 1),
                new Case(new Normal(50, 2), x -> phi((x - 50) / 2)),
                new Case(new Lognormal(2, 1.5), x -> phi((Math.log(x / 2) + logVariance / 2) / Math.sqrt(logVariance))),
                // The shape 1/2 gives the mean 2 · scale, and a squared coefficient of variation of 5.
                new Case(new Weibull(6, Math.sqrt(5)), x -> 1 - Math.exp(-Math.sqrt(x / 3))),
                new Case(new Pareto(1.5, 6), x -> 1 - Math.pow(2 / x, 1.5)),
                new Case(
                        new Empirical(List.of(4.0, 0.0, 1.0, 1.0)),
                        x -> (step(x, 0) + 2 * step(x, 1) + step(x, 4)) / 4),
                new Case(
                        new Discrete(List.of(7.0, 0.0, 2.0), List.of(0.1, 0.3, 0.6)),
                        x -> 0.3 * step(x, 0) + 0.6 * step(x, 2) + 0.1 * step(x, 7)),
                new Case(new Ramp(), x -> x * x));
    }

    static Stream<Case> invertedCases() {
        return cases().filter(Case::inverted);
    }

    @Test
    void everyLawHasACase() {
        assertThat(Law.class.getPermittedSubclasses())
                .allMatch(type -> cases().map(Case::law).anyMatch(type::isInstance));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void variatesFollowTheLawOnEveryGenerator(Case tested) {
        GENERATORS.forEach((name, generator) -> {
            double[] draws = new double[DRAWS];
            Sampler.of(tested.law(), generator.stream(1, 1, "service")).fill(draws, DRAWS);
            Arrays.sort(draws);
            assertThat(draws[0]).as(name).isNotNegative();
            assertThat(distance(draws, tested.cdf())).as(name).isLessThan(LARGEST_DISTANCE);
        });
    }

    @ParameterizedTest
    @MethodSource("cases")
    void fillGivesWhatNextWould(Case tested) {
        GENERATORS.forEach((name, generator) -> {
            Sampler single = Sampler.of(tested.law(), generator.stream(2, 0, "service"));
            double[] filled = new double[101];
            Sampler.of(tested.law(), generator.stream(2, 0, "service")).fill(filled, 100);
            assertThat(Arrays.copyOf(filled, 100))
                    .as(name)
                    .isEqualTo(DoubleStream.generate(single::next).limit(100).toArray());
            assertThat(filled[100]).isZero();
        });
    }

    @ParameterizedTest
    @MethodSource("invertedCases")
    void inversionGivesTheQuantileOfItsUniform(Case tested) {
        for (double u : new double[] {1e-6, 0.01, 0.2, 0.49, 0.8, 0.99, 1 - 1e-9}) {
            double x = Sampler.of(tested.law(), giving(u)).next();
            assertThat(u).isBetween(below(tested.cdf(), x) - 1e-8, tested.cdf().applyAsDouble(x) + 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.01, 0.3, 1.4, 2, 40, 9e4, 1e5, 1e6})
    void gammaInversionIsAccurateAtEveryShape(double shape) {
        for (double u : new double[] {1e-9, 1e-3, 0.1, 0.5, 0.95, 0.999, 1 - 1e-6, 1 - 1e-9}) {
            double x = Sampler.of(new Gamma(shape, shape), giving(u)).next();
            double reached = regularizedGammaP(shape, Math.max(x, Double.MIN_NORMAL));
            if (x < Double.MIN_NORMAL) {
                assertThat(reached).as("the quantile is too small for a double").isGreaterThan(u);
            } else {
                assertThat(reached).isCloseTo(u, within(1e-4 * Math.min(u, 1 - u)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 0.1, 3600, 1e12})
    void aChangeOfUnitScalesEachVariate(double factor) {
        cases().map(Case::law)
                .forEach(law -> GENERATORS.values().forEach(generator -> {
                    double unscaled =
                            Sampler.of(law, generator.stream(3, 0, "service")).next();
                    assertThat(Sampler.of(law.scaled(factor), generator.stream(3, 0, "service"))
                                    .next())
                            .as("%s", law)
                            .isCloseTo(factor * unscaled, withinPercentage(1e-10));
                }));
    }

    @Test
    void aNegativeQuantileOfACustomLawIsRefused() {
        CustomLaw negative = new CustomLaw() {
            @Override
            public double quantile(double p) {
                return -p;
            }

            @Override
            public double moment(int order) {
                return 1;
            }
        };
        assertThatThrownBy(Sampler.of(negative, giving(0.5))::next).isInstanceOf(BadInputException.class);
    }

    private static RandomStream giving(double uniform) {
        return new PrefixedStream(new double[] {uniform}, Generator.XOSHIRO.stream(0, 0, ""));
    }

    /** Kolmogorov's distance, for laws with atoms too. */
    private static double distance(double[] sorted, DoubleUnaryOperator cdf) {
        double distance = 0;
        for (int i = 0; i < sorted.length; i++) {
            distance = Math.max(distance, (i + 1.0) / sorted.length - cdf.applyAsDouble(sorted[i]));
            distance = Math.max(distance, below(cdf, sorted[i]) - (double) i / sorted.length);
        }
        return distance;
    }

    private static double below(DoubleUnaryOperator cdf, double x) {
        return x == 0 ? 0 : cdf.applyAsDouble(Math.nextDown(x));
    }

    private static double step(double x, double at) {
        return x >= at ? 1 : 0;
    }

    private static double phi(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }
}
