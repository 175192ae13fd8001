package dev.lindley.simulator.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.CustomerClass;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Discrete;
import dev.lindley.model.Exponential;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Metric;
import dev.lindley.model.Network;
import dev.lindley.model.Pareto;
import dev.lindley.model.Poisson;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.station.Facility;
import dev.lindley.simulator.statistics.Tally;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnseenTailsTest {
    private static Station.Builder queue(double rate, Law service) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(service);
    }

    private static final Station HEAVY = queue(0.5, new Lognormal(1, 4)).build();

    private static Results brief(Simulation simulation, Metric metric, long seed) {
        return simulation
                .metrics(metric)
                .warmup(2000)
                .customers(5000)
                .seed(seed)
                .run();
    }

    /** With E S² = 17 and E S³ = 17³, Takács's formula gives Wq = 8.5 and Var Wq = 8.5² + 17³/3. */
    @Test
    void aShortRunCoversTheSpreadOfTheWaitAndNamesTheLaw() {
        double truth = Math.sqrt(8.5 * 8.5 + Math.pow(17, 3) / 3);
        List<Results> runs = IntStream.rangeClosed(1, 40)
                .mapToObj(seed -> brief(Simulation.of(HEAVY), Metric.WQ.sd(), seed))
                .toList();
        assertThat(runs.stream()
                        .filter(run -> run.get(Metric.WQ.sd()).contains(truth))
                        .count())
                .isGreaterThanOrEqualTo(34);
        assertThat(runs.get(0).warnings())
                .singleElement()
                .asString()
                .contains("tail of the lognormal law of 'service'", "Wq_sd");
    }

    @Test
    void aScenarioHasTheSameGuard() {
        Scenario scenario = run -> {
            Facility desk = Facility.of(run, HEAVY);
            run.arrivals("calls", Poisson.withRate(0.5), () -> desk.arrive(0));
        };
        assertThat(brief(Simulation.of(scenario), Metric.WQ.sd(), 1).warnings())
                .singleElement()
                .asString()
                .contains("lognormal law of 'service'");
    }

    @Test
    void aScenariosLawWithoutAMomentIsNamed() {
        Scenario scenario = run -> {
            Sampler size = run.sampler("size", new Pareto(1.8, 1));
            Tally sizes = run.tally("sizes");
            run.arrivals("calls", Poisson.withRate(1), () -> sizes.add(size.next()));
        };
        assertThat(brief(Simulation.of(scenario), Metric.named("sizes"), 1).warnings())
                .anySatisfy(
                        warning -> assertThat(warning).contains("pareto law of 'size' has no finite second moment"));
    }

    /** The giants are one in ten million, and by the Pollaczek-Khinchine formula they make Wq 2.5 times what it would be. */
    @Test
    void aClassThatNeverCameIsAllowedFor() {
        Station station = Station.builder()
                .classes(List.of(
                        CustomerClass.of("usual", Poisson.withRate(0.5), Exponential.withMean(1)),
                        CustomerClass.of("giant", Poisson.withRate(6e-8), new Deterministic(5000))))
                .build();
        Results results = brief(Simulation.of(station), Metric.WQ, 1);
        assertThat(results.get(Metric.WQ).value()).isLessThan(1.1);
        assertThat(results.get(Metric.WQ).contains((0.5 * 2 + 6e-8 * 25e6) / (2 * (1 - 0.5003))))
                .isTrue();
        assertThat(results.warnings()).singleElement().asString().contains("drawn nothing from", "giant.service");
    }

    @Test
    void whatPilesUpBehindALongServiceCountsDownstreamAndNotUpstream() {
        Station light = Station.builder().service(Exponential.withMean(1)).build();
        Network line = Network.open(
                List.of(
                        light.toBuilder()
                                .name("a")
                                .arrivals(Poisson.withRate(0.5))
                                .build(),
                        Station.builder().name("b").service(new Lognormal(1, 4)).build(),
                        light.toBuilder().name("c").build()),
                List.of(Route.of("a", "b", 1), Route.of("b", "c", 1)));
        assertThat(brief(Simulation.of(line), Metric.L.sd().in("a"), 1).warnings())
                .isEmpty();
        assertThat(brief(Simulation.of(line), Metric.L.sd().in("c"), 1).warnings())
                .singleElement()
                .asString()
                .contains("'b.service'");
    }

    static Stream<Station> unharmed() {
        return Stream.of(
                queue(0.5, Exponential.withMean(1)).build(),
                queue(0.5, Hyperexponential.balanced(1, 2)).build(),
                queue(0.5, new Lognormal(1, 2)).capacity(5).build(),
                queue(0.5, new Lognormal(1, 2))
                        .discipline(Discipline.Standard.PROCESSOR_SHARING)
                        .build(),
                queue(2, new Lognormal(1, 2)).servers(10).build());
    }

    @ParameterizedTest
    @MethodSource("unharmed")
    void whereNoLineCanPileUpOrTheTailIsLightThereIsNoWarning(Station station) {
        assertThat(brief(Simulation.of(station), Metric.L.sd(), 1).warnings()).isEmpty();
    }

    @Test
    void aCostInheritsTheAllowanceOfWhatItPrices() {
        Station priced = HEAVY.toBuilder().costs(Map.of(Metric.L, 3.0)).build();
        Results results = Simulation.of(priced)
                .metrics(Metric.L, Metric.COST)
                .warmup(2000)
                .customers(5000)
                .run();
        double ofNumber = results.jackknife(Metric.L).unseen().above();
        assertThat(ofNumber).isPositive();
        assertThat(results.jackknife(Metric.COST).unseen().above()).isCloseTo(3 * ofNumber, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 3e-9, 7e-9, 9e-9})
    void aLawOfWhichOnlyZerosWereDrawnLeavesNoBound(double probability) {
        Scenario scenario = run -> {
            Sampler repair =
                    run.sampler("repair", new Discrete(List.of(0.0, 1e4), List.of(1 - probability, probability)));
            Tally delays = run.tally("delay");
            run.arrivals("calls", Poisson.withRate(1), () -> delays.add(1 + repair.next()));
        };
        Results results = brief(Simulation.of(scenario), Metric.named("delay"), 1);
        assertThat(results.get(Metric.named("delay")).high()).isGreaterThan(1e6);
        assertThat(results.warnings()).singleElement().asString().contains("'repair'");
    }

    /** The mean cost is 2, of which the failures bring half. */
    @Test
    void aScenariosRareOutcomeIsNamedEvenIfItIsTheSmallValue() {
        Scenario scenario = run -> {
            Sampler works = run.sampler("works", new Discrete(List.of(0.0, 1.0), List.of(1e-7, 1 - 1e-7)));
            Tally costs = run.tally("spent");
            run.arrivals("calls", Poisson.withRate(1), () -> costs.add(works.next() > 0 ? 1 : 1e7));
        };
        Results results = brief(Simulation.of(scenario), Metric.named("spent"), 1);
        assertThat(results.get(Metric.named("spent")).contains(2)).isTrue();
        assertThat(results.warnings())
                .singleElement()
                .asString()
                .contains("the value 0 of the discrete law of 'works'");
    }
}
