package dev.lindley.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Deterministic;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.Network;
import dev.lindley.model.Overflow;
import dev.lindley.model.Pareto;
import dev.lindley.model.Poisson;
import dev.lindley.model.Queues;
import dev.lindley.model.Station;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelsTest {
    @Test
    void findsPrimaryGroupsAtEveryStationAndRemove() {
        Station first = Queues.withRate(2).name("first").capacity(1).build();
        Station second = Queues.inner("second")
                .arrivals(new Overflow(List.of(first)))
                .capacity(1)
                .build();
        Station last =
                Queues.inner("last").arrivals(new Overflow(List.of(second))).build();
        Station other = Queues.withRate(0.1).name("other").build();
        Network network = Network.open(List.of(other, last), List.of());

        assertThat(Models.stations(last)).containsExactly(last);
        assertThat(Models.primaryGroups(network)).containsExactly(second);
        assertThat(Models.withPrimaryGroups(network)).containsExactly(other, last, second, first);
    }

    @Test
    void givesTheLawOfEveryTransition() {
        Law quick = new Deterministic(1);
        Law slow = new Pareto(3, 5);
        MarkovRenewal alternating = new MarkovRenewal(List.of(
                new MarkovRenewal.Transition("a", "b", 1, quick), new MarkovRenewal.Transition("b", "a", 1, slow)));
        assertThat(Models.gapLaws(alternating)).containsExactly(quick, slow);
        assertThat(Models.gapLaws(Poisson.withRate(2))).containsExactly(Exponential.withMean(0.5));
    }
}
