package dev.lindley.simulator.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Batch;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Renewal;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.Runs.Seen;
import dev.lindley.simulator.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FacilityTest {
    private static Station.Builder serving(String name, double time) {
        return Station.builder().name(name).service(new Deterministic(time));
    }

    private static void feed(Run run, Facility facility, double gap) {
        run.arrivals("arrivals", new Renewal(new Deterministic(gap)), () -> facility.arrive(0));
    }

    @Test
    void listenersHearOfEveryoneWhoLeaves() {
        List<String> exits = new ArrayList<>();
        Runs.of(
                run -> {
                    Facility desk =
                            Facility.of(run, serving("desk", 2.5).capacity(2).build());
                    desk.onExit(c -> exits.add(c.outcome().name() + " " + c.arrival() + " " + c.waited() + " "
                            + c.work() + " " + c.classIndex()));
                    feed(run, desk, 1);
                },
                3);
        assertThat(exits).containsExactly("REFUSED 3.0 0.0 2.5 0", "SERVED 1.0 0.0 2.5 0", "SERVED 2.0 1.5 2.5 0");
    }

    @Test
    void aCustomerSentOnFromAnExitComesAfterTheDeparturesOfItsInstant() {
        Seen seen = Runs.of(
                run -> {
                    Facility first = Facility.of(
                            run, serving("a", 0.3).servers(Station.UNLIMITED).build());
                    Facility second =
                            Facility.of(run, serving("b", 0.1).capacity(1).build());
                    first.onExit(customer -> second.arrive(0));
                    feed(run, first, 0.1);
                },
                100);
        assertThat(seen.mean("b.p_loss")).isZero();
    }

    /** A rule such as "join the shorter line" must see its own earlier choices of the same instant. */
    @Test
    void thoseWhoWereSentCountAsPresentAtOnce() {
        List<Integer> present = new ArrayList<>();
        Runs.of(
                run -> {
                    Facility first = Facility.of(run, serving("a", 1).servers(3).build());
                    Facility second = Facility.of(run, serving("b", 1).build());
                    first.onExit(customer -> {
                        second.arrive(0);
                        present.add(second.present());
                    });
                    for (int i = 0; i < 3; i++) {
                        first.arrive(0);
                    }
                },
                9);
        assertThat(present).containsExactly(1, 2, 3);
    }

    @Test
    void theStationsOwnSourceHasNoEffect() {
        Station.Builder plain = serving("desk", 2.5).capacity(2);
        Map<Metric, Double> expected = means(plain.build());
        plain.arrivals(Poisson.withRate(9));
        assertThat(means(plain.population(1).build())).isEqualTo(expected);
        assertThat(means(plain.population(Station.UNLIMITED)
                        .batch(new Batch.Fixed(3))
                        .build()))
                .isEqualTo(expected);
        assertThat(expected.get(Metric.LQ.in("desk"))).isPositive();
    }

    private static Map<Metric, Double> means(Station station) {
        return Runs.of(run -> feed(run, Facility.of(run, station), 1), 50).summary().samples().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().mean()));
    }

    @Test
    void aClassThatTheStationLacksIsRefused() {
        assertThatThrownBy(() -> Runs.of(
                        run -> Facility.of(run, serving("desk", 1).build()).arrive(1), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("classIndex");
    }
}
