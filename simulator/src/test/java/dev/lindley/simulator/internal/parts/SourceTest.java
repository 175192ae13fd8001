package dev.lindley.simulator.internal.parts;

import static dev.lindley.simulator.internal.Runs.regular;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Batch;
import dev.lindley.model.Deterministic;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Overflow;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.Runs.Row;
import dev.lindley.simulator.run.internal.CustomerLimit;
import java.util.List;
import org.junit.jupiter.api.Test;

class SourceTest {
    private static List<Double> arrivals(Station station, double horizon) {
        return Runs.until(station, horizon).rows().stream().map(Row::arrival).toList();
    }

    @Test
    void aBatchComesAtOneInstant() {
        assertThat(arrivals(regular(3, 1).batch(new Batch.Fixed(2)).build(), 7)).containsExactly(3.0, 3.0, 6.0, 6.0);
    }

    @Test
    void aMemberOfAPopulationIdlesOnlyOnceItHasLeft() {
        assertThat(arrivals(regular(3, 2).population(2).build(), 14)).containsExactly(3.0, 3.0, 8.0, 10.0, 13.0);
    }

    @Test
    void anOverflowBringsWhomThePrimaryGroupsRefuse() {
        Overflow overflow = new Overflow(List.of(
                regular(2, 3).capacity(1).build(), regular(5, 99).capacity(1).build()));
        Station secondary = Station.builder()
                .arrivals(overflow)
                .service(new Deterministic(1))
                .build();
        assertThat(arrivals(secondary, 12)).containsExactly(4.0, 8.0, 10.0, 12.0);
    }

    @Test
    void aPopulationBeyondTheLimitIsRefused() {
        Station crowd = regular(1, 1).population(CustomerLimit.MOST + 1).build();
        assertThatThrownBy(() -> arrivals(crowd, 1))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("population");
    }
}
