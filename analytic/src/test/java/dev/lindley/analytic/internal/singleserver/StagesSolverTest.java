package dev.lindley.analytic.internal.singleserver;

import static dev.lindley.analytic.Models.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Erlang;
import dev.lindley.model.Metric;
import org.junit.jupiter.api.Test;

class StagesSolverTest {
    @Test
    void twoHundredStagesAtLoad999() {
        Solution s = Solver.solve(queue(0.999).service(Erlang.withMean(200, 1)).build());
        assertThat(s.distribution(Metric.WQ).moments().mean()).isCloseTo(0.999 * 1.005 / 0.002, withinPercentage(1e-7));
        assertThat(s.distribution(Metric.L).moments().sd()).isCloseTo(s.get(Metric.L.sd()), withinPercentage(1e-7));
    }
}
