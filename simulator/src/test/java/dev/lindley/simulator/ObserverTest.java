package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Exponential;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ObserverTest {
    private static final Observer OBSERVER = Simulation.of(Station.builder()
                    .arrivals(Poisson.withRate(0.5))
                    .service(Exponential.withMean(1))
                    .build())
            .observer();

    @Test
    void anObservationEndsAsAskedAndDependsOnItsIndexAlone() {
        Trace counted = OBSERVER.untilArrival(3, 20);
        assertThat(counted.arrivals()).isEqualTo(20);
        assertThat(OBSERVER.untilArrival(3, 20).until())
                .isEqualTo(counted.until())
                .isNotEqualTo(OBSERVER.untilArrival(4, 20).until());
        Trace timed = OBSERVER.forTime(3, 7);
        assertThat(timed.until() - timed.from()).isCloseTo(7, within(1e-9));
    }

    /** The number in M/M/1 at a load of 0.5 has mean 1 and variance 2. */
    @Test
    void itBeginsInSteadyState() {
        double present = IntStream.range(0, 2000)
                .map(i -> OBSERVER.forTime(i, 1).initial())
                .average()
                .orElseThrow();
        assertThat(present).isCloseTo(1, within(4 * Math.sqrt(2.0 / 2000)));
    }
}
