package dev.lindley.simulator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Renewal;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.Runs.Seen;
import dev.lindley.simulator.statistics.Tally;
import dev.lindley.simulator.statistics.TimeAverage;
import org.junit.jupiter.api.Test;

class RunTest {
    /** Cars come at 2, 4, ... 10, and stay for 1. */
    @Test
    void talliesTimeAveragesAndRatesBecomeMetrics() {
        Seen seen = Runs.of(
                run -> {
                    Tally instants = run.tally("instant");
                    TimeAverage parked = run.timeAverage("parked");
                    Runnable exits = run.rate("exits");
                    run.arrivals("cars", new Renewal(new Deterministic(2)), () -> {
                        instants.add(run.now());
                        parked.add(1);
                        run.schedule(1, () -> {
                            parked.add(-1);
                            exits.run();
                        });
                    });
                },
                10);
        assertThat(seen.summary().customers()).isEqualTo(5);
        assertThat(seen.mean("instant")).isEqualTo(6);
        assertThat(seen.mean("parked")).isCloseTo(0.4, within(1e-15));
        assertThat(seen.mean("exits")).isEqualTo(0.4);
    }

    @Test
    void aScenariosOwnDelaysTieInDecimals() {
        Seen seen = Runs.of(
                run -> {
                    Tally found = run.tally("found");
                    int[] parked = {0};
                    run.arrivals("cars", new Renewal(new Deterministic(0.3)), () -> {
                        found.add(parked[0]++);
                        run.schedule(0.1, () -> run.schedule(0.2, () -> parked[0]--));
                    });
                },
                3000);
        assertThat(seen.mean("found")).isZero();
    }

    @Test
    void twoStatisticsCannotShareAName() {
        Scenario twice = run -> {
            run.tally("x");
            run.timeAverage("x");
        };
        assertThatThrownBy(() -> Runs.of(twice, 1)).isInstanceOf(BadInputException.class);
    }

    @Test
    void aNameAlwaysGivesTheSameStream() {
        Runs.of(run -> assertThat(run.stream("a")).isSameAs(run.stream("a")).isNotSameAs(run.stream("b")), 1);
    }
}
