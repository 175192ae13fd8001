package dev.lindley.analytic.internal.law;

import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.analytic.Numbers.assertRefused;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;
import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.analytic.markov.PhaseLaw;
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
import dev.lindley.model.internal.LawTraits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every law must satisfy. A new law needs a case here, and a row of reference values in laws.csv. */
class LawContractTest {
    private static final Map<String, Law> LAWS = Map.ofEntries(
            entry("exponential", new Exponential(2)),
            entry("erlang", new Erlang(3, 2)),
            entry("long erlang", new Erlang(1_000_000, 2)),
            entry("gamma", new Gamma(0.5, 2)),
            entry("wild gamma", new Gamma(0.01, 2)),
            entry("narrow gamma", new Gamma(50.5, 2)),
            entry("hyperexponential", new Hyperexponential(List.of(0.25, 0.75), List.of(0.5, 3.0))),
            entry("stiff hyperexponential", new Hyperexponential(List.of(0.5, 0.5), List.of(1e12, 1.0))),
            entry("phase-type", new PhaseType(List.of(0.25, 0.75), List.of(List.of(-3.0, 2.0), List.of(0.5, -1.0)))),
            entry("uniform", new Uniform(1, 3)),
            entry("uniform from zero", new Uniform(0, 3)),
            entry("triangular", new Triangular(1, 1.7, 5)),
            entry("rising triangular", new Triangular(0, 3, 3)),
            entry("falling triangular", new Triangular(0, 0, 3)),
            entry("narrow triangular", new Triangular(1, 1.00001, 1.00003)),
            entry("normal", new Normal(1, 1)),
            entry("half normal", new Normal(0, 2)),
            entry("narrow normal", new Normal(2, 1e-5)),
            entry("lognormal", new Lognormal(2, 0.8)),
            entry("narrow lognormal", new Lognormal(2, 1e-4)),
            entry("wild lognormal", new Lognormal(2, 100)),
            entry("weibull", new Weibull(2, 0.5)),
            entry("narrow weibull", new Weibull(2, 1e-3)),
            entry("wild weibull", new Weibull(2, 100)),
            entry("pareto", new Pareto(3.5, 2)),
            entry("pareto without skewness", new Pareto(3, 2)),
            entry("pareto without variance", new Pareto(2, 2)),
            entry("heavy pareto", new Pareto(1.05, 2)),
            entry("narrow pareto", new Pareto(1e4, 2)),
            entry("deterministic", new Deterministic(2)),
            entry("empirical", new Empirical(List.of(6.0, 1.0, 2.0, 1.0))),
            entry("discrete", new Discrete(List.of(0.0, 1.0, 4.0), List.of(0.1, 0.2, 0.7))),
            entry("custom", new OwnUniform()));

    private record OwnUniform() implements CustomLaw {
        @Override
        public double quantile(double p) {
            return 2 * p;
        }

        @Override
        public double moment(int order) {
            return Math.pow(2, order) / (order + 1);
        }
    }

    record Case(String name, Law law, List<Double> row) {
        double moment(int order) {
            return row.get(order - 1);
        }

        double sd() {
            return row.get(3);
        }

        double point() {
            return row.get(4);
        }

        double survival() {
            return row.get(5);
        }

        double density() {
            return row.get(6);
        }

        Map<Double, Double> deficits() {
            return Map.of(1e-9, row.get(7), 1.0, row.get(8), 30.0, row.get(9));
        }

        boolean hasAtoms() {
            return LawTraits.of(law).atoms().isPresent();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Case> all() throws IOException {
        try (InputStream file = requireNonNull(LawContractTest.class.getResourceAsStream("laws.csv"))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(",", -1))
                    .map(cells -> new Case(
                            cells[0],
                            requireNonNull(LAWS.get(cells[0])),
                            Arrays.stream(cells).skip(1).map(Double::valueOf).toList()));
        }
    }

    static Stream<Case> builtIn() throws IOException {
        return all().filter(c -> !c.name().equals("custom"));
    }

    static Stream<Case> withDensity() throws IOException {
        return builtIn().filter(c -> !c.hasAtoms());
    }

    @Test
    void everyLawHasACase() throws IOException {
        List<Law> tested = all().map(Case::law).toList();
        assertThat(tested).hasSize(LAWS.size());
        assertThat(Law.class.getPermittedSubclasses())
                .allSatisfy(type -> assertThat(tested).hasAtLeastOneElementOfType(type));
    }

    @ParameterizedTest
    @MethodSource("all")
    void momentsAreRightOrInfinite(Case c) {
        for (int order = 1; order <= 3; order++) {
            assertClose(Laws.moment(c.law(), order), c.moment(order));
            assertThat(LawTraits.of(c.law()).hasMoment(order)).isEqualTo(Double.isFinite(c.moment(order)));
        }
        Moments moments = Laws.moments(c.law());
        assertClose(c.law().mean(), c.moment(1));
        assertClose(moments.mean(), c.moment(1));
        assertClose(moments.sd(), c.sd());
        assertClose(moments.second(), c.moment(2));
    }

    @ParameterizedTest
    @MethodSource("all")
    void survivalKeepsItsErrorBound(Case c) {
        Distribution d = Laws.distribution(c.law());
        assertThat(d.errorBound()).isLessThan(1e-8);
        assertThat(d.survival(c.point())).isCloseTo(c.survival(), within(d.errorBound()));
        assertThat(d.survival(-1)).isEqualTo(1);
        assertThat(d.survival(1e300)).isBetween(0.0, d.errorBound());
        assertThat(d.survival(Double.POSITIVE_INFINITY)).isBetween(0.0, d.errorBound());
    }

    @ParameterizedTest
    @MethodSource("withDensity")
    void theDensityIsTheSlopeOfTheDistribution(Case c) {
        Distribution d = Laws.distribution(c.law());
        assertClose(d.density(c.point()), c.density(), 1e-9);
        assertThat(new double[] {d.density(-1), d.density(1e300), d.density(Double.POSITIVE_INFINITY)})
                .containsOnly(0);
        double area = new IterativeLegendreGaussIntegrator(8, 1e-10, 0)
                .integrate(
                        100_000,
                        y -> Math.exp(y) * d.density(Math.exp(y)),
                        Math.log(d.quantile(0.8)),
                        Math.log(d.quantile(0.9)));
        assertClose(area, 0.1, 1e-7);
    }

    @ParameterizedTest
    @MethodSource("all")
    void aQuantileIsTheLeastValueThatReachesItsShare(Case c) {
        Distribution d = Laws.distribution(c.law());
        for (double p : new double[] {0.01, 0.1, 0.3, 0.5, 0.75, 0.999_999}) {
            double x = d.quantile(p);
            assertThat(d.cdf(x * (1 + 1e-14))).isGreaterThan(p - 2 * d.errorBound());
            assertThat(d.cdf(Math.nextDown(x * (1 - 1e-14))))
                    .isLessThan(c.hasAtoms() ? p - 1e-3 : p + 2 * d.errorBound());
        }
        assertThatThrownBy(() -> d.quantile(1)).isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @MethodSource("all")
    void nothingDependsOnTheUnitOfTime(Case c) {
        Distribution original = Laws.distribution(c.law());
        for (double unit : new double[] {1e-9, 1e9}) {
            Distribution d = Laws.distribution(c.law().scaled(unit));
            assertClose(d.moments().mean(), unit * c.moment(1));
            assertClose(d.moments().sd(), unit * c.sd(), 1e-10);
            assertThat(d.survival(unit * c.point())).isCloseTo(c.survival(), within(1e-10 + d.errorBound()));
            assertClose(d.quantile(0.9), unit * original.quantile(0.9), 1e-10);
        }
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void quadratureKeepsItsAccuracy(Case c) {
        for (double unit : new double[] {1e-9, 1, 1e9}) {
            Quadrature rule = new Quadrature(c.law().scaled(unit));
            assertClose(integral(rule, x -> 1), 1);
            assertClose(integral(rule, x -> x / unit), c.moment(1));
            c.deficits().forEach((s, deficit) -> {
                assertClose(rule.transformDeficit(s / unit), deficit);
                assertClose(rule.transform(s / unit) + deficit, 1, 1e-12);
                assertClose(integral(rule, x -> -Math.expm1(-s * x / unit)), deficit);
            });
        }
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void quadratureCanBeCutAnywhere(Case c) {
        double[] beyond = {0};
        new Quadrature(c.law()).between(c.point(), Double.POSITIVE_INFINITY, (x, weight) -> beyond[0] += weight);
        assertThat(beyond[0]).isCloseTo(c.survival(), within(1e-10));
    }

    @ParameterizedTest
    @MethodSource("all")
    void phasesWhereThereAreAnyGiveTheSameMoments(Case c) {
        Optional<PhaseLaw> phases = PhaseLaw.of(c.law());
        assertThat(phases.isPresent()).isEqualTo(c.name().matches(".*(exponential|erlang|phase-type)"));
        phases.ifPresent(law -> assertClose(law.moment(3), c.moment(3), 1e-9));
    }

    @Test
    void aCustomLawHasNoDensityToIntegrate() {
        assertRefused(UNSUPPORTED, () -> new Quadrature(new OwnUniform()));
    }

    private static double integral(Quadrature rule, DoubleUnaryOperator f) {
        DoubleStream.Builder terms = DoubleStream.builder();
        rule.between(0, Double.POSITIVE_INFINITY, (x, weight) -> terms.add(weight * f.applyAsDouble(x)));
        return terms.build().sum();
    }
}
