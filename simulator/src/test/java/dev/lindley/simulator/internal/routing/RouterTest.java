package dev.lindley.simulator.internal.routing;

import static dev.lindley.simulator.internal.Runs.regular;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Deterministic;
import dev.lindley.model.Metric;
import dev.lindley.model.Network;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.Runs.Row;
import dev.lindley.simulator.internal.Runs.Seen;
import dev.lindley.simulator.internal.assembly.Engines;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import java.util.List;
import org.junit.jupiter.api.Test;

class RouterTest {
    private static Station.Builder serving(String name, double time) {
        return Station.builder().name(name).service(new Deterministic(time));
    }

    /** Those who reach b at 2, 3 and 4 end at 4.5 and 7, and the last is lost. */
    @Test
    void aPassageSumsItsVisitsAndALossEndsIt() {
        Network line = Network.open(
                List.of(
                        regular(1, 1).name("a").build(),
                        serving("b", 2.5).capacity(2).build()),
                List.of(Route.of("a", "b", 1)));
        Seen seen = Runs.onKernel(line, 3);
        assertThat(seen.mean(Metric.P_LOSS)).isEqualTo(1 / 3.0);
        assertThat(seen.mean(Metric.W)).isEqualTo((3.5 + 5) / 2);
        assertThat(seen.mean(Metric.WQ)).isEqualTo(1.5 / 2);
        assertThat(seen.rows().stream().filter(row -> row.station().equals("b")).map(Row::customer))
                .containsExactly(1L, 2L, 3L);
    }

    @Test
    void routesAreTakenWithTheirProbabilities() {
        Network fork = Network.open(
                List.of(
                        regular(1, 0.5).name("a").build(),
                        serving("b", 0.5).build(),
                        serving("c", 0.5).build()),
                List.of(Route.of("a", "b", 0.5), Route.of("a", "c", 0.2)));
        Seen seen = Runs.onKernel(fork, 10_000);
        // Five standard deviations of the binomial shares.
        assertThat(seen.mean("b.arrival_rate")).isCloseTo(0.5, within(0.025));
        assertThat(seen.mean("c.arrival_rate")).isCloseTo(0.2, within(0.02));
    }

    /** The slower station is always busy, so two customers take twice its service time for a cycle. */
    @Test
    void aClosedNetworksPassageIsOneCycle() {
        Network cycle = Network.closed(
                List.of(serving("a", 3).build(), serving("b", 1).build()),
                List.of(Route.of("a", "b", 1), Route.of("b", "a", 1)),
                2);
        Engine engine = Engines.of(cycle, Runs.STREAMS, Runs.MEANS, Monitor.NONE, null);
        engine.advance(10, Runs.FOR_EVER);
        Seen seen = new Seen(List.of(), Runs.measure(engine, 20, Runs.FOR_EVER));
        assertThat(seen.mean(Metric.W)).isEqualTo(6);
        assertThat(seen.mean(Metric.L)).isEqualTo(2);
    }
}
