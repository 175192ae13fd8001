package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.Exponential;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Poisson;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.diagnosis.Stability;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.station.Facility;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PilotTest {
    private static Warmup search(Subject subject, long longest) {
        return new Pilot(subject, new Streams(Generator.XOSHIRO, 1), Stability.Open.UNTESTED, Monitor.NONE)
                .search(longest, Workers.threads(1));
    }

    private static Subject queue(double load, double unit) {
        return new Subject.OfModel(Station.builder()
                .arrivals(Poisson.withRate(load / unit))
                .service(Exponential.withMean(unit))
                .build());
    }

    @Test
    void mserCutsWhereTheTransientEnds() {
        double[] series = IntStream.range(0, 100)
                .mapToDouble(i -> (i < 20 ? 50 : 0) + i % 2)
                .toArray();
        assertThat(Pilot.mser(series)).isEqualTo(20);
        assertThat(Pilot.mser(new double[100])).isZero();
    }

    /** In M/M/1 the number's asymptotic variance over its variance is 2ρ(1 + ρ)/(1 − ρ)² arrivals: 72 at a load of 0.8. */
    @Test
    void theCorrelationTimeIsFoundInAnyUnitOfTime() {
        Warmup found = search(queue(0.8, 1), Pilot.LONGEST);
        assertThat(found.settled()).isTrue();
        assertThat(found.correlation()).isBetween(36.0, 144.0);
        assertThat(found.meanGap()).isCloseTo(1.25, withinPercentage(3));
        assertThat(search(queue(0.8, 1e-9), Pilot.LONGEST).customers()).isEqualTo(found.customers());
    }

    @Test
    void runsThatAreTooShortSaySo() {
        assertThat(search(queue(0.999, 1), 1 << 14).settled()).isFalse();
    }

    @Tag("slow")
    @Test
    void anOverloadedScenarioIsGivenUpBeforeItFillsTheMemory() {
        Scenario flood = run -> {
            Facility desk = Facility.of(
                    run,
                    Station.builder()
                            .name("desk")
                            .service(Exponential.withMean(10))
                            .build());
            run.arrivals("arrivals", Poisson.withRate(1), () -> desk.arrive(0));
        };
        assertThatThrownBy(() -> search(new Subject.OfScenario(flood), Pilot.LONGEST))
                .isInstanceOfSatisfying(
                        NoAnswerException.class, e -> assertThat(e.kind()).isEqualTo(NoAnswerException.Kind.UNSTABLE))
                .hasMessageContaining("desk.L");
    }
}
