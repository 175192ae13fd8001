package example;

import static dev.lindley.validation.QueueAssertions.assertThat;
import static dev.lindley.validation.QueueAssertions.assertThatEach;

import dev.lindley.analytic.estimation.Estimator;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Deterministic;
import dev.lindley.model.Erlang;
import dev.lindley.model.Metric;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.model.Uniform;
import dev.lindley.validation.SampleSize;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormulasTest {
    private static Station erlangQueue(double load, int stages) {
        return Station.builder()
                .arrivals(Poisson.withRate(load))
                .service(Erlang.withMean(stages, 1))
                .build();
    }

    @Test
    void pollaczekKhinchineHoldsOverAGrid() {
        assertThatEach(List.of(0.3, 0.5, 0.7), load -> erlangQueue(load, 3))
                .hasMetric(Metric.WQ, load -> load * (1 + 1.0 / 3) / (2 * (1 - load)));
    }

    @Test
    void theStayInMm1IsExponential() {
        assertThat(erlangQueue(0.5, 1)).hasDistribution(Metric.W, t -> 1 - Math.exp(-0.5 * t));
    }

    @Test
    void oneArrivalFewerRemovesTheBias() {
        Estimator rate =
                Estimator.of(Parameter.ARRIVAL_RATE, trace -> (trace.arrivals() - 1) / (trace.until() - trace.from()));
        assertThat(rate, erlangQueue(0.5, 1), SampleSize.arrivals(20)).isUnbiased(Parameter.ARRIVAL_RATE, 0.01);
    }

    /** The M/G/1 wait plus the mean residual vacation, E[V²] / 2E[V] (Fuhrmann and Cooper's decomposition). */
    @Test
    void vacationsAddTheirResidual() {
        assertThat(new VacationQueue(0.5, new Deterministic(1), new Uniform(0, 3)))
                .hasMetric(Metric.WQ, 0.5 / (2 * (1 - 0.5)) + 3 / (2 * 1.5));
    }

    /** The mean orbit is ρ(λ + νρ) / ν(1 − ρ), for the retry rate ν. */
    @Test
    void theOrbitHasItsTextbookMean() {
        assertThat(new RetrialQueue(0.5, 1, 2))
                .hasMetric(Metric.named("orbit"), 0.5 * (0.5 + 2 * 0.5) / (2 * (1 - 0.5)));
    }
}
