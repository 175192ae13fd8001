package dev.lindley.analytic.internal.phasetype;

import static dev.lindley.analytic.Models.modulated;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.WQ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Batch;
import dev.lindley.model.Erlang;
import dev.lindley.model.Station;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixAnalyticSolverTest {
    /** Phases that switch this fast average out to Poisson arrivals at the rate 0.8, for which M/E2/1 has L = 3.2. */
    @ParameterizedTest
    @ValueSource(doubles = {1e7, 1e8, 1e10})
    void aStiffProcessKeepsItsDigits(double switching) {
        Solution solution = Solver.solve(queue(1).arrivals(modulated(0.4, 1.2, switching))
                .service(Erlang.withMean(2, 1))
                .build());
        assertThat(solution.get(L)).isCloseTo(3.2, withinPercentage(1e-4));
        assertThat(solution.get(UTILIZATION)).isCloseTo(0.8, withinPercentage(1e-4));
    }

    /** M/M/1/2 at load 1 admits half its customers to an idle server, and the rest behind one service. */
    @Test
    void theWaitInFiniteRoomKeepsItsErrorBound() {
        Distribution wait =
                Solver.solve(queue(1).capacity(2).build(), "matrix-analytic").distribution(WQ);
        for (double t = 0; t < 30; t += 0.7) {
            assertThat(wait.survival(t)).isCloseTo(Math.exp(-t) / 2, within(wait.errorBound()));
        }
    }

    @Test
    void aTableOfBatchSizesMatchesTheFormulaForAnyBatch() {
        // L = ρ(1 + E[B²]/E[B]) / 2(1 − ρ), with E[B] = 2 and E[B²] = 5.
        Station station =
                queue(0.25).batch(new Batch.Table(List.of(0.5, 0.0, 0.5))).build();
        assertThat(Solver.solve(station, "matrix-analytic").get(L)).isCloseTo(1.75, within(1e-11));
    }
}
