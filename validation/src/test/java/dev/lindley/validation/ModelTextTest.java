package dev.lindley.validation;

import static dev.lindley.validation.Queues.queue;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Erlang;
import dev.lindley.model.Level;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Network;
import dev.lindley.model.Poisson;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelTextTest {
    @Test
    void aStationHasItsNameItsNotationAndItsLaws() {
        assertThat(ModelText.of(queue(0.8)
                        .name("desk")
                        .service(Erlang.withMean(3, 2))
                        .servers(2)
                        .capacity(9)
                        .control(List.of(new Level(1, 5, 2)))
                        .build()))
                .isEqualTo(
                        "'desk', M/E3/2/9 with Poisson arrivals at rate 0.8, service Erlang-3 with mean 2, room for 9, "
                                + "mean service 1 from above 5 present until below 2");
    }

    @Test
    void classesAndNetworksAreSpeltOut() {
        Station back =
                Station.builder().name("back").service(new Deterministic(1)).build();
        assertThat(ModelText.of(Network.open(
                        List.of(queue(0.5).name("front").build(), back), List.of(Route.of("front", "back", 0.5)))))
                .startsWith("an open network with 2 stations: 'front', M/M/1")
                .endsWith("'back', 1 server with service constant at 1; routes front to back with probability 0.5");
        assertThat(ModelText.of(Station.builder()
                        .classes(List.of(
                                CustomerClass.of("a", Poisson.withRate(0.1), new Lognormal(1, 2)),
                                CustomerClass.of("b", Poisson.withRate(0.2), new Deterministic(1))))
                        .discipline(Discipline.Standard.PRIORITY)
                        .build()))
                .contains(
                        "class 'a' (Poisson arrivals at rate 0.1, service lognormal of cv 2 with mean 1)",
                        "priorities");
    }
}
