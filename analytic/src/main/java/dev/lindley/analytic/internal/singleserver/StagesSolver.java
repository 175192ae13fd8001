package dev.lindley.analytic.internal.singleserver;

import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;
import static dev.lindley.model.internal.Feature.BATCHES;

import dev.lindley.analytic.internal.coverage.Coverage;
import dev.lindley.analytic.internal.coverage.LawFamily;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.analytic.internal.law.Stages;
import dev.lindley.analytic.internal.station.StationMetrics;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.markov.Uniformized;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Law;
import dev.lindley.model.Station;
import dev.lindley.model.internal.LawTraits;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** M/Er/1 and the bulk-arrival queue, by counting the stages of work present. */
public final class StagesSolver {
    public static final Procedure<Station> PROCEDURE = Coverage.ofStations()
            .handling(BATCHES)
            .given(LawFamily.EXPONENTIAL.gaps())
            .given(LawFamily.ERLANG.service())
            .solvedBy(StagesSolver::solve);

    private StagesSolver() {}

    private static Solution solve(Station station) {
        Law service = station.service();
        int perCustomer = LawTraits.of(service).stages();
        double admitted = station.customers().offeredRate().orElseThrow();
        Stages stages = new Stages(perCustomer, station.customers().batch(), admitted * service.mean());
        Supplier<Integer> extent = Lazy.of(stages::extent);
        Supplier<Counts> number = Lazy.of(() -> {
            double[] p = new double[extent.get() / perCustomer + 1];
            for (int j = 0; j < extent.get(); j++) {
                p[(j + perCustomer - 1) / perCustomer] += stages.present(j);
            }
            return Counts.of(p);
        });
        Supplier<Counts> ahead = Lazy.of(() -> Counts.of(
                IntStream.range(0, extent.get()).mapToDouble(stages::ahead).toArray()));
        Solution.Builder solution = PollaczekKhinchine.withMoments(station, "method of stages")
                .distribution(L, number)
                .distribution(L_ARRIVAL, number)
                .distribution(WQ, () -> Uniformized.stages(ahead.get(), 0, perCustomer / service.mean()))
                .distribution(W, () -> Uniformized.stages(ahead.get(), -perCustomer, perCustomer / service.mean()));
        return StationMetrics.finish(solution, station, admitted);
    }
}
