package dev.lindley.simulator.internal.playback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Station;
import dev.lindley.simulator.random.Generator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlaybackTest {
    private static final Law ANY = new Exponential(1);

    private static List<String> exits(Station.Builder station, Playback.Job... jobs) {
        Iterator<Playback.Job> each = List.of(jobs).iterator();
        List<String> exits = new ArrayList<>();
        Playback.run(
                station.build(),
                () -> each.hasNext() ? each.next() : null,
                name -> Generator.XOSHIRO.stream(1, 0, name),
                visit -> exits.add(visit.ticket() + " " + visit.outcome() + " at " + visit.end()));
        return exits;
    }

    @Test
    void eachCustomerHasItsOwnWorkAndPatienceAlsoWhenTheyComeTogether() {
        assertThat(exits(
                        Station.builder().service(ANY).patience(ANY).capacity(3),
                        new Playback.Job(0, 4, 1, 0),
                        new Playback.Job(0, 9, 2, 0),
                        new Playback.Job(0, 1, Double.POSITIVE_INFINITY, 0),
                        new Playback.Job(1, 1, 1, 0),
                        new Playback.Job(5, 2, 1, 0)))
                .containsExactly(
                        "3 REFUSED at 1.0",
                        "1 ABANDONED at 2.0",
                        "0 SERVED at 4.0",
                        "2 SERVED at 5.0",
                        "4 SERVED at 7.0");
    }

    @Test
    void theStationsOrderHolds() {
        Station.Builder priority = Station.builder()
                .classes(List.of(CustomerClass.of("high", null, ANY), CustomerClass.of("low", null, ANY)))
                .discipline(Discipline.Standard.PRIORITY);
        assertThat(exits(
                        priority,
                        new Playback.Job(0, 3, 0, 1),
                        new Playback.Job(1, 2, 0, 1),
                        new Playback.Job(2, 1, 0, 0)))
                .containsExactly("0 SERVED at 3.0", "2 SERVED at 4.0", "1 SERVED at 6.0");
    }
}
