package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lindley.model.CustomLaw;
import dev.lindley.model.Discipline;
import dev.lindley.model.Empirical;
import dev.lindley.model.Erlang;
import dev.lindley.model.Exponential;
import dev.lindley.model.Gamma;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.Lognormal;
import dev.lindley.model.Metric;
import dev.lindley.model.Network;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.PhaseType;
import dev.lindley.model.Poisson;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.model.Uniform;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.Setting;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
    private static Station.Builder queue(double load) {
        return Station.builder().arrivals(Poisson.withRate(load)).service(Exponential.withMean(1));
    }

    private static List<Interval> all(Results results) {
        return results.metrics().stream().map(results::get).toList();
    }

    @Test
    void theSameSeedGivesTheSameBitsOnAnyNumberOfThreads() {
        Simulation simulation = Simulation.of(
                        queue(1.5).servers(2).patience(new Uniform(0, 3)).build())
                .customers(2000)
                .replications(70);
        assertThat(all(simulation.workers(Workers.threads(5)).run()))
                .isEqualTo(all(simulation.workers(Workers.threads(1)).run()))
                .isNotEqualTo(all(simulation.seed(2).run()));
    }

    static Stream<Arguments> laws() {
        return Stream.of(
                Arguments.of(Erlang.withMean(4, 2), 1.0),
                Arguments.of(new Gamma(0.25, 2), 4.0),
                Arguments.of(Hyperexponential.balanced(2, 1.5), 3.0),
                Arguments.of(new Uniform(1, 3), Math.sqrt(1.0 / 3)),
                Arguments.of(new Lognormal(2, 0.5), 1.0),
                Arguments.of(new Weibull(2, 1.5), 3.0),
                Arguments.of(new Empirical(List.of(1.0, 3.0)), 1.0),
                Arguments.of(
                        new PhaseType(List.of(1.0, 0.0), List.of(List.of(-1.0, 1.0), List.of(0.0, -1.0))),
                        Math.sqrt(2)));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void everyLawIsSampledWithItsMeanAndSpread(Law law, double sd) {
        for (Generator generator : List.of(Generator.XOSHIRO, Generator.MRG32K3A)) {
            Results run = Simulation.of(
                            queue(1).service(law).servers(Station.UNLIMITED).build())
                    .generator(generator)
                    .warmup(0)
                    .customers(5000)
                    .confidence(0.9999)
                    .metrics(Metric.W, Metric.W.sd())
                    .run();
            assertThat(run.get(Metric.W)).matches(i -> i.contains(2) && i.precision() < 0.06);
            assertThat(run.get(Metric.W.sd())).matches(i -> i.contains(sd) && i.precision() < 0.15);
        }
    }

    @Test
    void theWarmupOutlastsTheFillingOfALargeSystem() {
        Results run = Simulation.of(queue(2000).servers(Station.UNLIMITED).build())
                .customers(5000)
                .replications(64)
                .confidence(0.9999)
                .metrics(Metric.L)
                .run();
        // The shortfall is 2000·exp(−t), which takes 7.6 mean services to fall below one customer.
        assertThat(run.warmup().customers()).isBetween(15_200L, 200_000L);
        assertThat(run.get(Metric.L).contains(2000)).isTrue();
    }

    @Test
    void aPrecisionIsReached() {
        Interval wait = Simulation.of(queue(0.8).build())
                .metrics(Metric.WQ)
                .precision(0.005)
                .confidence(0.999)
                .run()
                .get(Metric.WQ);
        assertThat(wait.precision()).isLessThanOrEqualTo(0.005);
        assertThat(wait.contains(4)).isTrue();
    }

    @Test
    void anUnstableQueueHasAHorizonAndNoSteadyState() {
        Simulation overloaded =
                Simulation.of(queue(2).discipline(Discipline.Standard.LCFS).build());
        assertThatThrownBy(overloaded::run)
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("unstable");
        Results run = overloaded.horizon(2000).run();
        assertThat(run.warnings()).anyMatch(warning -> warning.contains("unstable"));
        // The line grows by one per unit time, and nobody left in it is dropped.
        assertThat(run.get(Metric.L).value()).isCloseTo(1000, withinPercentage(6));
        assertThat(run.get(Metric.W).high()).isFinite();
    }

    @Test
    void anOverloadBehindALossIsFoundAndNamed() {
        List<Station> stations = List.of(
                queue(5).name("front").servers(9).capacity(9).build(),
                Station.builder().name("back").service(Exponential.withMean(1)).build());
        assertThatThrownBy(Simulation.of(Network.open(stations, List.of(Route.of("front", "back", 1))))::run)
                .hasMessageContaining("station 'back' is unstable");
    }

    @Test
    void anUnseenEventIsNotClaimedImpossible() {
        Interval loss = Simulation.of(queue(0.1).capacity(12).build())
                .customers(1000)
                .metrics(Metric.P_LOSS)
                .run()
                .get(Metric.P_LOSS);
        assertThat(loss.value()).isZero();
        assertThat(loss.high()).isGreaterThan(1e-4);
    }

    @Test
    void anInterruptedRunGivesWhatItHas() {
        AtomicLong seen = new AtomicLong();
        Monitor impatient = new Monitor() {
            @Override
            public void advance(long customers) {
                seen.addAndGet(customers);
            }

            @Override
            public boolean isCancelled() {
                return seen.get() > 10_000_000;
            }
        };
        Results run = Simulation.of(queue(0.5).build())
                .customers(100_000_000_000L)
                .metrics(Metric.L)
                .confidence(0.9999)
                .workers(Workers.threads(1))
                .monitor(impatient)
                .run();
        assertThat(run.isInterrupted()).isTrue();
        assertThat(run.get(Metric.L)).matches(i -> i.contains(1) && i.precision() < 0.02);
    }

    @Test
    void aCustomLawAndDisciplinePlugIn() {
        CustomLaw twoSizes = new CustomLaw() {
            @Override
            public double quantile(double p) {
                return p < 0.5 ? 1 : 3;
            }

            @Override
            public double moment(int order) {
                return (1 + Math.pow(3, order)) / 2;
            }
        };
        Discipline.Ranked shortestFirst = Discipline.Job::work;
        // Cobham's formula for two classes, with residual work 0.75 and loads 0.15 and 0.45.
        double exact = (0.75 / 0.85 + 0.75 / (0.85 * 0.4)) / 2;
        Interval wait = Simulation.of(
                        queue(0.3).service(twoSizes).discipline(shortestFirst).build())
                .metrics(Metric.WQ)
                .confidence(0.9999)
                .run()
                .get(Metric.WQ);
        assertThat(wait).matches(i -> i.contains(exact) && i.precision() < 0.03);
    }

    @Test
    void anOptionChangesOnlyTheCopy() {
        Simulation plain = Simulation.of(queue(0.5).build())
                .seed(7)
                .confidence(0.9)
                .customers(10)
                .replications(9);
        Simulation changed = plain.seed(8).metrics(Metric.L);
        assertThat(changed.run())
                .extracting(Results::seed, Results::confidence, Results::customers)
                .containsExactly(8L, 0.9, 90L);
        assertThat(plain.run().seed()).isEqualTo(7);
        assertThat(plain.given())
                .containsExactlyInAnyOrder(Setting.CONFIDENCE, Setting.CUSTOMERS, Setting.REPLICATIONS);
    }
}
