package dev.lindley.analytic;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.classes;
import static dev.lindley.analytic.Models.customers;
import static dev.lindley.analytic.Models.cycle;
import static dev.lindley.analytic.Models.group;
import static dev.lindley.analytic.Models.node;
import static dev.lindley.analytic.Models.overflow;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.analytic.Models.tandem;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.LQ;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Discrete;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Level;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Normal;
import dev.lindley.model.Pareto;
import dev.lindley.model.Station;
import dev.lindley.model.Triangular;
import dev.lindley.model.Uniform;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private static void assertSame(Solution a, Solution b) {
        List<Metric> shared = a.metrics().stream().filter(b::gives).toList();
        assertThat(shared).hasSizeGreaterThan(8);
        assertThat(a.method()).isNotEqualTo(b.method());
        shared.forEach(m -> assertThat(a.get(m))
                .as("%s by %s and by %s", m, a.method(), b.method())
                .isCloseTo(b.get(m), within(1e-8 * Math.abs(b.get(m)) + 1e-13)));
    }

    @Property(seed = "3", tries = 25)
    void eachSpecialCaseEqualsTheGeneralSolver(
            @ForAll @DoubleRange(min = 0.1, max = 0.97) double load,
            @ForAll @IntRange(min = 1, max = 6) int c,
            @ForAll @IntRange(min = 2, max = 5) int r) {
        Stream.of(
                        queue(load * c).servers(c),
                        queue(2 * load * c).servers(c).capacity(c + r),
                        queue(load).servers(c).population(c + r),
                        queue(load).service(Erlang.withMean(r, 1)),
                        queue(load).service(Hyperexponential.balanced(1, r)),
                        queue(1).arrivals(Erlang.withMean(r, 1 / (load * c))).servers(c),
                        queue(1).arrivals(Hyperexponential.balanced(1 / (load * c), r))
                                .servers(c),
                        queue(load / r).batch(new Batch.Geometric(r)).service(Erlang.withMean(2, 1)),
                        queue(load / r).batch(new Batch.Fixed(r)),
                        queue(load * c)
                                .service(Erlang.withMean(r, 1))
                                .servers(c)
                                .capacity(c))
                .map(Station.Builder::build)
                .forEach(s -> assertSame(Solver.solve(s), Solver.solve(s, "matrix-analytic")));
    }

    @Test
    void whatCannotBeSolvedSaysWhy() {
        assertThatThrownBy(() -> Solver.solve(
                        queue(1).service(new Lognormal(1, 2)).servers(2).build()))
                .hasMessageContaining("not of phase type")
                .hasMessageContaining("simulate");
        assertThatThrownBy(() -> Solver.solve(
                        queue(90).service(Erlang.withMean(50, 1)).servers(100).build()))
                .hasMessageContaining("limit");
    }

    @Test
    void aRefusalNamesTheTrueObstacleAndNoOther() {
        Station impatient =
                queue(2).capacity(3).patience(Exponential.withMean(1)).build();
        Map<Model, String> reasons = Map.of(
                overflow(Exponential.withMean(1), 2, impatient),
                        "'matrix-analytic', does not cover patience in a primary group.",
                queue(1).patience(new Uniform(0, 1)).build(),
                        "'birth-death', cannot take the patience law (uniform, which is not exponential).",
                queue(0.5)
                                .service(Erlang.withMean(2, 1))
                                .control(List.of(new Level(0.5, 3, 2)))
                                .build(),
                        "'hysteretic', cannot take the service law (erlang, which is not exponential).",
                queue(0.5).balking(new Balking(List.of(0.2, 0.4))).build(),
                        "'birth-death', needs a probability of joining that does not rise with the line.",
                tandem(queue(0.5), node("b", Exponential.withMean(1)).capacity(3)), "does not cover a capacity.",
                cycle(node("a", Exponential.withMean(1)), node("b", new Uniform(0, 1)), 2),
                        "(uniform, which is not exponential) at the station 'b'.");
        reasons.forEach((model, reason) -> assertRefused(UNSUPPORTED, () -> Solver.solve(model), reason));
    }

    @Test
    void aNamedMethodSaysWhyItDoesNotApply() {
        Station station = queue(0.5).arrivals(new Uniform(1, 3)).servers(2).build();
        assertRefused(
                UNSUPPORTED,
                () -> Solver.solve(station, "m-g-1"),
                "it does not cover several servers, and cannot take the interarrival law (uniform");
        assertThatThrownBy(() -> Solver.solve(station, "m-g-2"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("m-g-1");
    }

    /** Each law has the mean 1, and its second moment is written out. */
    static Stream<Arguments> lawsOfNoSpecialMethod() {
        double halfNormalScale = Math.sqrt(Math.PI / 2);
        return Stream.of(
                Arguments.of(new Normal(0, halfNormalScale), Math.PI / 2),
                Arguments.of(new Triangular(0, 0, 3), 1.5),
                Arguments.of(new Pareto(4, 1), 1.125),
                Arguments.of(new Discrete(List.of(0.5, 2.5), List.of(0.75, 0.25)), 1.75));
    }

    @ParameterizedTest
    @MethodSource("lawsOfNoSpecialMethod")
    void aMethodForAnyLawTakesEveryLaw(Law law, double second) {
        Map<Model, Double> stays = Map.of(
                queue(0.5).service(law).build(), 1 + second / 2,
                queue(0.25).batch(new Batch.Fixed(2)).service(law).build(), 1.5 + (second + 1) / 2,
                classes(Discipline.Standard.PRIORITY, customers("x", 0.2, law), customers("y", 0.3, law))
                                .build(),
                        1 + second / 2,
                group(3, 2, law), 1.0,
                queue(3).service(law).servers(Station.UNLIMITED).build(), 1.0,
                queue(0.5)
                                .service(law)
                                .discipline(Discipline.Standard.PROCESSOR_SHARING)
                                .build(),
                        2.0,
                tandem(queue(0.5), node("b", law).discipline(Discipline.Standard.PROCESSOR_SHARING)), 4.0,
                tandem(queue(0.5), node("b", law)), 3 + second / 2,
                cycle(
                                node("a", law).discipline(Discipline.Standard.PROCESSOR_SHARING),
                                node("b", Exponential.withMean(1)),
                                3),
                        4.0);
        stays.forEach((model, stay) ->
                assertThat(Solver.solve(model).get(W)).as("%s", model).isCloseTo(stay, within(1e-12)));
    }

    /** To first order in the load a, a line forms at c servers with the probability a^(c + 1) / (c · c!). */
    @Test
    void lightTrafficKeepsTheDigitsOfTheLine() {
        double load = 1e-13;
        Law service = Exponential.withMean(1);
        assertThat(Solver.solve(queue(load).servers(3).build(), "birth-death").get(LQ))
                .isCloseTo(Math.pow(load, 4) / 18, withinPercentage(1e-8));
        assertThat(Solver.solve(queue(load)
                                .servers(3)
                                .control(List.of(new Level(1, 1, 1)))
                                .build())
                        .get(LQ))
                .isCloseTo(Math.pow(load, 4) / 18, withinPercentage(1e-8));
        assertThat(Solver.solve(tandem(queue(load), node("b", service))).get(LQ))
                .isCloseTo(2 * load * load, withinPercentage(1e-8));
        // An arrival waits if its gap is over before one service: both of two stages, or a constant 50.
        assertThat(Solver.solve(queue(1).arrivals(Erlang.withMean(2, 1e6)).build())
                        .get(P_WAIT))
                .isCloseTo(Math.pow(2 / (2 + 1e6), 2), withinPercentage(1e-8));
        assertThat(Solver.solve(queue(1).arrivals(new Deterministic(50)).build())
                        .get(P_WAIT))
                .isCloseTo(Math.exp(-50), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"birth-death", "stages", "gi-m-c", "matrix-analytic"})
    void theNumberPresentKeepsItsErrorBoundInHeavyTraffic(String method) {
        Distribution number = Solver.solve(queue(0.999).build(), method).distribution(L);
        for (int n = 0; n < 20_000; n += 250) {
            assertThat(number.survival(n)).isCloseTo(Math.pow(0.999, n + 1), within(number.errorBound()));
        }
    }
}
