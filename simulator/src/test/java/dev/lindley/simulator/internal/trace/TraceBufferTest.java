package dev.lindley.simulator.internal.trace;

import static dev.lindley.simulator.internal.Runs.regular;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Discipline;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.assembly.Engines;
import dev.lindley.simulator.internal.parts.ServiceCentre;
import dev.lindley.simulator.internal.parts.Source;
import dev.lindley.simulator.internal.parts.StationListener;
import dev.lindley.simulator.internal.parts.StreamNames;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceBufferTest {
    private static final Station STACK =
            regular(1, 2.5).discipline(Discipline.Standard.LCFS).capacity(3).build();

    @Test
    void rowsComeInOrderOfArrivalHoweverCustomersLeave() {
        assertThat(Runs.onKernel(STACK, 3).ends()).containsExactly(3.5, 8.5, 6);
    }

    @Test
    void itHasTheWarmUpButNobodyWhoCameAfterTheWindow() {
        List<Double> arrivals = new ArrayList<>();
        Station station = STACK.toBuilder().discipline(Discipline.Standard.FCFS).build();
        Engine engine = Engines.of(
                station,
                Runs.STREAMS,
                Runs.MEANS,
                Monitor.NONE,
                (arrival, start, end, outcome) -> arrivals.add(arrival));
        engine.advance(2, Runs.FOR_EVER);
        engine.startMeasuring();
        engine.advance(3, Runs.FOR_EVER);
        engine.drain(true);
        assertThat(engine.customers()).isGreaterThan(3);
        assertThat(arrivals).containsExactly(1.0, 2.0, 3.0);
    }

    /** The first customer stays, so the rows of the nine who are refused after it are held back. */
    @Test
    void rowsThatAreHeldBackCountTowardsTheLimitOnCustomers() {
        Station blocked = regular(1, 10).capacity(1).build();
        List<Long> held = new ArrayList<>();
        Runs.of(
                run -> {
                    StationListener tap = new TraceBuffer(run, (arrival, start, end, outcome) -> {})
                            .tap(blocked, "", StationListener.NONE);
                    Source.startAll(
                            run, new ServiceCentre(run, blocked, StreamNames.LONE_STATION, tap), classIndex -> null);
                    run.schedule(10.5, () -> held.add(run.state().limit().held()));
                    run.schedule(11.5, () -> held.add(run.state().limit().held()));
                },
                12);
        assertThat(held).containsExactly(10L, 1L);
    }
}
