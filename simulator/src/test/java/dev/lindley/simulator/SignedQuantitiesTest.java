package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.statistics.Tally;
import org.junit.jupiter.api.Test;

class SignedQuantitiesTest {
    private static final Metric LATENESS = Metric.named("lateness");

    /** Uniform from −9 to 1. */
    private static final Scenario EARLY = run -> {
        Tally lateness = run.tally("lateness");
        run.arrivals(
                "arrivals",
                Poisson.withRate(1),
                () -> lateness.add(10 * run.stream("u").nextDouble() - 9));
    };

    @Test
    void percentilesAndSharesHoldOnBothSidesOfZero() {
        Results results = Simulation.of(EARLY)
                .metrics(LATENESS.percentile(50))
                .warmup(0)
                .customers(5000)
                .run();
        for (double percent : new double[] {5, 50, 80, 90, 95}) {
            double truth = percent / 10 - 9;
            Interval percentile = results.get(LATENESS.percentile(percent), 0.999);
            assertThat(percentile).matches(i -> i.contains(truth) && i.halfWidth() < 0.15);
            double edge = results.edge(LATENESS, truth);
            assertThat(edge).isCloseTo(truth, within(0.02));
            assertThat(results.atMost(LATENESS, edge, 0.999))
                    .matches(i -> i.contains((edge + 9) / 10) && i.halfWidth() < 0.015);
        }
    }
}
