package dev.lindley.benchmarks;

import dev.lindley.analytic.Solver;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.study.papers.internal.PaperSystems;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Time for one answer from each kind of solver. */
@State(Scope.Benchmark)
public class SolverBenchmark {
    @Benchmark
    public double hystereticByGaussSeidel() {
        return new GaussSeidel(1.2, 0.95, 40, 20).sojourn().sd();
    }

    @Benchmark
    public double hysteretic() {
        return Solver.solve(PaperSystems.hysteretic(1, 1.2, 0.95, 40, 20)).get(Metric.W.sd());
    }

    @Benchmark
    public double hystereticPercentileAtThreshold1000() {
        return Solver.solve(PaperSystems.hysteretic(1, 1.2, 0.99, 1000, 500)).get(Metric.W.percentile(95));
    }

    @Benchmark
    public double erlangLossMillionServers() {
        return Solver.solve(
                        station(999_000).servers(1_000_000).capacity(1_000_000).build())
                .get(Metric.P_LOSS);
    }

    @Benchmark
    public double erlang200PercentileAtLoad999() {
        return Solver.solve(station(0.999).service(Erlang.withMean(200, 1)).build())
                .get(Metric.WQ.percentile(95));
    }

    @Benchmark
    public double phaseTypeTenServers() {
        return Solver.solve(station(9)
                        .arrivals(Erlang.withMean(2, 1 / 9.0))
                        .service(Erlang.withMean(3, 1))
                        .servers(10)
                        .build())
                .get(Metric.WQ.percentile(95));
    }

    @Benchmark
    public double overflowOf200Trunks() {
        return Solver.solve(PaperSystems.overflow(200, 200, 2)).get(Metric.PEAKEDNESS);
    }

    private static Station.Builder station(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(1));
    }
}
