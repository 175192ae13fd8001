package dev.lindley.analytic.internal.singleserver;

import static dev.lindley.analytic.Models.queue;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.WQ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.Erlang;
import dev.lindley.model.Pareto;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PollaczekKhinchineTest {
    /** The general route integrates against the density and never learns that the law is exponential. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.5, 0.99})
    void theNumberPresentKeepsItsErrorBound(double load) {
        Distribution number = Solver.solve(queue(load).build(), "m-g-1").distribution(L);
        assertThat(number.errorBound()).isLessThanOrEqualTo(1e-10);
        for (int n = 0; n < 4000; n++) {
            assertThat(number.survival(n)).isCloseTo(Math.pow(load, n + 1), within(number.errorBound()));
        }
    }

    /** For two stages of rate 2 and arrivals at the rate 1/2, the wait's transform has the poles (−7 ± √17) / 4. */
    @Test
    void theWaitKeepsItsErrorBound() {
        double slow = (7 - Math.sqrt(17)) / 4;
        double fast = (7 + Math.sqrt(17)) / 4;
        // P(Wq > 0) = 1/2, and the density there is λ(1 − ρ) = 1/4.
        double weight = (fast / 2 - 0.25) / (fast - slow);
        for (String method : List.of("m-g-1", "stages", "matrix-analytic")) {
            Distribution wait = Solver.solve(
                            queue(0.5).service(Erlang.withMean(2, 1)).build(), method)
                    .distribution(WQ);
            for (double t = 0; t < 40; t += 0.9) {
                assertThat(wait.survival(t))
                        .as(method)
                        .isCloseTo(
                                weight * Math.exp(-slow * t) + (0.5 - weight) * Math.exp(-fast * t),
                                within(wait.errorBound()));
            }
        }
    }

    /** E[S²] = 9/8 and E[S³] = 27/16 give L = 25/32 and, by Takács's formula, Var N = 1057/1024. */
    @Test
    void theTailThatATableLeavesOutStillCountsInItsMoments() {
        Moments number = Solver.solve(queue(0.5).service(new Pareto(4, 1)).build())
                .distribution(L)
                .moments();
        assertThat(number.mean()).isCloseTo(25.0 / 32, within(1e-12));
        assertThat(number.variance()).isCloseTo(1057.0 / 1024, within(1e-12));
    }
}
