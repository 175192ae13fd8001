package dev.lindley.simulator.internal.parts;

import static dev.lindley.model.Outcome.ABANDONED;
import static dev.lindley.model.Outcome.BALKED;
import static dev.lindley.model.Outcome.REFUSED;
import static dev.lindley.model.Outcome.SERVED;
import static dev.lindley.simulator.internal.Runs.regular;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Balking;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.Runs.Row;
import java.util.List;
import org.junit.jupiter.api.Test;

class ServiceCentreTest {
    @Test
    void aFullStationRefusesBeforeAnyoneCanBalk() {
        Station.Builder slow = regular(1, 10).balking(new Balking(List.of(1.0, 0.0)));
        assertThat(Runs.onKernel(slow.capacity(3).build(), 3).outcomes()).containsExactly(SERVED, SERVED, BALKED);
        assertThat(Runs.onKernel(slow.capacity(2).build(), 3).outcomes()).containsExactly(SERVED, SERVED, REFUSED);
    }

    @Test
    void patienceBoundsOnlyTheWait() {
        assertThat(Runs.onKernel(regular(2, 5).patience(new Deterministic(2)).build(), 3)
                        .rows())
                .containsExactly(
                        new Row(1, "", "", 2, 2, 7, SERVED),
                        new Row(2, "", "", 4, Double.NaN, 6, ABANDONED),
                        new Row(3, "", "", 6, 7, 12, SERVED));
    }

    /** The low customer starts at 3, gives way from 4 to 6, and has then 1 left. */
    @Test
    void aPreemptedCustomerResumesAndItsInterruptionIsAWait() {
        Station station = Station.builder()
                .classes(List.of(regular("high", 4, 2), regular("low", 3, 2)))
                .discipline(Discipline.Standard.PREEMPTIVE)
                .build();
        Runs.Seen seen = Runs.onKernel(station, 2);
        assertThat(seen.rows())
                .containsExactly(new Row(1, "", "low", 3, 3, 7, SERVED), new Row(2, "", "high", 4, 4, 6, SERVED));
        assertThat(seen.mean("low.Wq")).isEqualTo(2);
    }
}
