package dev.lindley.analytic.internal.network;

import static dev.lindley.analytic.Models.assertRefused;
import static dev.lindley.analytic.Models.node;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.analytic.Models.tandem;
import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.UTILIZATION;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.NoAnswerException.Kind.INFINITE;
import static dev.lindley.model.NoAnswerException.Kind.UNSUPPORTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.Pareto;
import dev.lindley.model.Station;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecompositionTest {
    private static final Law NO_VARIANCE = new Pareto(1.5, 1);

    @Test
    void aHeavyTailAtOneServerIsInfiniteThereAndLeavesEarlierStationsAlone() {
        Solution solution = Solver.solve(tandem(queue(0.5), node("b", NO_VARIANCE)));
        assertThat(solution.get(WQ.in("a"))).isCloseTo(1, within(1e-12));
        assertThat(solution.get(UTILIZATION.in("b"))).isCloseTo(0.5, within(1e-12));
        for (Metric metric : List.of(WQ.in("b"), L.in("b"), W, L)) {
            assertRefused(INFINITE, () -> solution.get(metric), "pareto", "second moment");
        }
    }

    @Test
    void whatTwoMomentsCannotTellIsNeitherANumberNorInfinite() {
        Solution downstream = Solver.solve(tandem(queue(0.5).service(NO_VARIANCE), node("b", Exponential.withMean(1))));
        assertRefused(UNSUPPORTED, () -> downstream.get(WQ.in("b")), "two moments");
        assertRefused(INFINITE, () -> downstream.get(W), "pareto");
        Solution spareServers =
                Solver.solve(tandem(queue(0.5), node("b", NO_VARIANCE).servers(5)));
        assertRefused(UNSUPPORTED, () -> spareServers.get(W), "two moments");
        assertRefused(
                UNSUPPORTED,
                () -> Solver.solve(tandem(queue(1).arrivals(new Pareto(1.5, 2)), node("b", Exponential.withMean(1)))),
                "interarrival law (pareto");
    }

    @Test
    void aHeavyTailWhereNobodyWaitsDoesNoHarm() {
        Solution solution = Solver.solve(
                tandem(queue(0.5).service(NO_VARIANCE).servers(Station.UNLIMITED), node("b", new Deterministic(1))));
        assertThat(solution.get(W)).isCloseTo(2.5, within(1e-12));
    }
}
