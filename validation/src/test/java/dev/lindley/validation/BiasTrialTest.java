package dev.lindley.validation;

import static dev.lindley.validation.Queues.HALF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.analytic.estimation.Estimator;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Interval;
import dev.lindley.simulator.Observer;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.run.Monitor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BiasTrialTest {
    private static final Parameter RATE = Parameter.ARRIVAL_RATE;
    private static final Observer OBSERVER = Simulation.of(HALF).observer();

    private static Performance run(Estimator estimator, String method, int task, Monitor monitor) {
        SampleSize size = SampleSize.horizon(1);
        BiasTrial trial = new BiasTrial(HALF, OBSERVER, Map.of("m", estimator), size, Map.of(RATE, 0.5), 70, 2, 1);
        return trial.run(task, monitor)
                .get(new BiasTrial.Key(method, RATE))
                .performance(method, RATE, size, 0.5, 70, 3, 0.01);
    }

    @Test
    void aTaskTakesItsOwnRunOfSamples() {
        AtomicLong counted = new AtomicLong();
        Monitor counter = new Monitor() {
            @Override
            public void advance(long samples) {
                counted.addAndGet(samples);
            }
        };
        double starts = IntStream.range(50, 70)
                .mapToDouble(i -> OBSERVER.forTime(i, 1).from() / 1000)
                .average()
                .orElseThrow();
        assertThat(run(Estimator.of(RATE, trace -> trace.from() / 1000), "m", 1, counter)
                        .bias()
                        .value())
                .isCloseTo(starts - 0.5, within(1e-12));
        assertThat(counted).hasValue(20);
    }

    @Test
    void samplesWithoutAnEstimateAreCounted() {
        assertThat(run(Estimator.of(RATE, trace -> Double.NaN), "m", 0, Monitor.NONE)
                        .missing())
                .isEqualTo(70);
    }

    /** Its resamples give the same estimate as the sample did, so the bootstrap sees no bias and changes nothing. */
    @Test
    void theBootstrapLeavesAConstantAlone() {
        Performance p = run(
                Estimator.withInterval(RATE, trace -> new Interval(0.75, 0.25, 0, 1)), "m+bootstrap", 1, Monitor.NONE);
        assertThat(List.of(
                        p.bias().value(), p.modelError().value(), p.coverage().value()))
                .containsExactly(0.25, 0.25, 1.0);
    }

    @Test
    void aParameterWithoutATruthIsRefused() {
        assertThatThrownBy(() -> run(Estimator.of(new Parameter("own"), trace -> 1), "m", 0, Monitor.NONE))
                .hasMessageContaining("true value of own");
    }
}
