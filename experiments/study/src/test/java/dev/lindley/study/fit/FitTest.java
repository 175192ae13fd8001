package dev.lindley.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Durations;
import dev.lindley.analytic.estimation.LawFit;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Arrivals;
import dev.lindley.model.Batch;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Level;
import dev.lindley.model.Lognormal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.study.internal.io.TextOutput;
import dev.lindley.study.internal.output.TraceCsv;
import dev.lindley.study.log.Log;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitTest {
    @TempDir
    Path folder;

    private static Station.Builder queue(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(1));
    }

    private Log logOf(Station.Builder builder) {
        Station station = builder.build();
        TextOutput.write(
                folder.resolve("t.csv"),
                out -> Simulation.of(station)
                        .customers(10_000)
                        .trace(new TraceCsv(out, station, false)::replication)
                        .run());
        return Log.read(folder.resolve("t.csv"));
    }

    private static void assertNear(Fitted fit, Parameter parameter, double truth) {
        Interval estimate = fit.estimates().get(parameter);
        assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.standardError()));
        assertThat(estimate.standardError()).isLessThan(0.05 * truth);
    }

    @Test
    void withoutAModelItFindsTheLawsAndServersAndRaisesNoAlarm() {
        Fitted fit =
                Fit.automatic().to(logOf(queue(2).service(Erlang.withMean(3, 1)).servers(3)));
        Station station = fit.station().orElseThrow();
        assertThat(List.of(station.servers(), ((Erlang) station.service()).stages()))
                .containsExactly(3, 3);
        assertThat(station.arrivals()).isInstanceOf(Poisson.class);
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.predicted().get("Wq").value())
                .isCloseTo(fit.observed().get("Wq").value(), withinPercentage(25));
    }

    @Test
    void aLawThatNoSolverCoversIsKeptAndSimulated() {
        Station.Builder truth = queue(1.2).service(new Lognormal(1, 0.6)).servers(2);
        Fitted fit = Fit.automatic().to(logOf(truth));
        assertThat(fit.station().orElseThrow().service()).isInstanceOf(Lognormal.class);
        assertThat(fit.predictedBy()).isEqualTo(Fitted.BY_SIMULATION);
        // Kimura's interpolation between M/M/2 (0.5625) and M/D/2 (0.2930), which is good to a per cent or two.
        Interval wait = fit.predicted().get("Wq");
        assertThat(1.36 / (2 * 0.36 / 0.5625 + 0.64 / 0.2930)).isBetween(wait.low(), wait.high());
        assertThat(wait.halfWidth()).isLessThan(0.2 * wait.value());
        assertNear(fit, new Parameter("service_cv"), 0.6);
    }

    @Test
    void patienceBatchesAndLevelsAreEstimated() {
        assertNear(
                Fit.of("M/M/2", Approach.CONDITIONAL)
                        .to(logOf(queue(2).servers(2).patience(Exponential.withRate(0.5)))),
                Parameter.PATIENCE_RATE,
                0.5);
        Fitted bulk = Fit.of("MX/M/1", Approach.STATIONARY).to(logOf(queue(0.3).batch(new Batch.Geometric(2))));
        assertNear(bulk, Parameter.BATCH_MEAN, 2);
        assertNear(bulk, Parameter.ARRIVAL_RATE, 0.3);
        Station.Builder controlled = queue(1).control(List.of(new Level(0.5, 6, 3)));
        Fitted levels =
                new Fit(null, controlled.build(), 0, Approach.CONDITIONAL, 0.95, false, 1).to(logOf(controlled));
        assertNear(levels, Parameter.serviceRate(0), 1);
        assertNear(levels, Parameter.serviceRate(1), 2);
    }

    @Test
    void burstyArrivalsRaiseTheAlarms() {
        Arrivals bursty = new MarkovianArrivals(
                List.of(List.of(-1.105, 0.005), List.of(0.005, -0.205)), List.of(List.of(1.1, 0.0), List.of(0.0, 0.2)));
        assertThat(String.join(
                        "\n",
                        Fit.of("M/M/1", Approach.CONDITIONAL)
                                .to(logOf(queue(1).arrivals(bursty)))
                                .warnings()))
                .contains("not constant", "correlated", "does not fit the waits");
    }

    /** With tables for known parameters, the test would almost never reject a fitted law. */
    @Test
    void pValuesAreUniformUnderTheFittedLaw() {
        long small = IntStream.range(0, 200)
                .filter(seed -> {
                    double[] sample = new double[40];
                    Sampler.of(Exponential.withMean(3), Generator.XOSHIRO.stream(seed, 0, "sample"))
                            .fill(sample, sample.length);
                    return new LawRanking(new Durations(sample, new double[0]), seed)
                                    .rank(List.of(LawFit.EXPONENTIAL))
                                    .candidates()
                                    .get(0)
                                    .pValue()
                            <= 0.2;
                })
                .count();
        assertThat(small).isBetween(22L, 58L);
    }
}
