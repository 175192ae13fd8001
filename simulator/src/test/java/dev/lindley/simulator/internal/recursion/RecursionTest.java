package dev.lindley.simulator.internal.recursion;

import static dev.lindley.simulator.internal.Runs.oneOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Batch;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.Runs.Seen;
import dev.lindley.simulator.internal.assembly.Engines;
import dev.lindley.simulator.run.Monitor;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RecursionTest {
    private static Station.Builder queue() {
        return Station.builder().arrivals(Poisson.withRate(0.5)).service(Exponential.withMean(1));
    }

    private static boolean applies(Station.Builder station) {
        return Recursion.of(station.build(), Runs.STREAMS, Runs.MEANS, null).isPresent();
    }

    @Test
    void itTakesOnlyTheFeaturesThatItCovers() {
        assertThat(applies(queue().servers(3))).isTrue();
        assertThat(applies(queue().servers(Station.UNLIMITED).patience(new Deterministic(1))))
                .isTrue();
        assertThat(List.of(
                        queue().capacity(9),
                        queue().population(9),
                        queue().batch(new Batch.Fixed(2)),
                        queue().patience(new Deterministic(1)),
                        queue().discipline(Discipline.Standard.LCFS),
                        queue().control(List.of(new Level(0.5, 2, 1))),
                        queue().servers(ServerTournament.MOST_SERVERS + 1)))
                .noneMatch(RecursionTest::applies);
    }

    @Test
    void itLeavesTiesThatItCannotKeepExactToTheKernel() {
        assertThat(applies(queue().arrivals(oneOf(0.1, 1, 2)))).isTrue();
        assertThat(applies(queue().arrivals(oneOf(0.1, 1, 2)).service(new Deterministic(1 / 7.0))))
                .isTrue();
        assertThat(applies(queue().arrivals(oneOf(1, 1, Math.sqrt(2), Math.PI))))
                .isFalse();
    }

    /** Gaps and services of no length are among them, and the horizon falls on a tick. */
    @Property(seed = "6", tries = 40)
    void itBreaksTiesAsTheKernelDoes(
            @ForAll @IntRange(max = 4) int size,
            @ForAll @DoubleRange(min = 0.01, max = 9) double unit,
            @ForAll boolean byTime) {
        Station station = Station.builder()
                .arrivals(oneOf(unit, 0, 1, 2, 5))
                .service(oneOf(unit, 0, 1, 1 + 3 * size))
                .servers(size == 0 ? Station.UNLIMITED : size)
                .build();
        long customers = byTime ? Long.MAX_VALUE : 1500;
        double horizon = byTime ? 3000 * unit : Runs.FOR_EVER;
        Seen recursion = Runs.watch(
                sink -> Recursion.of(station, Runs.STREAMS, Runs.MEANS, sink).orElseThrow(), customers, horizon);
        Seen kernel = Runs.watch(
                sink -> Engines.onKernel(station, Runs.STREAMS, Runs.MEANS, Monitor.NONE, sink), customers, horizon);
        assertThat(recursion.ends()).containsExactly(kernel.ends(), within(1e-10));
        for (Metric metric :
                List.of(Metric.L, Metric.L_ARRIVAL, Metric.P_WAIT, Metric.P_EMPTY, Metric.W, Metric.THROUGHPUT)) {
            assertThat(recursion.mean(metric)).as(metric.name()).isCloseTo(kernel.mean(metric), within(1e-9));
        }
    }
}
