package dev.lindley.simulator.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Deterministic;
import dev.lindley.model.Empirical;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.recursion.Recursion;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.run.internal.EventEngine;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import umontreal.ssj.probdist.ExponentialDist;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Simulator;

class EnginesTest {
    private static final int CUSTOMERS = 5000;

    private static RandomStream stream(Generator generator, String name) {
        return generator.stream(7, 0, name);
    }

    private static Station queue(double load, int servers, Law service) {
        return Station.builder()
                .arrivals(Poisson.withRate(load * Math.min(servers, 300) / service.mean()))
                .service(service)
                .servers(servers)
                .build();
    }

    @Test
    void aPlainStationGetsTheRecursionAndAnyOtherTheKernel() {
        Station plain = queue(0.5, 2, Exponential.withMean(1));
        assertThat(engine(plain)).isInstanceOf(Recursion.class);
        assertThat(engine(plain.toBuilder().capacity(9).build())).isInstanceOf(EventEngine.class);
    }

    private static Engine engine(Model model) {
        return Engines.of(model, Runs.STREAMS, Runs.MEANS, Monitor.NONE, null);
    }

    @Property(seed = "2", tries = 60)
    void theRecursionGivesTheKernelsTraceAndStatistics(
            @ForAll @IntRange(min = 0, max = 40) int size,
            @ForAll @DoubleRange(min = 0.1, max = 1.1) double load,
            @ForAll @IntRange(max = 2) int law,
            @ForAll boolean byTime,
            @ForAll boolean brief) {
        Station station = queue(
                load,
                size == 0 ? Station.UNLIMITED : size,
                List.<Law>of(Exponential.withMean(1), new Deterministic(2), new Empirical(List.of(0.0, 1.0, 9.0)))
                        .get(law));
        Needs needs =
                Needs.of(brief ? List.of(Metric.L, Metric.WQ, Metric.THROUGHPUT) : Metrics.defaults(station), 0.01);
        double horizon = byTime ? CUSTOMERS / station.arrivals().meanRate().orElseThrow() : Double.POSITIVE_INFINITY;
        List<double[]> fast = new ArrayList<>();
        List<double[]> events = new ArrayList<>();
        Summary recursion = measure(
                Recursion.of(
                                station,
                                name -> stream(Generator.XOSHIRO, name),
                                needs,
                                (a, s, e, o) -> fast.add(new double[] {a, s, e}))
                        .orElseThrow(),
                horizon);
        Summary kernel = measure(
                Engines.onKernel(
                        station,
                        name -> stream(Generator.XOSHIRO, name),
                        needs,
                        Monitor.NONE,
                        (a, s, e, o) -> events.add(new double[] {a, s, e})),
                horizon);
        assertThat(fast).hasSameSizeAs(events);
        assertThat(IntStream.range(0, fast.size())
                        .filter(i -> !Arrays.equals(fast.get(i), events.get(i)))
                        .count())
                .isZero();
        for (Metric metric : needs.means()) {
            assertThat(recursion.samples().get(metric).mean())
                    .as(metric.name())
                    .isCloseTo(kernel.samples().get(metric).mean(), within(1e-7));
        }
    }

    private static Summary measure(Engine engine, double horizon) {
        engine.advance(100, Double.POSITIVE_INFINITY);
        engine.startMeasuring();
        engine.advance(Double.isFinite(horizon) ? Long.MAX_VALUE : CUSTOMERS, horizon);
        return engine.flush().plus(engine.drain(true));
    }

    /** M/M/3/6 written on SSJ's own event list, from the same streams. */
    @Test
    void theKernelGivesTheTraceOfAModelOnSsj() {
        Simulator ssj = new Simulator();
        RandomStream gaps = stream(Generator.MRG32K3A, "arrivals");
        RandomStream services = stream(Generator.MRG32K3A, "service");
        double[] ends = new double[CUSTOMERS];
        double[] work = new double[CUSTOMERS];
        Deque<Integer> line = new ArrayDeque<>();
        int[] busy = {0};
        class Departure extends umontreal.ssj.simevents.Event {
            Departure(int customer) {
                super(ssj);
                ends[customer] = ssj.time() + work[customer];
                schedule(work[customer]);
            }

            @Override
            public void actions() {
                if (line.isEmpty()) {
                    busy[0]--;
                } else {
                    assertThat(new Departure(line.remove()).time()).isGreaterThan(ssj.time());
                }
            }
        }
        ssj.init();
        new umontreal.ssj.simevents.Event(ssj) {
            private int customer;

            @Override
            public void actions() {
                work[customer] = ExponentialDist.inverseF(1, services.nextDouble());
                ends[customer] = ssj.time();
                if (busy[0] < 3) {
                    busy[0]++;
                    assertThat(new Departure(customer).time()).isGreaterThan(ssj.time());
                } else if (line.size() < 3) {
                    line.add(customer);
                }
                if (++customer < CUSTOMERS) {
                    schedule(ExponentialDist.inverseF(2.7, gaps.nextDouble()));
                }
            }
        }.schedule(ExponentialDist.inverseF(2.7, gaps.nextDouble()));
        ssj.start();

        DoubleStream.Builder ours = DoubleStream.builder();
        Simulation.of(queue(0.9, 3, Exponential.withMean(1)).toBuilder()
                        .capacity(6)
                        .build())
                .generator(Generator.MRG32K3A)
                .seed(7)
                .warmup(0)
                .customers(CUSTOMERS)
                .trace(i -> (a, s, end, o) -> ours.add(end))
                .run();
        assertThat(ours.build().toArray()).containsExactly(ends, within(1e-9));
    }
}
