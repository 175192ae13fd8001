package dev.lindley.analytic.internal.network;

import static dev.lindley.analytic.Models.cycle;
import static dev.lindley.analytic.Models.node;
import static dev.lindley.analytic.Models.queue;
import static dev.lindley.model.Metric.THROUGHPUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Network;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.model.Uniform;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeanValueAnalysisTest {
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
    void anyLawAndOrderWillDoWhereEveryoneHasAServer() {
        Station.Builder ample =
                node("b", new Uniform(0, 2)).servers(2).discipline((Discipline.Ranked) Discipline.Job::work);
        // The finite-source queue with two sources is idle a fifth of the time.
        assertThat(Solver.solve(cycle(node("a", Exponential.withMean(1)), ample, 2))
                        .get(THROUGHPUT))
                .isCloseTo(0.8, within(1e-13));
    }

    @Test
    void theConvolutionStillAgreesAtHalfAMillionCustomers() {
        assertThat(Solver.solve(cycle(
                                node("a", Exponential.withMean(1)),
                                node("b", Exponential.withMean(0.5)).servers(2),
                                500_000))
                        .get(THROUGHPUT))
                .isCloseTo(1, within(1e-9));
    }
}
