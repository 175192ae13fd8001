package dev.lindley.simulator.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Batch;
import dev.lindley.model.Discipline;
import dev.lindley.model.Discrete;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class UnseenInstantsTest {
    private static final Law MOSTLY_TINY = new Gamma(0.05, 1);

    /** For so small a value, P(S ≤ x) = (x/20)^0.05 / Γ(1.05), where Γ(1.05) = 0.973504. */
    private static final double TENTH_PERCENTILE = 20 * Math.pow(0.1 * 0.973504, 20);

    private static final Metric W_P10 = Metric.W.percentile(10);

    private static Station.Builder queue(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(MOSTLY_TINY);
    }

    private static Network alone(Station.Builder station) {
        return Network.open(List.of(station.name("a").servers(Station.UNLIMITED).build()), List.of());
    }

    private static Results run(Model model, Metric metric) {
        return Simulation.of(model)
                .metrics(metric)
                .warmup(500)
                .customers(5000)
                .confidence(0.999)
                .run();
    }

    /**
     * A tiny service that is shared takes N + 1 times as long, with N geometric, which makes the percentile 1.28 times as
     * large. Of a pair, the second always waits, and the first if the server is busy.
     */
    static Stream<Arguments> lost() {
        return Stream.of(
                Arguments.of(alone(queue(1)), W_P10, TENTH_PERCENTILE),
                Arguments.of(
                        queue(0.3)
                                .discipline(Discipline.Standard.PROCESSOR_SHARING)
                                .build(),
                        W_P10,
                        1.28 * TENTH_PERCENTILE),
                Arguments.of(queue(0.05).batch(new Batch.Fixed(2)).build(), Metric.P_WAIT, (1 + 0.1) / 2));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("lost")
    void whatIsTooBriefForTheClockIsAllowedForAndNamed(Model model, Metric metric, double truth) {
        Results results = run(model, metric);
        assertThat(truth)
                .isBetween(results.get(metric).low(), results.get(metric).high());
        assertThat(results.warnings()).anyMatch(warning -> warning.contains("too brief for the clock"));
    }

    /** A clock that has run 1,000 times as long loses 1,000^0.05 = 1.41 times as many of these durations. */
    @Test
    void theWarmupCoarsensTheClockToo() {
        Simulation brief = Simulation.of(queue(0.05).batch(new Batch.Fixed(2)).build())
                .metrics(Metric.P_WAIT)
                .customers(500)
                .replications(2);
        assertThat(brief.warmup(1_000_000)
                        .run()
                        .jackknife(Metric.P_WAIT)
                        .unseen()
                        .above())
                .isGreaterThan(1.2
                        * brief.warmup(0)
                                .run()
                                .jackknife(Metric.P_WAIT)
                                .unseen()
                                .above());
    }

    @Test
    void aStayThatIsAddedUpWithoutTheClockKeepsItsInterval() {
        Interval found = run(queue(1).servers(Station.UNLIMITED).build(), W_P10).get(W_P10);
        assertThat(TENTH_PERCENTILE).isBetween(found.low(), found.high());
        assertThat(found.high()).isLessThan(10 * found.low());
    }

    @Test
    void customersWhoComeOneByOneLoseNoWaits() {
        assertThat(run(queue(0.1).build(), Metric.P_WAIT).warnings()).noneMatch(warning -> warning.contains("clock"));
    }

    @Test
    void briefGapsAndBriefPatienceLoseWaitsToo() {
        Station bunched = queue(1).arrivals(new Gamma(0.05, 10)).build();
        Station impatient = queue(0.3)
                .service(Exponential.withMean(1))
                .patience(MOSTLY_TINY)
                .build();
        for (Station station : List.of(bunched, impatient)) {
            assertThat(run(station, Metric.P_WAIT).warnings())
                    .anyMatch(warning -> warning.contains("too brief for the clock"));
        }
    }

    @Test
    void aStayThatIsTrulyZeroIsStillExact() {
        Law sometimesNone = new Discrete(List.of(0.0, 1.0), List.of(0.5, 0.5));
        assertThat(run(alone(queue(1).service(sometimesNone)), W_P10).get(W_P10).high())
                .isZero();
    }
}
