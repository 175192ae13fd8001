package dev.lindley.analytic.internal.renewal;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.analytic.Numbers.assertClose;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.WQ_DELAYED;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static dev.lindley.model.NoAnswerException.Kind.PAST_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Discrete;
import dev.lindley.model.Metric;
import dev.lindley.model.Pareto;
import dev.lindley.model.Weibull;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenewalInputSolverTest {
    @Test
    void theRootOfDiscreteGapsSolvesItsEquation() {
        double root = Solver.solve(queue(1).arrivals(new Discrete(List.of(0.0, 4.0), List.of(0.5, 0.5)))
                        .build())
                .get(P_WAIT);
        assertThat(root).isLessThan(0.9).isCloseTo((1 + Math.exp(-4 * (1 - root))) / 2, within(1e-14));
    }

    /** With X = min / U^(1 / shape) for a uniform U, the transform is a smooth integral over U. */
    @ParameterizedTest
    @CsvSource({"1.5, 1", "2.5, 1", "1.5, 3"})
    void heavyTailedGapsGiveAFiniteWait(double shape, int servers) {
        Pareto gap = new Pareto(shape, 2.0 / servers);
        Solution solution = Solver.solve(queue(1).arrivals(gap).servers(servers).build());
        // Those who wait do so for an exponential time with the rate cμ(1 − σ).
        double decay = 1 / solution.get(WQ_DELAYED);
        double transform = IntStream.range(0, 100_000)
                .mapToDouble(i -> Math.exp(-decay * gap.min() * Math.pow((i + 0.5) / 100_000, -1 / shape)))
                .average()
                .orElseThrow();
        assertThat(1 - decay / servers).isCloseTo(transform, within(1e-9));
    }

    @Test
    void aRootTooNearOneIsRefusedWithItsReason() {
        assertRefused(
                INACCURATE,
                () -> Solver.solve(queue(1).arrivals(new Pareto(1.01, 1.05)).build()),
                "root of GI/M/c");
    }

    @Test
    void heavyTrafficLosesNoDigits() {
        assertThat(Solver.solve(queue(3 * 0.9999).servers(3).build(), "gi-m-c").get(WQ_DELAYED))
                .isCloseTo(1 / 3e-4, withinPercentage(1e-7));
    }

    /** 1 − σ is from the transform in closed form, an exponential integral, at 70 digits. */
    @Test
    void percentilesHoldWhereTheRootIsWithinRoundingOfOne() {
        Solution solution =
                Solver.solve(queue(1).arrivals(new Pareto(1.05, 1 / 0.9)).build());
        double hazard = 2.699331656397e-19;
        for (String name : List.of("L_arrival", "Wq")) {
            assertClose(solution.get(Metric.named(name + "_p50")), Math.log(2) / hazard, 1e-9);
            assertClose(solution.get(Metric.named(name + "_p95")), Math.log(20) / hazard, 1e-9);
        }
        assertClose(solution.get(Metric.named("L_p95")), Math.log(18) / hazard, 1e-9);
        assertRefused(PAST_LIMIT, () -> solution.get(Metric.named("W_p50")), "limit");
    }

    @Test
    void aRootThatRoundingCouldMoveIsRefused() {
        assertRefused(
                INACCURATE,
                () -> Solver.solve(queue(1).arrivals(new Pareto(2.5, 1 + 1e-12)).build()),
                "root of GI/M/c");
    }

    /** The values are from Takács's explicit formula for GI/M/c, at 70 digits. */
    @ParameterizedTest
    @CsvSource({
        "1.2, 0.55, 2, 6.734420665486e-05, 1.268852716895e+04",
        "1.05, 0.55, 2, 7.655262174114e-20, 1.233680369370e+19",
        "2.5, 0.2001, 5, 1.284913613731e-03, 3.536734557860e+02",
        "1.5, 0.1, 20, 9.826087191989e-01, 1.953546503851e-03"
    })
    void gapsOfVeryManyServicesAreSummedInClosedForm(
            double shape, double mean, int servers, double servedAtOnce, double wait) {
        Solution solution = Solver.solve(
                queue(1).arrivals(new Pareto(shape, mean)).servers(servers).build());
        assertClose(
                IntStream.range(0, servers)
                        .mapToDouble(solution.distribution(Metric.L_ARRIVAL)::density)
                        .sum(),
                servedAtOnce,
                1e-9);
        assertClose(solution.get(Metric.WQ), wait, 1e-9);
    }

    /** In light traffic σ is the transform of the gap at μ, here integrated at 25 digits. */
    @Test
    void aTinyRootKeepsItsDigits() {
        assertClose(
                Solver.solve(queue(1).arrivals(new Weibull(100, 0.05)).build()).get(P_WAIT), 9.634626468383e-26, 1e-9);
    }
}
