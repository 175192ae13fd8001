package dev.lindley.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
    private static Station.Builder queue(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, -1, 0, Double.POSITIVE_INFINITY})
    void aScaleMustBePositiveAndFinite(double mean) {
        assertThatThrownBy(() -> Exponential.withMean(mean))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("mean: must be");
    }

    @Property(seed = "1", tries = 100)
    void aBalancedHyperexponentialHasItsMeanAndCv(
            @ForAll @DoubleRange(min = 0.01, max = 100) double mean,
            @ForAll @DoubleRange(min = 1, max = 100) double cv) {
        Hyperexponential law = Hyperexponential.balanced(mean, cv);
        double second = IntStream.of(0, 1)
                .mapToDouble(i ->
                        2 * law.probabilities().get(i) / Math.pow(law.rates().get(i), 2))
                .sum();
        assertThat(law.mean()).isCloseTo(mean, withinPercentage(1e-10));
        assertThat(second).isCloseTo(mean * mean * (1 + cv * cv), withinPercentage(1e-10));
    }

    @Test
    void stabilityDependsOnWhatALongLineWouldStillBeOffered() {
        assertThat(queue(1).build().instability()).isPresent();
        assertThat(queue(0.6).batch(new Batch.Fixed(2)).build().instability()).isPresent();
        assertThat(queue(0.5).control(List.of(new Level(3, 5, 2))).build().instability())
                .isPresent();
        assertThat(queue(2).control(List.of(new Level(0.4, 5, 2))).build().instability())
                .isEmpty();
        assertThat(queue(2).capacity(9).build().instability()).isEmpty();
        assertThat(queue(2).patience(Exponential.withMean(1)).build().instability())
                .isEmpty();
    }

    @Test
    void aNetworkNamesTheStationThatIsUnstableOrHasNoExit() {
        List<Station> stations = List.of(
                queue(0.6).name("a").servers(9).build(),
                Station.builder().name("b").service(Exponential.withMean(1)).build());
        assertThat(Network.open(stations, List.of(Route.of("a", "b", 1), Route.of("b", "a", 0.5)))
                        .instability()
                        .orElseThrow())
                .contains("station 'b'", "1.2");
        assertThatThrownBy(() -> Network.open(stations, List.of(Route.of("a", "b", 0.5), Route.of("b", "b", 1))))
                .hasMessageContaining("'b'")
                .hasMessageContaining("no exit");
    }

    @Test
    void metricNamesResolveInAnyCase() {
        Station controlled = queue(0.5).control(List.of(new Level(0.5, 5, 2))).build();
        assertThat(Metrics.resolve(controlled, "WQ_P99.9").asPercentile())
                .contains(new Metric.Percentile(Metric.WQ, 0.999));
        assertThat(Metrics.resolve(controlled, "level1_visit_p50")
                        .asPercentile()
                        .orElseThrow()
                        .of())
                .isEqualTo(Metric.visit(1));
        assertThat(Metric.W.percentile(99.5).in("db.a").scope()).isEqualTo("db.a");
        assertThatThrownBy(() -> Metrics.resolve(controlled, "utilisation"))
                .hasMessageContaining("did you mean 'utilization'");
    }

    @Test
    void aWindowCensorsWhatHadNotHappened() {
        Trace.Builder rows = Trace.builder();
        rows.visit(0, 0, 1, Outcome.SERVED);
        rows.visit(1, 1, 6, Outcome.SERVED);
        rows.visit(3, 6, 7, Outcome.SERVED);
        rows.visit(9, 9, 10, Outcome.SERVED);
        Trace trace = rows.window(2, 5);
        assertThat(List.of(trace.size(), trace.initial(), trace.arrivals())).containsExactly(2, 1, 1);
        assertThat(trace.outcome(0)).isEqualTo(Outcome.PRESENT);
        assertThat(trace.start(1)).isNaN();
    }
}
