package dev.lindley.benchmarks;

import dev.lindley.model.Exponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Network;
import dev.lindley.model.Poisson;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Workers;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Time per visit in a ring of stations at load 0.8, each with its own arrivals, so that pending events grow with the ring. */
@State(Scope.Benchmark)
public class NetworkBenchmark {
    private static final int VISITS = 10_000_000;

    @Param({"10", "1000"})
    public int stations;

    private Network ring = ring(2);

    @Setup
    public void build() {
        ring = ring(stations);
    }

    @Benchmark
    @OperationsPerInvocation(VISITS)
    public Interval visit() {
        return Simulation.of(ring)
                .workers(Workers.threads(1))
                .horizon(VISITS / 0.8 / stations / 2)
                .replications(2)
                .metrics(Metric.L, Metric.W)
                .run()
                .get(Metric.L);
    }

    private static Network ring(int size) {
        return Network.open(
                IntStream.range(0, size)
                        .mapToObj(i -> Station.builder()
                                .name("s" + i)
                                .arrivals(Poisson.withRate(0.4))
                                .service(Exponential.withMean(1))
                                .build())
                        .toList(),
                IntStream.range(0, size)
                        .mapToObj(i -> Route.of("s" + i, "s" + (i + 1) % size, 0.5))
                        .toList());
    }
}
