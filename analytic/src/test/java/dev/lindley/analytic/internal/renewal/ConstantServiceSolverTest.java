package dev.lindley.analytic.internal.renewal;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.model.NoAnswerException.Kind.INACCURATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.markov.BirthDeath;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Metric;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

class ConstantServiceSolverTest {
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

    @Test
    void aLineThatDoesNotSolveCrommelinsEquationIsRefused() {
        Counts wrong = Counts.of(new double[] {0.9, 0.1});
        assertRefused(INACCURATE, () -> ConstantServiceSolver.number(wrong, BirthDeath.poisson(1), 2), "Crommelin");
    }
}
