package dev.lindley.simulator.run.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.station.Facility;
import org.junit.jupiter.api.Test;

class StatisticNamesTest {
    private static Facility desk(Run run, String name) {
        return Facility.of(
                run,
                Station.builder().name(name).service(Exponential.withMean(1)).build());
    }

    private static Facility tandem(Run run, String first, String second) {
        Facility front = desk(run, first);
        Facility back = desk(run, second);
        run.arrivals("arrivals", Poisson.withRate(0.5), () -> front.arrive(0));
        front.onExit(customer -> back.arrive(0));
        return back;
    }

    private static Simulation brief(Scenario scenario) {
        return Simulation.of(scenario).warmup(100).customers(1000);
    }

    private static void assertRefused(Simulation simulation, String words) {
        assertThatThrownBy(simulation::run)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void twoFacilitiesOfOneNameAreRefused() {
        assertRefused(brief(run -> tandem(run, "desk", "desk")), "two facilities");
    }

    @Test
    void soIsAStatisticNamedLikeAFacilitysMetricInEitherOrder() {
        assertRefused(
                brief(run -> {
                    run.tally("back.W");
                    tandem(run, "front", "back");
                }),
                "back.W");
        assertRefused(
                brief(run -> {
                    tandem(run, "", "back");
                    run.rate("throughput");
                }),
                "throughput");
    }

    @Test
    void unnamedFacilitiesRunAsLongAsNobodyAsksWhichIsMeant() {
        Scenario counted = run -> {
            Runnable done = run.rate("done");
            tandem(run, "", "").onExit(customer -> done.run());
        };
        Results results = Simulation.of(counted).customers(2000).run();
        assertThat(results.metrics()).containsExactly(Metric.named("done"));
        assertThat(results.get(Metric.named("done"), 0.999).contains(0.5)).isTrue();
        assertRefused(brief(counted).metrics(Metric.W.percentile(95)), "give each a name");
        assertRefused(brief(run -> tandem(run, "", "")), "give each a name");
    }
}
