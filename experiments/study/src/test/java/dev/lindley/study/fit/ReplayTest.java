package dev.lindley.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.estimation.Approach;
import dev.lindley.model.Exponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.Trace;
import dev.lindley.simulator.Simulation;
import dev.lindley.study.log.Log;
import dev.lindley.study.log.LogOptions;
import dev.lindley.study.log.Logs;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
    private static final String DESK = "arrival,start,end~0,0,4~1,4,7~2,7,9~12,12,13";

    @TempDir
    Path folder;

    private Replay replay(String text) {
        return Replay.of(Logs.read(folder, text));
    }

    /** With two servers only the third customer waits, from 2 to 4. */
    @Test
    void theWaitsAreThoseCountedByHand() {
        Replayed replayed = replay(DESK).servers(2, 3).run();
        assertThat(replayed.observed().get(Metric.WQ)).isEqualTo(2);
        assertThat(replayed.asLogged().get(Metric.WQ)).isEqualTo(Interval.exactly(2));
        assertThat(Stream.of(Metric.WQ, Metric.WQ.percentile(95), Metric.P_WAIT, Metric.W, Metric.L, Metric.UTILIZATION)
                        .map(metric -> replayed.get(2, metric).value()))
                .containsExactly(0.5, 2.0, 0.25, 3.0, 11 / 12.0, 9 / 24.0);
        assertThat(replayed.get(3, Metric.WQ).value()).isZero();
        assertThat(replayed.warnings()).isEmpty();
    }

    /** The recursion of Kiefer and Wolfowitz, on whole numbers so that many events tie. */
    @Test
    void anyStaffGivesTheWaitsOfTheRecursion() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            int servers = 1 + random.nextInt(4);
            PriorityQueue<Integer> free = new PriorityQueue<>(Collections.nCopies(servers, 0));
            StringBuilder text = new StringBuilder("arrival,service");
            double waited = 0;
            for (int i = 0, time = 5000; i < 60; i++, time += 1 + random.nextInt(3)) {
                int service = random.nextInt(4 * servers);
                int start = Math.max(time, free.remove());
                free.add(start + service);
                waited += start - time;
                text.append("~").append(time).append(",").append(service);
            }
            assertThat(replay(text.toString())
                            .servers(servers)
                            .run()
                            .get(servers, Metric.WQ)
                            .value())
                    .isCloseTo(waited / 60, within(1e-9));
        }
    }

    /** Every service takes 4. With two servers the second customer is served, and the third, who waits 2 at most, is not. */
    @Test
    void thoseWhoAbandonedKeepTheirPatience() {
        Replayed replayed = replay("arrival,start,end~0,0,4~0.5,,3~1,,3~9,9,13")
                .servers(1, 2)
                .run();
        assertThat(Stream.of(1, 2)
                        .map(servers -> replayed.get(servers, Metric.P_ABANDON).value()))
                .containsExactly(0.5, 0.25);
        assertThat(replayed.get(2, Metric.W).value()).isEqualTo(14 / 4.0);
        assertThat(replayed.notes()).anyMatch(note -> note.startsWith("2 of the customers abandoned"));
    }

    /** A log of Erlang's A with 3 servers, replayed with 2 and with 4, against that model's solution. */
    @Test
    void drawnServicesAndPatienceGiveTheOtherModelsAbandonment() {
        Station.Builder centre = Station.builder()
                .arrivals(new Poisson(3))
                .service(new Exponential(1))
                .patience(new Exponential(1));
        Trace trace = Simulation.of(centre.servers(3).build()).observer().untilArrival(0, 50_000);
        Replayed replayed =
                Replay.of(Log.of("centre", List.of(trace))).servers(2, 4).run();
        for (int servers : new int[] {2, 4}) {
            assertThat(replayed.get(servers, Metric.P_ABANDON).value())
                    .isCloseTo(Solver.solve(centre.servers(servers).build()).get(Metric.P_ABANDON), within(0.01));
        }
        assertThat(replayed.asLogged().get(Metric.WQ).value())
                .isCloseTo(replayed.observed().get(Metric.WQ), withinPercentage(0.1));
    }

    @Test
    void aLossSystemStaysOneAndAWindowStartsAsTheLogDid() {
        assertThat(replay("arrival,start,end~0,0,4~1,,1~2,,2~9,9,13")
                        .servers(2)
                        .run()
                        .get(2, Metric.P_LOSS)
                        .value())
                .isEqualTo(0.25);
        // At 5 the second customer has 2 to go and the third waits, so that of 6 starts at 9, or with two servers at 7.
        Log late =
                Logs.read(folder, "arrival,start,end~0,0,4~1,4,7~2,7,9~6,9,10", LogOptions.NONE.withWindow("5", null));
        Replayed replayed = Replay.of(late).servers(1, 2).run();
        assertThat(Stream.of(1, 2)
                        .map(servers -> replayed.get(servers, Metric.WQ).value()))
                .containsExactly(3.0, 1.0);
    }

    /** At 3 only the first of three has started, and nobody has left; the log knows the rest. */
    @Test
    void thoseWhomAWindowCutsShortKeepTheTimesThatTheLogHas() {
        Log cut = Logs.read(folder, DESK, LogOptions.NONE.withWindow(null, "3"));
        assertThat(Replay.of(cut).servers(2).run().get(2, Metric.WQ)).isEqualTo(Interval.exactly(2 / 3.0));
        assertThat(Fit.of("M/M/1", Approach.CONDITIONAL)
                        .to(cut)
                        .observed()
                        .get("Wq")
                        .value())
                .isEqualTo(8 / 3.0);
    }

    @Test
    void pausesThatAReplayKnowsNothingOfAreWarnedOf() {
        assertThat(replay("arrival,start,end~0,3,4~1,7,8~2,11,12")
                        .servers(2)
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("the replay gives a mean wait of 0, and the log shows 6");
    }

    @Test
    void whatItLacksIsAskedFor() {
        assertThatThrownBy(() -> replay("arrival,end~0,4~1,7").servers(2).run()).hasMessageContaining("`model` G/G/2");
        assertThat(replay("arrival,end~0,4~1,7")
                        .loggedAs("G/G/1")
                        .servers(2)
                        .run()
                        .get(2, Metric.W)
                        .value())
                .isEqualTo(3.5);
        assertThatThrownBy(() -> replay("arrival,service~0,4").run()).hasMessageContaining("`servers`: is needed");
        assertThatThrownBy(() -> replay(DESK).metrics(List.of(Metric.COST)))
                .hasMessageContaining("does not give 'cost'");
        assertThatThrownBy(
                        () -> replay(DESK).metrics(List.of(Metric.WQ.in("vip"))).run())
                .hasMessageContaining("no class 'vip'");
    }
}
