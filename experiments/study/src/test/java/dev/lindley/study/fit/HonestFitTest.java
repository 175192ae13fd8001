package dev.lindley.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.analytic.estimation.Approach;
import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Outcome;
import dev.lindley.model.Trace;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.study.log.Log;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The rates that the benchmark measures, on few enough logs to be quick. Each bound is about three standard errors from the aim. */
class HonestFitTest {
    private static Log log(double rate, Law service, int rows, int seed) {
        Sampler gaps = Sampler.of(new Exponential(1 / rate), Generator.XOSHIRO.stream(seed, 0, "gaps"));
        Sampler works = Sampler.of(service, Generator.XOSHIRO.stream(seed, 0, "works"));
        Trace.Builder trace = Trace.builder();
        double arrival = 0;
        double free = 0;
        for (int i = 0; i < rows; i++) {
            arrival += i == 0 ? 0 : gaps.next();
            double start = Math.max(arrival, free);
            free = start + works.next();
            trace.visit(arrival, start, free, Outcome.SERVED);
        }
        return Log.of("log", List.of(trace.window(0, arrival, free)));
    }

    private static List<Fitted> fits(String model, int count, IntFunction<Log> logs) {
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(seed -> Fit.of(model, Approach.CONDITIONAL).to(logs.apply(seed)))
                .toList();
    }

    /** Pollaczek and Khinchine give 0.4 × (1 + 4) / (2 × 0.6). With the shape taken as known, some 60% of the intervals hold it. */
    @Test
    void predictionsCoverTheWaitOfALognormalService() {
        assertThat(fits("M/G/1", 40, seed -> log(0.4, new Lognormal(1, 2), 300, seed)))
                .filteredOn(fit -> fit.predicted().get("Wq").contains(5 / 3.0))
                .hasSizeGreaterThanOrEqualTo(33);
    }

    @Test
    void aShortCleanLogIsSeldomRejectedAndItsOwnIntervalCovers() {
        List<Fitted> fits = fits("M/M/1", 100, seed -> log(0.8, new Exponential(1), 100, seed));
        assertThat(fits).filteredOn(fit -> !fit.warnings().isEmpty()).hasSizeLessThanOrEqualTo(11);
        assertThat(fits).filteredOn(fit -> fit.observed().get("Wq").contains(4)).hasSizeGreaterThanOrEqualTo(88);
        assertThat(fits)
                .filteredOn(fit -> fit.waits().orElseThrow().pValue() <= 0.5)
                .hasSizeBetween(35, 65);
    }

    @Test
    void waitsThatTheModelCannotGiveAreRejected() {
        assertThat(fits("M/M/2", 5, seed -> log(0.8, new Exponential(1), 200, seed)))
                .allMatch(
                        fit -> fit.warnings().stream().anyMatch(warning -> warning.contains("does not fit the waits")));
    }

    @Test
    void stagesAndPhasesHaveIntervals() {
        Interval stages = fits("M/E/1", 1, seed -> log(0.5, new Erlang(20, 1), 200, seed))
                .get(0)
                .estimates()
                .get(new Parameter("service_stages"));
        // The shape of a gamma law has a standard error of about √(2/n) of itself.
        assertThat(stages.standardError()).isCloseTo(0.1 * stages.value(), withinPercentage(30));
        assertThat(stages.contains(20)).isTrue();
        Law mixture = new Hyperexponential(List.of(0.8, 0.2), List.of(4.0, 0.25));
        Estimates estimates =
                fits("M/H2/1", 1, seed -> log(0.5, mixture, 4000, seed)).get(0).estimates();
        Map.of("phase1_probability", 0.8, "phase1_rate", 4.0, "phase2_rate", 0.25)
                .forEach((name, truth) -> {
                    Interval estimate = estimates.get(new Parameter("service_" + name));
                    assertThat(estimate.value()).isCloseTo(truth, within(3 * estimate.standardError()));
                    assertThat(estimate.standardError()).isLessThan(0.06 * truth);
                });
    }
}
