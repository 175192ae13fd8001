package dev.lindley.benchmarks;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Time per measured customer. Lindley takes the default path, so its pilot runs and warm-ups count against it. */
@State(Scope.Benchmark)
public class SimulatorBenchmark {
    private static final int SSJ_CUSTOMERS = 2_000_000;
    private static final int CUSTOMERS = 64_000_000;

    @Param
    public Load load = Load.MM1;

    @Benchmark
    @OperationsPerInvocation(SSJ_CUSTOMERS)
    public double ssj() {
        return new SsjQueue(load, false).run(SSJ_CUSTOMERS);
    }

    @Benchmark
    @OperationsPerInvocation(SSJ_CUSTOMERS)
    public double ssjTuned() {
        return new SsjQueue(load, true).run(SSJ_CUSTOMERS);
    }

    @Benchmark
    @OperationsPerInvocation(CUSTOMERS)
    public Interval twoMetrics() {
        return simulation(1).metrics(Metric.L, Metric.WQ).run().get(Metric.L);
    }

    @Benchmark
    @OperationsPerInvocation(CUSTOMERS)
    public Interval twoMetricsTwoThreads() {
        return simulation(2).metrics(Metric.L, Metric.WQ).run().get(Metric.L);
    }

    @Benchmark
    @OperationsPerInvocation(CUSTOMERS)
    public Interval allMetrics() {
        return simulation(1).run().get(Metric.L);
    }

    /** A capacity that is never reached sends the same queue through the event kernel. */
    @Benchmark
    @OperationsPerInvocation(CUSTOMERS / 8)
    public Interval eventKernel() {
        Station station = load.station().toBuilder()
                .servers(Math.min(load.servers, 1_000_000))
                .capacity(1_000_000)
                .build();
        return Simulation.of(station)
                .workers(Workers.threads(1))
                .warmup(0)
                .replications(8)
                .customers(CUSTOMERS / 64)
                .metrics(Metric.L, Metric.WQ)
                .run()
                .get(Metric.L);
    }

    private Simulation simulation(int threads) {
        return Simulation.of(load.station()).workers(Workers.threads(threads)).customers(CUSTOMERS / 16);
    }
}
