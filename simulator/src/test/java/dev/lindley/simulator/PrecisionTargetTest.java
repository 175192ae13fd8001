package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Pareto;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import org.junit.jupiter.api.Test;

class PrecisionTargetTest {
    private static Station.Builder queue(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(1));
    }

    @Test
    void toAHorizonItAddsReplications() {
        Results run = Simulation.of(queue(2).servers(Station.UNLIMITED).build())
                .metrics(Metric.L)
                .horizon(1)
                .precision(0.03)
                .confidence(0.999)
                .run();
        // The mean at time t is 2(1 − exp(−t)), which averages 2/e over the first unit.
        assertThat(run.get(Metric.L)).matches(i -> i.contains(2 / Math.E) && i.precision() <= 0.03);
    }

    @Test
    void itStopsAtTheBudgetAndSaysSo() {
        Results run = Simulation.of(queue(0.5).build())
                .metrics(Metric.L)
                .precision(1e-5)
                .budget(300_000)
                .run();
        assertThat(run.customers()).isBetween(299_000L, 300_000L);
        assertThat(run.warnings()).singleElement().asString().contains("out of reach of the budget for L");
    }

    @Test
    void itDoesNotChaseAnIntervalThatCannotHold() {
        Results run = Simulation.of(queue(0.2).service(new Pareto(2.5, 1)).build())
                .metrics(Metric.WQ)
                .precision(1e-4)
                .run();
        assertThat(run.replications()).isEqualTo(32);
        assertThat(run.warnings())
                .anyMatch(warning -> warning.contains("pareto law of service has no finite fourth moment"));
    }
}
