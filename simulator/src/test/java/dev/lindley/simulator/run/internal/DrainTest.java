package dev.lindley.simulator.run.internal;

import static dev.lindley.simulator.internal.Runs.regular;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Discipline;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.assembly.Engines;
import dev.lindley.simulator.run.Monitor;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DrainTest {
    private static Engine drained(Station station) {
        Engine engine = Engines.onKernel(station, Runs.STREAMS, Runs.MEANS, Monitor.NONE, null);
        engine.startMeasuring();
        engine.advance(100, Runs.FOR_EVER);
        engine.drain(true);
        return engine;
    }

    /** The high class keeps the server to itself. */
    private static Station.Builder starving() {
        return Station.builder()
                .classes(List.of(regular("high", 1, 1), regular("low", 1, 1)))
                .discipline(Discipline.Standard.PRIORITY);
    }

    @Test
    void itEndsWhenTheLastMeasuredCustomerLeaves() {
        assertThat(drained(regular(1, 2.5).servers(3).build()).now()).isEqualTo(102.5);
    }

    /** One more is present for each unit of time, and 100,000 more are allowed. */
    @Test
    void itGivesUpSoonOnALineThatSwells() {
        assertThat(drained(starving().build()).now()).isBetween(100_000.0, 102_000.0);
    }

    /** Each unit of time has three events, and five million may pass without an exit. */
    @Tag("slow")
    @Test
    void itGivesUpOnCustomersWhoNeverLeave() {
        assertThat(drained(starving().capacity(10).build()).now()).isBetween(5e6 / 3, 5.1e6 / 3);
    }
}
