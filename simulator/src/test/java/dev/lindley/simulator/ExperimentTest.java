package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Pareto;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExperimentTest {
    private static Station.Builder queue(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(1));
    }

    @Test
    void extensionsJoinTheSameGroups() {
        Experiment experiment =
                Simulation.of(queue(0.5).build()).metrics(Metric.L).start(0.01);
        assertThatThrownBy(() -> experiment.results(0.95)).isInstanceOf(NoAnswerException.class);
        experiment.extend(8, 100);
        Results first = experiment.results(0.95);
        experiment.extend(8, 300);
        Results second = experiment.results(0.95);
        assertThat(List.of(first.customers(), second.customers(), second.replications()))
                .containsExactly(800L, 3200L, 16L);
        assertThat(second.groups()).isEqualTo(8);
    }

    @Test
    void itsResultsWarnOfAMissingMoment() {
        Experiment experiment = Simulation.of(
                        queue(0.1).service(new Pareto(2.5, 1)).build())
                .metrics(Metric.W.sd(), Metric.UTILIZATION)
                .start(0.01);
        experiment.extend(2, 10);
        assertThat(experiment.results(0.95).warnings())
                .satisfiesExactly(
                        unseen -> assertThat(unseen).contains("tail of the pareto law", "largest of 20 draws"),
                        missing -> assertThat(missing)
                                .isEqualTo(
                                        "the pareto law of service has no finite third moment, so W_sd may be infinite, which no run can show"));
    }

    /** M/M/inf from empty: E N(t) = 5(1 − exp(−t)), whose average up to time 2 is 5(1 − (1 − exp(−2))/2). */
    @Test
    void withAHorizonItGrowsByWholeTerminatingRuns() {
        Station open = Station.builder()
                .arrivals(Poisson.withRate(5))
                .service(Exponential.withMean(1))
                .servers(Station.UNLIMITED)
                .build();
        Experiment experiment = Simulation.of(open).metrics(Metric.L).horizon(2).start(0.01);
        experiment.extend(64, experiment.shortestReplication());
        Results results = experiment.results(0.999);
        assertThat(results.get(Metric.L).contains(5 * (1 - (1 - Math.exp(-2)) / 2)))
                .isTrue();
        assertThat(results.get(Metric.L).precision()).isLessThan(0.02);
        assertThat(results.groups()).isEqualTo(64);
        assertThat(results.customers()).isBetween(64 * 1400L, 64 * 2800L);
    }
}
