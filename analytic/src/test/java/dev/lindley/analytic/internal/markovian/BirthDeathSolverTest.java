package dev.lindley.analytic.internal.markovian;

import static dev.lindley.analytic.Models.queue;
import static dev.lindley.model.Metric.THROUGHPUT;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import org.junit.jupiter.api.Test;

class BirthDeathSolverTest {
    @Test
    void tinyProbabilitiesKeepTheirDigits() {
        assertThat(Solver.solve(queue(0.1).capacity(40).build()).get(Metric.P_LOSS))
                .isCloseTo(0.9e-40, withinPercentage(1e-9));
        assertThat(Solver.solve(queue(10).capacity(40).build()).get(Metric.P_EMPTY))
                .isCloseTo(0.9e-40, withinPercentage(1e-9));
        assertThat(Solver.solve(queue(0.5).build()).distribution(Metric.W).survival(200))
                .isCloseTo(Math.exp(-100), withinPercentage(1e-7));
    }

    /** In M/M/2 at one erlang, P(Wq &gt; t) = exp(−t) / 3, and the stay has the tail (1 + t/3) exp(−t). */
    @Test
    void theDistributionsKeepTheirErrorBounds() {
        Solution solution = Solver.solve(queue(1).servers(2).build());
        for (double t = 0; t < 30; t += 0.7) {
            assertThat(solution.distribution(WQ).survival(t))
                    .isCloseTo(
                            Math.exp(-t) / 3, within(solution.distribution(WQ).errorBound()));
            assertThat(solution.distribution(W).survival(t))
                    .isCloseTo(
                            (1 + t / 3) * Math.exp(-t),
                            within(solution.distribution(W).errorBound()));
        }
    }

    /** With patience as long as service, everyone leaves at the rate 1 wherever they are. */
    @Test
    void theStayOfTheImpatientKeepsItsErrorBound() {
        Distribution stay = Solver.solve(
                        queue(5).servers(2).patience(Exponential.withMean(1)).build())
                .distribution(W);
        for (double t = 0; t < 20; t += 0.7) {
            assertThat(stay.survival(t)).isCloseTo(Math.exp(-t), within(stay.errorBound()));
        }
    }

    @Test
    void anExtremeOverloadStillBalances() {
        assertThat(Solver.solve(queue(1e15).capacity(3).build()).get(THROUGHPUT))
                .isCloseTo(1, within(1e-12));
        assertThat(Solver.solve(queue(1e6).patience(Exponential.withMean(1e-6)).build())
                        .get(THROUGHPUT))
                .isCloseTo(1, within(1e-5));
    }
}
