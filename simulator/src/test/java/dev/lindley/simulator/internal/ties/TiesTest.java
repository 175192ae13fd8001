package dev.lindley.simulator.internal.ties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Batch;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.simulator.kernel.internal.Timekeeping;
import java.util.List;
import org.junit.jupiter.api.Test;

class TiesTest {
    private static final Law SMOOTH = Exponential.withMean(1);
    private static final Law CONSTANT = new Deterministic(0.1);

    private static Station.Builder queue(Law gap, Law service) {
        return Station.builder().name("a").arrivals(gap).service(service);
    }

    private static Network loop(Law service) {
        return Network.open(List.of(queue(SMOOTH, service).build()), List.of(Route.of("a", "a", 0.5)));
    }

    @Test
    void modelsThatCannotTieKeepThePlainClock() {
        assertThat(List.<Model>of(
                        queue(SMOOTH, SMOOTH).batch(new Batch.Fixed(2)).build(),
                        queue(SMOOTH, CONSTANT).capacity(3).patience(CONSTANT).build(),
                        loop(SMOOTH)))
                .allMatch(model -> Ties.timekeepingFor(model) == Timekeeping.PLAIN);
    }

    @Test
    void anAtomThatCanMeetAnotherCallsForTheCompensatedClock() {
        Overflow overflow =
                new Overflow(List.of(queue(CONSTANT, SMOOTH).capacity(1).build()));
        assertThat(List.<Model>of(
                        queue(CONSTANT, SMOOTH).build(),
                        queue(SMOOTH, SMOOTH)
                                .patience(CONSTANT)
                                .batch(new Batch.Fixed(2))
                                .build(),
                        queue(SMOOTH, SMOOTH).arrivals(overflow).build(),
                        loop(CONSTANT)))
                .allMatch(model -> Ties.timekeepingFor(model) == Timekeeping.COMPENSATED);
    }
}
