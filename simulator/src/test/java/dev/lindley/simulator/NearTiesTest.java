package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lindley.model.Deterministic;
import dev.lindley.model.Empirical;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Durations that almost coincide must stay apart however long the run, or the run must be refused. */
class NearTiesTest {
    /** Each admitted customer causes a loss if the next gap is the short one, so a third are lost. */
    private static final Station BURSTS = Station.builder()
            .arrivals(new Empirical(List.of(1.0, 1e6)))
            .service(new Deterministic(1.0001))
            .capacity(1)
            .build();

    private static Interval measure(Station station, Metric metric, long customers) {
        return Simulation.of(station)
                .metrics(metric)
                .warmup(0)
                .replications(8)
                .customers(customers)
                .confidence(0.9999)
                .run()
                .get(metric);
    }

    private static void assertTooCoarse(Station station, Metric metric, long customers) {
        NoAnswerException refusal =
                catchThrowableOfType(NoAnswerException.class, () -> measure(station, metric, customers));
        assertThat(refusal).hasMessageContaining("too coarse");
        assertThat(refusal.kind()).isEqualTo(NoAnswerException.Kind.PAST_LIMIT);
    }

    @Test
    void aNearMissIsNotTakenForATieAsTheClockGrows() {
        Interval loss = measure(BURSTS, Metric.P_LOSS, 150_000);
        assertThat(1 / 3.0).isBetween(loss.low(), loss.high());
        assertThat(loss.precision()).isLessThan(0.02);
    }

    @Test
    void aServiceOfAThirdOutlastsAGapOfNineThrees() {
        Station station = Station.builder()
                .arrivals(new Deterministic(0.333333333))
                .service(new Deterministic(1 / 3.0))
                .capacity(1)
                .build();
        assertThat(measure(station, Metric.P_LOSS, 400_000).value()).isEqualTo(0.5);
    }

    @Test
    void aRunTooLongToTellThemApartIsRefused() {
        assertTooCoarse(BURSTS, Metric.P_LOSS, 10_000_000);
    }

    @Test
    void soIsOneTooLongForTheShortestPatience() {
        Station station = Station.builder()
                .arrivals(Poisson.withRate(1e-6))
                .service(new Deterministic(1e6))
                .patience(new Deterministic(1e-4))
                .build();
        assertTooCoarse(station, Metric.WQ, 100_000);
    }

    /** Whole ticks of a millionth, sixteen million to a gap, run out after 2^27 gaps at the latest. */
    @Tag("slow")
    @Test
    void soIsOneThatOutgrowsItsTicks() {
        Station station = Station.builder()
                .arrivals(new Deterministic(16))
                .service(new Empirical(List.of(1.000001, 15.0)))
                .build();
        assertThatThrownBy(() -> Simulation.of(station)
                        .metrics(Metric.W)
                        .warmup(0)
                        .replications(1)
                        .customers(200_000_000)
                        .run())
                .hasMessageContaining("too coarse");
    }
}
