package dev.lindley.simulator.internal.assembly;

import static dev.lindley.model.Outcome.ABANDONED;
import static dev.lindley.model.Outcome.REFUSED;
import static dev.lindley.model.Outcome.SERVED;
import static dev.lindley.simulator.internal.Runs.regular;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.Batch;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Network;
import dev.lindley.model.Outcome;
import dev.lindley.model.Overflow;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.Runs.Row;
import dev.lindley.simulator.internal.Runs.Seen;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Departures, then timeouts, then arrivals of every kind: paths worked out by hand, each in several units of time. */
class SimultaneousEventsTest {
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, 1.0 / 3, 1.0 / 60, 7, 1e-6, 3600, Math.PI})
    private @interface InEveryUnit {}

    @InEveryUnit
    void aDepartureMakesRoomForAnArrival(double unit) {
        Station full = regular(unit, 3 * unit).servers(3).capacity(3).build();
        Seen seen = Runs.onKernel(full, 5000);
        assertThat(seen.mean(Metric.P_LOSS)).isZero();
        assertThat(seen.rows().get(4996).end()).isEqualTo(seen.rows().get(4999).arrival());
    }

    /** The departure from a is scheduled before the one from b at the same instant. */
    @InEveryUnit
    void aDepartureMakesRoomForARoutedCustomer(double unit) {
        Network line = Network.open(
                List.of(
                        regular(unit, 3 * unit)
                                .name("a")
                                .servers(Station.UNLIMITED)
                                .build(),
                        serving("b", unit).capacity(1).build()),
                List.of(Route.of("a", "b", 1)));
        assertThat(Runs.onKernel(line, 1000).mean("b.p_loss")).isZero();
    }

    /** Customers come and finish in pairs, so both servers are free when the first of a pair comes back. */
    @InEveryUnit
    void aCustomerWhoIsFedBackFindsTheOthersOfItsInstantGone(double unit) {
        Network loop =
                Network.closed(List.of(serving("a", unit).servers(2).build()), List.of(Route.of("a", "a", 1)), 2);
        assertThat(Runs.onKernel(loop, 1000).mean("a.L_arrival")).isCloseTo(0.5, within(1e-12));
    }

    /** Three customers are away for 2 and served for 1, so once they are spread out each comes as the one before goes. */
    @InEveryUnit
    void aClosedNetworksCustomerFindsTheServerJustFreed(double unit) {
        Network cycle = Network.closed(
                List.of(
                        serving("away", 2 * unit).servers(Station.UNLIMITED).build(),
                        serving("desk", unit).build()),
                List.of(Route.of("away", "desk", 1), Route.of("desk", "away", 1)),
                3);
        Seen seen = Runs.until(cycle, 301 * unit);
        // The arrivals at time 2 find 0, 1 and 2; those at 5, 6, ... 301 find nobody.
        assertThat(seen.mean("desk.L_arrival")).isCloseTo(3.0 / 300, within(1e-12));
    }

    /** The primary group serves every third customer, and the others overflow at gaps of 1 and 2. */
    @InEveryUnit
    void aDepartureMakesRoomForAnOverflow(double unit) {
        Station secondary = Station.builder()
                .arrivals(
                        new Overflow(List.of(regular(unit, 3 * unit).capacity(1).build())))
                .service(new Deterministic(unit))
                .capacity(1)
                .build();
        Seen seen = Runs.until(secondary, 3000 * unit);
        assertThat(seen.outcomes()).hasSize(2000).containsOnly(SERVED);
    }

    /** Of two members, one is refused at 1 and 2, and is back at 3 just as the other's service ends. At 4 and 5 they change parts. */
    @InEveryUnit
    void aDepartureMakesRoomForAMemberOfAPopulation(double unit) {
        Station shop = regular(unit, 2 * unit).population(2).capacity(1).build();
        assertThat(Runs.until(shop, 5 * unit).outcomes())
                .containsExactly(SERVED, REFUSED, REFUSED, SERVED, REFUSED, SERVED);
    }

    @InEveryUnit
    void aBatchFindsRoomForAllAsTheLastOneLeaves(double unit) {
        Station bulk =
                regular(3 * unit, unit).batch(new Batch.Fixed(3)).capacity(3).build();
        Seen seen = Runs.onKernel(bulk, 3000);
        assertThat(seen.mean(Metric.P_LOSS)).isZero();
        assertThat(seen.mean(Metric.L_ARRIVAL)).isZero();
    }

    @InEveryUnit
    void aServiceOfNoLengthMakesRoomForTheNextOfItsBatch(double unit) {
        Station door = Station.builder()
                .arrivals(new Deterministic(unit))
                .batch(new Batch.Fixed(2))
                .service(Runs.oneOf(unit, 0, 1))
                .capacity(1)
                .build();
        List<Row> rows = Runs.onKernel(door, 200).rows();
        assertThat(rows).hasSize(200);
        for (int i = 0; i < rows.size(); i += 2) {
            boolean instantaneous = rows.get(i).end() == rows.get(i).arrival();
            assertThat(rows.get(i + 1).outcome()).isEqualTo(instantaneous ? SERVED : REFUSED);
        }
    }

    /** The server frees at 4, 7, ..., just as the patience of those who came at 2, 5, ... ends. */
    @InEveryUnit
    void patienceThatEndsAsTheServerFreesIsEnough(double unit) {
        Station desk =
                regular(unit, 3 * unit).patience(new Deterministic(2 * unit)).build();
        List<Outcome> outcomes = Runs.onKernel(desk, 3000).outcomes();
        for (int i = 1; i < outcomes.size(); i++) {
            assertThat(outcomes.get(i)).isEqualTo(i % 3 == 1 ? SERVED : ABANDONED);
        }
    }

    @InEveryUnit
    void aTimeoutMakesRoomForAnArrival(double unit) {
        Station desk = regular(unit, 1e6 * unit)
                .patience(new Deterministic(3 * unit))
                .capacity(4)
                .build();
        assertThat(Runs.onKernel(desk, 1000).mean(Metric.P_LOSS)).isZero();
    }

    /** A low customer comes at 9k and is served in the three gaps of 2 that the high class leaves, ending as one comes. */
    @InEveryUnit
    void aServiceThatEndsAsAHigherClassComesIsNotPreempted(double unit) {
        Station shared = Station.builder()
                .classes(List.of(regular("high", 3 * unit, unit), regular("low", 9 * unit, 6 * unit)))
                .discipline(Discipline.Standard.PREEMPTIVE)
                .build();
        Seen seen = Runs.until(shared, 9008 * unit);
        assertThat(seen.mean("low.W")).isCloseTo(9 * unit, withinPercentage(1e-8));
        assertThat(seen.mean("high.p_wait")).isZero();
    }

    /** Three come every 16. Two are served in 3.5 each at the fast level, and the last in 9, ending as the next come. */
    @InEveryUnit
    void aServiceAtAChangedSpeedEndsOnTime(double unit) {

        Station switching = regular(16 * unit, 9 * unit)
                .batch(new Batch.Fixed(3))
                .capacity(3)
                .control(List.of(new Level(3.5 * unit, 2, 2)))
                .build();

        Seen seen = Runs.onKernel(switching, 3000);
        assertThat(seen.mean(Metric.P_LOSS)).isZero();
        assertThat(seen.mean(Metric.L_ARRIVAL)).isZero();
    }

    @InEveryUnit
    void thoseWhoShareAProcessorAllLeaveBeforeTheNextBatch(double unit) {
        Station shared = regular(7 * unit, unit)
                .batch(new Batch.Fixed(7))
                .capacity(7)
                .discipline(Discipline.Standard.PROCESSOR_SHARING)
                .build();
        Seen seen = Runs.onKernel(shared, 7000);
        assertThat(seen.mean(Metric.P_LOSS)).isZero();
        assertThat(seen.mean(Metric.L_ARRIVAL)).isZero();
    }

    @InEveryUnit
    void anArrivalAtTheHorizonIsInTheRun(double unit) {
        Station.Builder queue =
                Station.builder().arrivals(new Deterministic(0.1 * unit)).service(Exponential.withMean(0.01 * unit));
        assertThat(Runs.until(queue.build(), 0.3 * unit).rows()).hasSize(3);
        assertThat(Runs.until(queue.capacity(5).build(), 0.3 * unit).rows()).hasSize(3);
    }

    @InEveryUnit
    void aFullyLoadedRegularQueueNeverWaitsAndIsNeverEmpty(double unit) {
        Engine engine = Engines.of(
                regular(0.1 * unit, 0.3 * unit).servers(3).build(), Runs.STREAMS, Runs.MEANS, Monitor.NONE, null);
        engine.advance(3, Runs.FOR_EVER);
        Seen seen = new Seen(List.of(), Runs.measure(engine, 20_000, Runs.FOR_EVER));
        assertThat(seen.mean(Metric.WQ)).isZero();
        assertThat(seen.mean(Metric.LQ)).isZero();
        assertThat(seen.mean(Metric.UTILIZATION)).isEqualTo(1);
        assertThat(seen.mean(Metric.L_ARRIVAL)).isEqualTo(2);
    }

    private static Station.Builder serving(String name, double time) {
        return Station.builder().name(name).service(new Deterministic(time));
    }
}
