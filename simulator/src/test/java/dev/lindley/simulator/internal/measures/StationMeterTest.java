package dev.lindley.simulator.internal.measures;

import static dev.lindley.simulator.internal.Runs.regular;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.Runs.Seen;
import dev.lindley.simulator.internal.assembly.Engines;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.statistics.Needs;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class StationMeterTest {
    private static void assertMeans(Seen seen, Map<String, Double> expected) {
        expected.forEach(
                (metric, value) -> assertThat(seen.mean(metric)).as(metric).isCloseTo(value, within(1e-12)));
    }

    /** Arrivals at 1 to 4 are served from 1, 3.5 and 6, but for the third, which finds the station full. */
    @Test
    void aStationsMetricsFollowFromItsPath() {
        Seen seen = Runs.until(regular(1, 2.5).capacity(2).build(), 4);
        assertMeans(
                seen,
                Map.of(
                        "L",
                        4.5 / 4,
                        "Lq",
                        1.5 / 4,
                        "utilization",
                        3 / 4.0,
                        "p_empty",
                        1 / 4.0,
                        "p_full",
                        1.5 / 4,
                        "L_arrival",
                        1.0,
                        "throughput",
                        1 / 4.0,
                        "arrival_rate",
                        1.0));
        assertMeans(
                seen,
                Map.of("p_loss", 1 / 4.0, "p_wait", 2 / 3.0, "Wq", 3.5 / 3, "W", 11 / 3.0, "Wq_delayed", 3.5 / 2));
    }

    /** Class a is served from 4 to 6, and b waits for that from 5 and is served until 7. */
    @Test
    void eachClassHasItsOwn() {
        Seen seen = Runs.until(
                Station.builder()
                        .classes(List.of(regular("a", 4, 2), regular("b", 5, 1)))
                        .build(),
                7.5);
        assertMeans(
                seen,
                Map.of(
                        "a.L",
                        2 / 7.5,
                        "a.Lq",
                        0.0,
                        "a.utilization",
                        2 / 7.5,
                        "b.Lq",
                        1 / 7.5,
                        "b.W",
                        2.0,
                        "b.p_empty",
                        5.5 / 7.5,
                        "b.throughput",
                        1 / 7.5));
    }

    @Test
    void aClockTooCoarseForTheServicesIsRefused() {
        assertThatThrownBy(() -> Runs.onKernel(regular(1e12, 1).build(), 2))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("too coarse");
    }

    @Test
    void classesAreMeasuredOnlyIfOneOfThemIsWanted() {
        Station station = Station.builder()
                .classes(List.of(regular("a", 4, 2), regular("b", 5, 1)))
                .build();
        Function<Metric, Set<Metric>> measuredFor =
                wanted -> Engines.onKernel(station, Runs.STREAMS, Needs.of(List.of(wanted), 1), Monitor.NONE, null)
                        .flush()
                        .samples()
                        .keySet();
        assertThat(measuredFor.apply(Metric.W))
                .contains(Metric.W)
                .allMatch(metric -> metric.scope().isEmpty());
        assertThat(measuredFor.apply(Metric.WQ_DELAYED.in("b").sd())).contains(Metric.WQ_DELAYED.in("b"));
    }
}
