package dev.lindley.analytic.internal.renewal;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.model.Metric.P_WAIT;
import static dev.lindley.model.Metric.WQ_DELAYED;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Discrete;
import dev.lindley.model.Pareto;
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
}
