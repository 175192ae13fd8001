package dev.lindley.simulator.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Exponential;
import dev.lindley.model.Law;
import dev.lindley.model.Level;
import dev.lindley.model.MarkovRenewal;
import dev.lindley.model.MarkovRenewal.Transition;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Metric;
import dev.lindley.model.Network;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Poisson;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.station.Facility;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RegimesTest {
    private static Station.Builder queue() {
        return Station.builder().arrivals(Poisson.withRate(0.5)).service(Exponential.withMean(1));
    }

    /** The load is 1/2 at the normal speed and 2 at the slow one, and the thresholds mirror each other, so L is half the room. */
    private static Station collapsing(int room) {
        return queue().capacity(room)
                .control(List.of(new Level(4, room - 4, 5)))
                .build();
    }

    private static Results brief(Simulation simulation) {
        return simulation.metrics(Metric.L).warmup(100).customers(500).run();
    }

    @Test
    void aCollapseThatNoRunMetIsNamedAndAllowedFor() {
        Results results = brief(Simulation.of(collapsing(18)));
        assertThat(results.get(Metric.L).value()).isLessThan(3);
        assertThat(results.get(Metric.L).contains(9)).isTrue();
        assertThat(results.warnings())
                .anySatisfy(warning -> assertThat(warning).contains("too little of the slow level 1"));
    }

    @Test
    void theWarmupAndTheRunAreMadeLongAgainstItsEpisodes() {
        Results results = Simulation.of(collapsing(12))
                .metrics(Metric.L)
                .confidence(0.999)
                .run();
        assertThat(results.warnings()).isEmpty();
        assertThat(results.get(Metric.L).contains(6)).isTrue();
    }

    @Test
    @Tag("slow")
    void oneThatOutlastsItsTrialLeavesTheModelUnsettled() {
        Simulation simulation = Simulation.of(collapsing(60));
        assertThat(simulation.start(0.01).unsettled().orElseThrow()).contains("the slow level 1", "still apart");
        assertThatThrownBy(simulation::observer)
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("settles too slowly");
    }

    @Test
    void aFacilityInAScenarioAndAStationInANetworkAreTriedToo() {
        Scenario scenario = run -> {
            Facility desk = Facility.of(run, collapsing(18));
            run.arrivals("calls", Poisson.withRate(0.5), () -> desk.arrive(0));
        };
        Station second = collapsing(18).toBuilder().name("b").build();
        Network network = Network.open(List.of(queue().name("a").build(), second), List.of());
        assertThat(brief(Simulation.of(scenario)).warnings())
                .anySatisfy(warning -> assertThat(warning).contains("the slow level 1,"));
        assertThat(brief(Simulation.of(network)).warnings())
                .anySatisfy(warning -> assertThat(warning).contains("the slow level 1 at 'b'"));
    }

    /** All 18 start at home, in the slow level, and the other station mirrors the arrivals of {@link #collapsing}. */
    @Test
    void aClosedNetworkThatStartsInTheCrowdIsTriedWithoutIt() {
        Station home = Station.builder()
                .name("home")
                .service(Exponential.withMean(1))
                .control(List.of(new Level(4, 14, 5)))
                .build();
        Station away =
                Station.builder().name("away").service(Exponential.withMean(2)).build();
        Network network = Network.closed(
                List.of(home, away), List.of(Route.of("home", "away", 1), Route.of("away", "home", 1)), 18);
        Results results = Simulation.of(network)
                .metrics(Metric.L.in("home"))
                .warmup(100)
                .customers(500)
                .run();
        assertThat(results.get(Metric.L.in("home")).contains(9)).isTrue();
        assertThat(results.warnings()).anySatisfy(warning -> assertThat(warning).contains("a short line at 'home'"));
    }

    @Test
    void aLineThatDrawsCustomersInIsARegime() {
        List<Double> join = new ArrayList<>(Collections.nCopies(7, 0.0625));
        join.add(1.0);
        Station station = queue().arrivals(Poisson.withRate(4))
                .capacity(15)
                .balking(new Balking(join))
                .build();
        assertThat(brief(Simulation.of(station)).warnings())
                .anySatisfy(warning -> assertThat(warning).contains("draws customers in"));
    }

    /** Spells at load 0.9 last for 9,000 customers, and calm ones for 30,000. */
    @Test
    void aSlowPhaseSetsTheCorrelationTime() {
        Arrivals spells = new MarkovianArrivals(
                List.of(List.of(-0.30001, 0.00001), List.of(0.0001, -0.9001)),
                List.of(List.of(0.3, 0.0), List.of(0.0, 0.9)));
        Results results = brief(Simulation.of(queue().arrivals(spells).build()));
        assertThat(results.warmup().correlation()).isBetween(3000.0, 20_000.0);
        assertThat(results.warnings()).anySatisfy(warning -> assertThat(warning).contains("the run is short"));
    }

    /** A rush lasts for 2,000 customers. */
    @Test
    void soDoesARareStateOfAMarkovRenewalProcess() {
        Law calm = Exponential.withMean(4);
        Law rush = Exponential.withMean(1.1);
        Arrivals process = new MarkovRenewal(List.of(
                new Transition("calm", "calm", 0.99999, calm),
                new Transition("calm", "rush", 0.00001, calm),
                new Transition("rush", "rush", 0.9995, rush),
                new Transition("rush", "calm", 0.0005, rush)));
        Results results = Simulation.of(queue().arrivals(process).build())
                .metrics(Metric.L)
                .customers(500)
                .run();
        assertThat(results.warmup().correlation()).isBetween(1000.0, 4000.0);
        assertThat(results.warmup().customers()).isGreaterThan(4000);
    }

    @Test
    void aSlowerLevelThatStillDrainsIsNoRegime() {
        Station station = queue().control(List.of(new Level(1.2, 500, 400))).build();
        Results results = brief(Simulation.of(station));
        assertThat(results.warnings()).isEmpty();
        assertThat(results.get(Metric.L).precision()).isLessThan(0.2);
    }

    @Test
    void upToAHorizonOnlyWhatCanBeReachedCounts() {
        Simulation simulation = Simulation.of(collapsing(18)).metrics(Metric.L);
        assertThat(simulation.horizon(4).run().warnings()).isEmpty();
        assertThat(simulation.horizon(2000).run().warnings())
                .singleElement()
                .asString()
                .contains("the slow level 1");
    }

    @Test
    void eachClassThatALineDrawsInHasItsOwnTrial() {
        List<Double> trap = new ArrayList<>(Collections.nCopies(7, 0.0625));
        trap.add(1.0);
        BiFunction<String, List<Double>, CustomerClass> joining = (name, join) -> new CustomerClass(
                name,
                Poisson.withRate(name.equals("b") ? 4 : 0.01),
                Exponential.withMean(1),
                Batch.single(),
                null,
                new Balking(join));
        Station station = Station.builder()
                .capacity(15)
                .classes(List.of(joining.apply("a", List.of(0.5, 0.6, 0.1)), joining.apply("b", trap)))
                .build();
        assertThat(brief(Simulation.of(station)).warnings())
                .anySatisfy(warning -> assertThat(warning).contains("draws class 'b' in"));
    }
}
