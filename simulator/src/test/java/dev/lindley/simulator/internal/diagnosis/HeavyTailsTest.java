package dev.lindley.simulator.internal.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.CustomLaw;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Pareto;
import dev.lindley.model.Poisson;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeavyTailsTest {
    private static Station.Builder queue(double shape) {
        return Station.builder().arrivals(Poisson.withRate(0.5)).service(new Pareto(shape, 1));
    }

    /** The order of the missing moment, negative if only the interval needs it, and 0 if none is missing. */
    private static int missing(Model model, String metric) {
        return HeavyTails.of(model)
                .missingMoment(Metric.named(metric))
                .map(m -> m.behindValue() ? m.order() : -m.order())
                .orElse(0);
    }

    /** The k-th moment of the wait in M/G/1 is finite just if the service's (k + 1)-th is (Kiefer and Wolfowitz). */
    @ParameterizedTest
    @CsvSource({
        "2, Wq, 2",
        "2.1, L, -4",
        "4, W, -4",
        "4.1, W, 0",
        "3, Wq_sd, 3",
        "3, peakedness, 3",
        "6, L_sd, -6",
        "6.1, L_sd, 0",
        "2, service_time, -2",
        "2.1, service_time, 0",
        "1.1, W_p99, 0",
        "1.1, utilization, 0",
        "1.1, throughput, 0"
    })
    void anUnboundedLineNeedsOneMomentMore(double shape, String metric, int order) {
        assertThat(missing(queue(shape).build(), metric)).isEqualTo(order);
    }

    @Test
    void whereNothingPilesUpOnlyTheStayNeedsAMoment() {
        List<Station.Builder> bounded = List.of(
                queue(2).capacity(1),
                queue(2).capacity(9),
                queue(2).servers(Station.UNLIMITED),
                queue(2).patience(Exponential.withMean(1)),
                queue(2).discipline(Discipline.Standard.PROCESSOR_SHARING));
        for (Station.Builder station : bounded) {
            assertThat(Stream.of("L", "L_sd", "W", "W_sd").map(metric -> missing(station.build(), metric)))
                    .containsExactly(0, 0, -2, 2);
        }
        assertThat(missing(queue(2).capacity(1).build(), "Wq")).isZero();
        assertThat(missing(queue(2).capacity(9).build(), "Wq")).isEqualTo(-2);
        assertThat(HeavyTails.of(queue(2).build()).upToAHorizon().warnings(List.of(Metric.L)))
                .isEmpty();
    }

    @Test
    void onlyPreemptionShieldsAHigherClass() {
        Station.Builder station = Station.builder()
                .classes(List.of(
                        CustomerClass.of("high", Poisson.withRate(0.1), Exponential.withMean(1)),
                        CustomerClass.of("low", Poisson.withRate(0.1), new Pareto(2, 1))));
        assertThat(missing(station.discipline(Discipline.Standard.PRIORITY).build(), "high.W"))
                .isEqualTo(2);
        assertThat(missing(station.build(), "high.service_time")).isZero();
        assertThat(missing(station.discipline(Discipline.Standard.PREEMPTIVE).build(), "high.W"))
                .isZero();
        assertThat(missing(station.build(), "low.W")).isEqualTo(2);
    }

    @Test
    void aPileTravelsDownstreamAndIntoCosts() {
        Station.Builder light = Station.builder().service(Exponential.withMean(1));
        Network line = new Network(
                "",
                List.of(
                        queue(2).name("a").service(Exponential.withMean(1)).build(),
                        Station.builder().name("b").service(new Pareto(2, 0.5)).build(),
                        light.name("c").build(),
                        light.name("d").build()),
                List.of(Route.of("c", "d", 1), Route.of("b", "c", 1), Route.of("a", "b", 1)),
                Map.of(),
                Map.of(Metric.L.in("d"), 1.0));
        assertThat(Stream.of("a.W", "b.W", "d.W", "W", "cost").map(metric -> missing(line, metric)))
                .containsExactly(0, 2, 2, 2, 2);
        assertThat(HeavyTails.of(line).warnings(List.of(Metric.W, Metric.L)))
                .containsExactly(
                        "the pareto law of service of station 'b' has no finite second moment, so W, L may be infinite, which no run can show");
    }

    @Test
    void withoutAVarianceEveryAverageIsSlow() {
        HeavyTails gaps = HeavyTails.of(queue(9).arrivals(new Pareto(1.5, 2)).build());
        assertThat(gaps.missingMoment(Metric.W)).isEmpty();
        assertThat(gaps.warnings(List.of(Metric.W)))
                .singleElement()
                .asString()
                .contains("gaps between arrivals has no finite variance");
        // The draws beyond the 1/n quantile hold n^(−1/3) of the mean.
        assertThat(gaps.customersToSeeAllBut(0.01)).isCloseTo(1e6, withinPercentage(1e-9));
        assertThat(HeavyTails.of(queue(2.1).build()).customersToSeeAllBut(0.01)).isZero();
    }

    @Test
    void aCustomLawThatStatesOnlyItsMeanLacksNoMoment() {
        CustomLaw meanOnly = new CustomLaw() {
            @Override
            public double quantile(double p) {
                return 2 * p;
            }

            @Override
            public double moment(int order) {
                if (order > 1) {
                    throw new UnsupportedOperationException("only the mean is known");
                }
                return 1;
            }
        };
        Station station = queue(2).service(meanOnly).build();
        assertThat(missing(station, "Wq")).isZero();
    }
}
