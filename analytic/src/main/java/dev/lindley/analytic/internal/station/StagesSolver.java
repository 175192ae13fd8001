package dev.lindley.analytic.internal.station;

import static dev.lindley.model.Metric.L;
import static dev.lindley.model.Metric.L_ARRIVAL;
import static dev.lindley.model.Metric.W;
import static dev.lindley.model.Metric.WQ;

import dev.lindley.analytic.internal.law.Stages;
import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Lazy;
import dev.lindley.analytic.markov.Uniformized;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Erlang;
import dev.lindley.model.Law;
import dev.lindley.model.Station;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** M/Er/1 and the bulk-arrival queue, by counting the stages of work present. */
final class StagesSolver {
    private StagesSolver() {}

    static Optional<Solution> solve(Station s) {
        Law service = s.service();
        int r = service instanceof Erlang erlang
                ? erlang.stages()
                : service.exponentialRate().isPresent() ? 1 : 0;
        if (r == 0 || !PollaczekKhinchine.applies(s)) {
            return Optional.empty();
        }
        double admitted = s.customers().offeredRate().orElseThrow();
        Stages stages = new Stages(r, s.customers().batch(), admitted * service.mean());
        Supplier<Integer> extent = Lazy.of(stages::extent);
        Supplier<Counts> number = Lazy.of(() -> {
            double[] p = new double[extent.get() / r + 1];
            for (int j = 0; j < extent.get(); j++) {
                p[(j + r - 1) / r] += stages.present(j);
            }
            return Counts.of(p);
        });
        Supplier<Counts> ahead = Lazy.of(() -> Counts.of(
                IntStream.range(0, extent.get()).mapToDouble(stages::ahead).toArray()));
        Solution.Builder b = PollaczekKhinchine.withMoments(s, "method of stages")
                .distribution(L, number)
                .distribution(L_ARRIVAL, number)
                .distribution(WQ, () -> Uniformized.stages(ahead.get(), 0, r / service.mean()))
                .distribution(W, () -> Uniformized.stages(ahead.get(), -r, r / service.mean()));
        return StationSolution.finish(b, s, admitted);
    }
}
