package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.internal.LawTraits;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every law promises. The analytic and simulator modules have contracts of their own over the same laws. */
class LawTest {
    /** @param mean worked out by hand from the law's definition */
    record Case(Law law, double mean, String type, int stages, double tailIndex) {
        Case(Law law, double mean, String type) {
            this(law, mean, type, 0, Double.POSITIVE_INFINITY);
        }
    }

    /** P(X > x) = x^−2 from 1 on. */
    private static final class InverseSquare implements CustomLaw {
        @Override
        public double quantile(double p) {
            return 1 / Math.sqrt(1 - p);
        }

        @Override
        public double moment(int order) {
            return order == 1 ? 2 : Double.POSITIVE_INFINITY;
        }
    }

    static List<Case> cases() {
        double never = Double.POSITIVE_INFINITY;
        return List.of(
                new Case(Exponential.withRate(4), 0.25, "exponential", 1, never),
                new Case(new Erlang(3, 2), 2, "erlang", 3, never),
                new Case(new Gamma(2.5, 3), 3, "gamma"),
                new Case(new Gamma(1, 3), 3, "gamma", 1, never),
                new Case(new Hyperexponential(List.of(0.25, 0.75), List.of(0.5, 3.0)), 0.75, "hyperexponential"),
                new Case(
                        new PhaseType(List.of(1.0, 0.0), List.of(List.of(-2.0, 1.0), List.of(0.0, -4.0))),
                        0.625,
                        "phase-type"),
                new Case(new Deterministic(7), 7, "deterministic"),
                new Case(new Uniform(1, 4), 2.5, "uniform"),
                new Case(new Triangular(1, 2, 6), 3, "triangular"),
                new Case(new Normal(0, 1), Math.sqrt(2 / Math.PI), "normal"),
                // 1 + φ(1) / Φ(1), from tables of the normal law.
                new Case(new Normal(1, 1), 1 + 0.24197072451914337 / 0.8413447460685429, "normal"),
                new Case(new Normal(1000, 1), 1000, "normal"),
                new Case(new Lognormal(2, 1), 2, "lognormal"),
                new Case(new Weibull(2, 0.5), 2, "weibull"),
                new Case(new Pareto(2.5, 5), 5, "pareto", 0, 2.5),
                new Case(new Empirical(List.of(4.0, 1.0, 1.0)), 2, "empirical"),
                new Case(new Discrete(List.of(10.0, 0.0), List.of(0.3, 0.7)), 3, "discrete"),
                new Case(new InverseSquare(), 2, "custom", 0, 2));
    }

    @Test
    void everyLawHasACase() {
        assertThat(Law.class.getPermittedSubclasses())
                .allMatch(type -> cases().stream().anyMatch(c -> type.isInstance(c.law())));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void hasItsMeanInAnyUnit(Case c) {
        for (double factor : List.of(1.0, 1e-9, 1 / 60.0, 1e9)) {
            assertThat(c.law().scaled(factor).mean()).isCloseTo(factor * c.mean(), withinPercentage(1e-11));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void hasItsTraitsInAnyUnit(Case c) {
        for (Law law : List.of(c.law(), c.law().scaled(0.1))) {
            assertThat(LawTraits.of(law))
                    .extracting(LawTraits::type, LawTraits::stages, LawTraits::tailIndex)
                    .containsExactly(c.type(), c.stages(), c.tailIndex());
            assertThat(law.exponentialRate().isPresent()).isEqualTo(c.stages() == 1);
        }
    }

    @Test
    void onlyLawsOfFinitelyManyValuesHaveAtoms() {
        assertThat(cases().stream()
                        .filter(c -> LawTraits.of(c.law()).atoms().isPresent())
                        .map(Case::type))
                .containsExactly("deterministic", "empirical", "discrete");
        assertThat(LawTraits.of(new Empirical(List.of(4.0, 1.0, 1.0, 1.0))).atoms())
                .contains(new Discrete(List.of(1.0, 4.0), List.of(0.75, 0.25)));
        assertThat(LawTraits.of(new Empirical(List.of(4.0, 4.0))).constant()).hasValue(4);
        assertThat(LawTraits.of(new Empirical(List.of(4.0, 5.0))).constant()).isEmpty();
    }

    @Test
    void aMomentExistsOnlyBelowTheShapeOfAParetoLaw() {
        LawTraits traits = LawTraits.of(new Pareto(2, 6));
        assertThat(List.of(traits.hasMoment(1), traits.hasMoment(2))).containsExactly(true, false);
        assertThat(new Pareto(2, 6).min()).isEqualTo(3);
    }

    @Test
    void aDiscreteLawIsKeptInOrderWithEachValueOnce() {
        Discrete law = new Discrete(List.of(3.0, 0.0, 3.0, 9.0, -0.0), List.of(0.25, 0.125, 0.5, 0.0, 0.125));
        assertThat(law.values()).containsExactly(0.0, 3.0);
        assertThat(law.probabilities()).containsExactly(0.25, 0.75);
    }

    @Property(seed = "1", tries = 100)
    void aBalancedHyperexponentialHasItsMeanAndCv(
            @ForAll @DoubleRange(min = 0.01, max = 100) double mean,
            @ForAll @DoubleRange(min = 1, max = 100) double cv) {
        Hyperexponential law = Hyperexponential.balanced(mean, cv);
        double second = IntStream.of(0, 1)
                .mapToDouble(i ->
                        2 * law.probabilities().get(i) / Math.pow(law.rates().get(i), 2))
                .sum();
        assertThat(law.mean()).isCloseTo(mean, withinPercentage(1e-10));
        assertThat(second).isCloseTo(mean * mean * (1 + cv * cv), withinPercentage(1e-10));
    }

    @Test
    void theRayleighLawIsWeibullsOfShapeTwo() {
        Weibull rayleigh = new Weibull(Math.sqrt(Math.PI) / 2, Math.sqrt(4 / Math.PI - 1));
        assertThat(rayleigh.shape()).isCloseTo(2, within(1e-12));
        assertThat(rayleigh.scale()).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, -1, 0, Double.POSITIVE_INFINITY})
    void aScaleMustBePositiveAndFinite(double mean) {
        assertThatThrownBy(() -> Exponential.withMean(mean))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("mean: must be");
    }

    static Stream<Arguments> invalid() {
        double nan = Double.NaN;
        return Stream.of(
                invalid("mean", () -> new Normal(-1, 1)),
                invalid("mean", () -> new Normal(nan, 1)),
                invalid("sd", () -> new Normal(1, 0)),
                invalid("sd", () -> new Normal(1, 1e-9)),
                invalid("min", () -> new Triangular(-1, 0, 1)),
                invalid("mode", () -> new Triangular(0, 2, 1)),
                invalid("mode", () -> new Triangular(0, nan, 1)),
                invalid("max", () -> new Triangular(1, 1, 1)),
                invalid("shape", () -> new Pareto(1, 1)),
                invalid("shape", () -> new Pareto(nan, 1)),
                invalid("shape", () -> new Pareto(Double.POSITIVE_INFINITY, 1)),
                invalid("values", () -> new Discrete(List.of(), List.of())),
                invalid("values", () -> new Discrete(List.of(-1.0), List.of(1.0))),
                invalid("probabilities", () -> new Discrete(List.of(1.0, 2.0), List.of(1.0))),
                invalid("probabilities", () -> new Discrete(List.of(1.0, 2.0), List.of(0.5, 0.6))),
                invalid("stages", () -> new Erlang(0, 1)),
                invalid("max", () -> new Uniform(2, 1)),
                invalid("cv", () -> new Lognormal(1, nan)),
                invalid("cv", () -> Hyperexponential.balanced(1, 0.5)));
    }

    private static Arguments invalid(String field, Supplier<Law> law) {
        return Arguments.of(field, law);
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("invalid")
    void anInvalidLawNamesItsField(String field, Supplier<Law> law) {
        assertThat(catchThrowableOfType(BadInputException.class, law::get).field())
                .isEqualTo(field);
    }

    @Test
    void aMomentThatACustomLawDoesNotStateIsNotTakenToBeInfinite() {
        assertThat(LawTraits.of(new MeanOnly()).tailIndex()).isInfinite();
    }

    /** Uniform on (0, 2), but it states only its mean. */
    private record MeanOnly() implements CustomLaw {
        @Override
        public double quantile(double p) {
            return 2 * p;
        }

        @Override
        public double moment(int order) {
            if (order > 1) {
                throw new UnsupportedOperationException("only the mean is known");
            }
            return 1;
        }
    }
}
