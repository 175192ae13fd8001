package dev.lindley.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Arrivals;
import dev.lindley.model.Batch;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Level;
import dev.lindley.model.Lognormal;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.Metric;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Poisson;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.model.Weibull;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverTest {
    private static Station.Builder queue(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(1));
    }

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

    @Property(seed = "4", tries = 25)
    void littlesLawAndTheUnitOfTimeHoldUnderControl(
            @ForAll @DoubleRange(min = 0.5, max = 1.5) double load,
            @ForAll @IntRange(min = 1, max = 12) int l,
            @ForAll @IntRange(max = 9) int band,
            @ForAll boolean finite) {
        DoubleFunction<Solution> inUnit = unit -> Solver.solve(queue(1 / unit)
                .service(Exponential.withMean(load * unit))
                .capacity(finite ? 30 : Station.UNLIMITED)
                .control(List.of(
                        new Level(0.9 * unit, l + band, l),
                        new Level(0.6 * unit, l + band + 3, Math.max(1, l + 2 - band))))
                .build());
        Solution s = inUnit.apply(1);
        // The stay comes from the tagged customer's chain, and the number from the stationary one.
        assertThat(s.distribution(Metric.W).moments().mean() * s.get(Metric.THROUGHPUT))
                .isCloseTo(s.get(Metric.L), withinPercentage(1e-8));
        assertThat(integral(s.distribution(Metric.WQ)) * s.get(Metric.THROUGHPUT))
                .isCloseTo(s.get(Metric.LQ), withinPercentage(1e-4));
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(k -> s.get(Metric.timeShare(k)))
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(IntStream.range(0, 200)
                        .mapToDouble(s.distribution(Metric.L)::density)
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(inUnit.apply(60).get(Metric.W.percentile(90)))
                .isCloseTo(60 * s.get(Metric.W.percentile(90)), withinPercentage(1e-8));
    }

    private static double integral(Distribution d) {
        return new org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator(16, 1e-8, 0)
                .integrate(10_000, d::survival, 0, d.quantile(1 - 1e-10));
    }

    @Test
    void tinyProbabilitiesKeepTheirDigits() {
        assertThat(Solver.solve(queue(0.1).capacity(40).build()).get(Metric.P_LOSS))
                .isCloseTo(0.9e-40, withinPercentage(1e-9));
        assertThat(Solver.solve(queue(10).capacity(40).build()).get(Metric.P_EMPTY))
                .isCloseTo(0.9e-40, withinPercentage(1e-9));
        assertThat(Solver.solve(queue(0.5).build()).distribution(Metric.W).survival(200))
                .isCloseTo(Math.exp(-100), withinPercentage(1e-7));
    }

    @Test
    void twoHundredStagesAtLoad999() {
        Solution s = Solver.solve(queue(0.999).service(Erlang.withMean(200, 1)).build());
        assertThat(s.distribution(Metric.WQ).moments().mean()).isCloseTo(0.999 * 1.005 / 0.002, withinPercentage(1e-7));
        assertThat(s.distribution(Metric.L).moments().sd()).isCloseTo(s.get(Metric.L.sd()), withinPercentage(1e-7));
    }

    /** Equal speeds make the thresholds irrelevant, so the stay is that of M/M/1, though rate × time is in the hundreds. */
    @Test
    void farThresholdsNeitherOverflowNorUnderflow() {
        Solution s = Solver.solve(
                queue(0.99).control(List.of(new Level(1, 300, 100))).build());
        assertThat(s.get(Metric.W.sd())).isCloseTo(100, withinPercentage(1e-7));
        assertThat(s.distribution(Metric.W).survival(600)).isCloseTo(Math.exp(-6), within(1e-10));
    }

    /** Erlang's formula for M/D/1: P(Wq ≤ t) = (1 − ρ) Σ (λ(k − t))^k / k! · exp(−λ(k − t)). */
    @Test
    void constantServiceMatchesErlangsFormula() {
        double cdf = 0.3
                * IntStream.rangeClosed(0, 2)
                        .mapToDouble(k -> Math.pow(0.7 * (k - 2.5), k)
                                / CombinatoricsUtils.factorial(k)
                                * Math.exp(-0.7 * (k - 2.5)))
                        .sum();
        assertThat(Solver.solve(queue(0.7).service(new Deterministic(1)).build())
                        .distribution(Metric.WQ)
                        .cdf(2.5))
                .isCloseTo(cdf, within(1e-12));
    }

    /** Poisson arrivals in disguise, so the number busy is Poisson for any holding law. */
    @Test
    void theInfiniteServerDistributionHoldsAt100Erlangs() {
        Law gap = Exponential.withRate(100);
        Arrivals periodic = new MarkovRenewal(List.of(
                new MarkovRenewal.Transition("a", "b", 1, gap), new MarkovRenewal.Transition("b", "a", 1, gap)));
        Solution s = Solver.solve(queue(1).arrivals(periodic)
                .service(Hyperexponential.balanced(1, 3))
                .servers(Station.UNLIMITED)
                .build());
        PoissonDistribution poisson = new PoissonDistribution(100);
        for (Metric of : List.of(Metric.L, Metric.L_ARRIVAL)) {
            IntStream.range(0, 200)
                    .forEach(n ->
                            assertThat(s.distribution(of).density(n)).isCloseTo(poisson.probability(n), within(1e-11)));
        }
        assertThat(s.get(Metric.named("binomial_moment_5"))).isCloseTo(1e10 / 120, withinPercentage(1e-8));
        assertThat(s.get(Metric.named("arrival_binomial_moment_2_1")))
                .isCloseTo(50 * 50 * 50 / 2.0, withinPercentage(1e-8));
    }

    private static Station overflow(Law holding, int trunks, Station... primaries) {
        return queue(1).arrivals(new Overflow(List.of(primaries)))
                .service(holding)
                .servers(trunks)
                .capacity(trunks)
                .build();
    }

    private static Station group(double erlangs, int trunks, Law holding) {
        return queue(erlangs).service(holding).servers(trunks).capacity(trunks).build();
    }

    @Test
    void distributionsHaveTheMomentsOfMachiharasTheorems() {
        Law holding = Hyperexponential.balanced(1, 1.5);
        for (Station s : List.of(
                overflow(holding, Station.UNLIMITED, group(3, 3, holding), group(2, 1, holding)),
                queue(1).arrivals(new Weibull(0.05, 2))
                        .service(holding)
                        .servers(Station.UNLIMITED)
                        .build())) {
            Solution solved = Solver.solve(s);
            for (Metric of : List.of(Metric.L, Metric.L_ARRIVAL)) {
                assertThat(solved.distribution(of).moments().mean()).isCloseTo(solved.get(of), withinPercentage(1e-7));
                assertThat(solved.distribution(of).moments().sd())
                        .isCloseTo(solved.get(of.sd()), withinPercentage(1e-6));
            }
        }
    }

    @Test
    void theEquivalentRandomMethodIsLabelledAndClose() {
        Law holding = Hyperexponential.balanced(1, 2);
        assertThat(Solver.solve(overflow(holding, 8, group(10, 8, holding))).get(Metric.P_LOSS))
                .isCloseTo(0.06591976633, within(1e-11));
        Station two = overflow(holding, 3, group(3, 3, holding), group(2, 2, holding));
        assertThat(Solver.solve(two).isExact()).isFalse();
        assertThat(Solver.solve(two).get(Metric.P_LOSS))
                .isCloseTo(Solver.solve(two, "matrix-analytic").get(Metric.P_LOSS), withinPercentage(3));
    }

    /** A delay and one multi-server station are the finite-source queue. The textbook recursion fails here. */
    @ParameterizedTest
    @CsvSource({"3000, 20, 140", "3000, 20, 160", "60, 8, 5"})
    void meanValueAnalysisStaysSoundWithManyCustomers(int population, int servers, double think) {
        Network closed = Network.closed(
                List.of(
                        Station.builder()
                                .name("think")
                                .service(Exponential.withMean(think))
                                .servers(Station.UNLIMITED)
                                .build(),
                        Station.builder()
                                .name("cpu")
                                .service(Exponential.withMean(1))
                                .servers(servers)
                                .build()),
                List.of(Route.of("think", "cpu", 1), Route.of("cpu", "think", 1)),
                population);
        assertThat(Solver.solve(closed).get(Metric.L.in("cpu")))
                .isCloseTo(
                        Solver.solve(queue(1 / think)
                                        .servers(servers)
                                        .population(population)
                                        .build())
                                .get(Metric.L),
                        withinPercentage(1e-7));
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
}
