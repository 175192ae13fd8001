package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Metric;
import dev.lindley.model.Station;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplicationTest {
    /** A customer arrives at each whole time, and stays for half a unit. */
    private static Replication of(long warmup, long customers, double horizon, int batches) {
        Subject clockwork = new Subject.OfModel(Station.builder()
                .arrivals(new Deterministic(1))
                .service(new Deterministic(0.5))
                .build());
        List<Metric> metrics = List.of(Metric.W);
        Setup setup = new Setup(
                clockwork,
                new Streams(Generator.XOSHIRO, 1),
                metrics,
                Needs.of(metrics, 1),
                Warmup.given(warmup),
                false);
        return new Replication(setup, customers, horizon, batches);
    }

    @Test
    void theWindowAfterTheWarmupIsCutIntoEqualBatches() {
        assertThat(of(10, 100, Double.POSITIVE_INFINITY, 4).run(0, Monitor.NONE, null))
                .extracting(Summary::customers)
                .containsExactly(25L, 25L, 25L, 25L);
        assertThat(of(10, 1, 31, 2).run(0, Monitor.NONE, null))
                .extracting(Summary::time)
                .containsExactly(10.5, 10.5);
    }

    @Test
    void aWarmupBeyondTheHorizonIsRefused() {
        assertThatThrownBy(() -> of(10, 1, 5, 1).run(0, Monitor.NONE, null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("beyond the horizon");
    }
}
