package dev.lindley.analytic.internal.infinite;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.group;
import static dev.lindley.analytic.Models.modulated;
import static dev.lindley.analytic.Models.overflow;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.PEAKEDNESS;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.NoAnswerException.Kind.NOT_A_NUMBER;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Arrivals;
import dev.lindley.model.Discrete;
import dev.lindley.model.Exponential;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.model.Weibull;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfiniteServerSolverTest {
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

    /** A modulated process with one rate is Poisson in disguise too, and takes the route of the differential equation. */
    @ParameterizedTest
    @CsvSource({"8, 1.5", "0.001, 1.1", "25, 5"})
    void theThinnedChainKeepsItsErrorBound(double load, double cv) {
        Solution solution = Solver.solve(queue(1).arrivals(modulated(load, load, 3))
                .service(Hyperexponential.balanced(1, cv))
                .servers(Station.UNLIMITED)
                .build());
        PoissonDistribution poisson = new PoissonDistribution(load);
        for (Metric mean : List.of(L, L_ARRIVAL)) {
            Distribution number = solution.distribution(mean);
            IntStream.range(0, 50)
                    .forEach(n -> assertThat(number.cdf(n))
                            .isCloseTo(poisson.cumulativeProbability(n), within(number.errorBound())));
        }
    }

    /** For GI/M/∞ the binomial moments at arrivals are Π φ(k) / (1 − φ(k)) (Takács), and P(none) is their alternating sum. */
    @Test
    void theGeneratingFunctionKeepsItsErrorBoundForDiscreteGaps() {
        double none = 1;
        double term = 1;
        for (int k = 1; k < 40; k++) {
            double transform = (Math.exp(-0.25 * k) + Math.exp(-1.5 * k)) / 2;
            term *= -transform / (1 - transform);
            none += term;
        }
        Distribution found = Solver.solve(queue(1).arrivals(new Discrete(List.of(0.25, 1.5), List.of(0.5, 0.5)))
                        .servers(Station.UNLIMITED)
                        .build())
                .distribution(L_ARRIVAL);
        assertThat(found.cdf(0)).isCloseTo(none, within(found.errorBound()));
    }

    /** Those who overflow find a number whose mean is z − 1 + α, by Riordan's formula, however rarely they come. */
    @Test
    void aVeryLightOverflowKeepsItsDistributionAtArrivals() {
        Distribution found = Solver.solve(
                        overflow(Exponential.withMean(1), Station.UNLIMITED, group(5, 40, Exponential.withMean(1))))
                .distribution(L_ARRIVAL);
        assertThat(found.moments().mean()).isCloseTo(5 / 36.0, within(1e-10));
    }

    @Test
    void aGroupThatNeverOverflowsAddsNothing() {
        Station idle = group(1, 400, Exponential.withMean(1));
        assertThat(Solver.solve(overflow(
                                Exponential.withMean(1), Station.UNLIMITED, idle, group(1, 1, Exponential.withMean(1))))
                        .get(PEAKEDNESS))
                .isCloseTo(7 / 6.0, within(1e-12));
        assertRefused(
                NOT_A_NUMBER,
                () -> Solver.solve(overflow(Exponential.withMean(1), Station.UNLIMITED, idle), "binomial-moments"),
                "too small");
    }

    @Test
    void onlyTheMeanOfABinomialMomentIsOne() {
        Solution solution = Solver.solve(queue(2).servers(Station.UNLIMITED).build());
        assertThat(solution.get(Metric.named("binomial_moment_3"))).isCloseTo(8 / 6.0, within(1e-12));
        assertRefused(
                UNSUPPORTED,
                () -> solution.get(Metric.named("binomial_moment_3").sd()),
                "does not give");
    }

    /** An arrival finds φ / (1 − φ) on average, where φ is the gap's transform at μ, here integrated at 25 digits. */
    @ParameterizedTest
    @CsvSource({"100, 0.05, 9.634626468383e-26", "1e7, 0.1, 3.569588230727e-77", "1e30, 3, 6.436870728342e-13"})
    void rareArrivalsFindATinyNumberWithAllItsDigits(double mean, double cv, double transform) {
        Solution solution = Solver.solve(queue(1).arrivals(new Weibull(mean, cv))
                .servers(Station.UNLIMITED)
                .build());
        assertClose(solution.get(L_ARRIVAL), transform, 1e-9);
        assertClose(solution.get(L_ARRIVAL.sd()), Math.sqrt(transform), 1e-9);
    }

    /** The chance of an empty system is far below the absolute error of the method. */
    @Test
    void aChanceBelowTheErrorBoundIsRefusedByName() {
        Solution solution = Solver.solve(queue(1).arrivals(modulated(1, 2, 1))
                .service(Exponential.withMean(300))
                .servers(Station.UNLIMITED)
                .build());
        assertRefused(INACCURATE, () -> solution.get(Metric.P_EMPTY), "p_empty is below 1e-6");
    }
}
