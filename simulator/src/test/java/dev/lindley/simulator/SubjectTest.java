package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Trace;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.statistics.Tally;
import java.util.List;
import org.junit.jupiter.api.Test;

class SubjectTest {
    private static List<Interval> all(Results results) {
        return results.metrics().stream().map(results::get).toList();
    }

    @Test
    void aScenarioMayNameItsStatisticsLikeSpreadsAndPercentiles() {
        Scenario constants = run -> {
            Tally spread = run.tally("gap_sd");
            Tally tail = run.tally("gap_p95");
            run.arrivals("arrivals", Poisson.withRate(1), () -> {
                spread.add(3);
                tail.add(7);
            });
        };
        Simulation simulation = Simulation.of(constants).customers(100);
        assertThat(all(simulation.run())).extracting(Interval::value).containsExactly(3.0, 7.0);
        assertThat(all(simulation
                        .metrics(Metric.named("gap_sd_sd"), Metric.named("gap_p95_p50"))
                        .run()))
                .extracting(Interval::value)
                .containsExactly(0.0, 7.0);
    }

    @Test
    void aScenarioRefusesATrace() {
        Scenario idle = run -> run.arrivals("arrivals", Poisson.withRate(1), run.rate("rate"));
        assertThatThrownBy(Simulation.of(idle).customers(10).trace(i -> Trace.builder())::run)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("trace");
    }
}
