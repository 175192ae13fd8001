package dev.lindley.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lindley.model.Balking;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Exponential;
import dev.lindley.model.Interval;
import dev.lindley.model.Level;
import dev.lindley.model.Metric;
import dev.lindley.model.Network;
import dev.lindley.model.Pareto;
import dev.lindley.model.Poisson;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.random.Sampler;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.Run;
import dev.lindley.simulator.run.Scenario;
import dev.lindley.simulator.statistics.Tally;
import dev.lindley.simulator.statistics.TimeAverage;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrainingTest {
    private static Station.Builder queue(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(Exponential.withMean(1));
    }

    private static final Station SINGLE = queue(0.6).build();

    private static CustomerClass calls(String name, double rate) {
        return CustomerClass.of(name, Poisson.withRate(rate), Exponential.withMean(1));
    }

    /** The expected values are those of M/M/1 and M/M/1/K, of Erlang's C and B formulas, and of Jackson's theorem. */
    static Stream<Arguments> known() {
        Station second =
                Station.builder().name("b").service(Exponential.withMean(1)).build();
        Network line = Network.open(List.of(queue(0.5).name("a").build(), second), List.of(Route.of("a", "b", 1)));
        // The first class does not notice the second, so it is M/M/1 at load 0.2.
        Station urgentFirst = Station.builder()
                .classes(List.of(calls("urgent", 0.2), calls("routine", 0.4)))
                .discipline(Discipline.Standard.PREEMPTIVE)
                .build();
        return Stream.of(
                Arguments.of(Simulation.of(SINGLE), Metric.WQ, 1.5, 10),
                Arguments.of(Simulation.of(SINGLE), Metric.W.sd(), 2.5, 8),
                Arguments.of(Simulation.of(SINGLE), Metric.W.percentile(90), 2.5 * Math.log(10), 5),
                Arguments.of(Simulation.of(queue(1.5).servers(2).build()), Metric.LQ, 27.0 / 14, 15),
                Arguments.of(Simulation.of(queue(2).servers(2).capacity(2).build()), Metric.P_LOSS, 0.4, 3),
                Arguments.of(Simulation.of(line), Metric.W, 4.0, 8),
                Arguments.of(Simulation.of(TrainingTest::byHand), Metric.named("present"), 1.5, 8),
                Arguments.of(Simulation.of(urgentFirst), Metric.WQ.in("urgent"), 0.25, 5),
                Arguments.of(Simulation.of(queue(1).capacity(4).build()), Metric.P_EMPTY, 0.2, 10));
    }

    /** M/M/1 at load 0.6. */
    private static void byHand(Run run) {
        TimeAverage present = run.timeAverage("present");
        Sampler work = run.sampler("work", Exponential.withMean(1));
        Runnable finish = new Runnable() {
            @Override
            public void run() {
                present.add(-1);
                if (present.value() > 0) {
                    run.schedule(work.next(), this);
                }
            }
        };
        run.arrivals("calls", Poisson.withRate(0.6), () -> {
            present.add(1);
            if (present.value() == 1) {
                run.schedule(work.next(), finish);
            }
        });
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("known")
    void controlsCutTheVarianceAndStillCover(Simulation simulation, Metric metric, double truth, double leastGain) {
        Simulation plain =
                simulation.metrics(metric).replications(64).customers(3000).confidence(0.999);
        Results controlled = plain.martingaleControls(true).run();
        assertThat(controlled.warnings()).isEmpty();
        assertThat(truth)
                .isBetween(controlled.get(metric).low(), controlled.get(metric).high());
        assertThat(Math.pow(
                        plain.run().get(metric).standardError()
                                / controlled.get(metric).standardError(),
                        2))
                .isGreaterThan(leastGain);
    }

    /** M/M/1 at load 0.6 by Lindley's recursion, whose state no time average or facility shows. */
    private static Scenario waits(boolean offersState) {
        return run -> {
            Tally waits = run.tally("wait");
            Sampler work = run.sampler("work", Exponential.withMean(1));
            double[] freeAt = {0};
            if (offersState) {
                run.stateVariable(() -> 4 * Math.max(0, freeAt[0] - run.now()));
            }
            run.arrivals("calls", Poisson.withRate(0.6), () -> {
                double start = Math.max(run.now(), freeAt[0]);
                waits.add(start - run.now());
                freeAt[0] = start + work.next();
            });
        };
    }

    @Test
    void aScenariosOwnStateMakesThemStronger() {
        List<Interval> waits = Stream.of(false, true)
                .map(offered -> Simulation.of(waits(offered))
                        .replications(64)
                        .customers(3000)
                        .confidence(0.999)
                        .martingaleControls(true)
                        .run()
                        .get(Metric.named("wait")))
                .toList();
        assertThat(waits).allMatch(wait -> wait.contains(1.5));
        assertThat(waits.get(1).standardError()).isLessThan(waits.get(0).standardError() / 2);
    }

    /** Of 400 seeds, a true 95% would give fewer than 364 once in a thousand times. */
    @Test
    @Tag("slow")
    void controlledIntervalsCoverAtTheirLevel() {
        Simulation simulation = Simulation.of(SINGLE)
                .metrics(Metric.WQ)
                .warmup(200)
                .customers(2000)
                .martingaleControls(true);
        assertThat(IntStream.rangeClosed(1, 400)
                        .filter(seed ->
                                simulation.seed(seed).run().get(Metric.WQ).contains(1.5))
                        .count())
                .isGreaterThanOrEqualTo(364);
    }

    @Test
    void aPrecisionUsesThemOnceTheyPayAndAFixedLengthOnlyIfAsked() {
        Simulation simulation = Simulation.of(SINGLE).metrics(Metric.WQ);
        assertThat(simulation.run().trainingCustomers()).isZero();
        assertThat(simulation.precision(0.2).run().trainingCustomers()).isZero();
        Results controlled = simulation.precision(0.005).run();
        Results plain = simulation.precision(0.005).martingaleControls(false).run();
        assertThat(plain.trainingCustomers()).isZero();
        assertThat(controlled.customers() + controlled.trainingCustomers()).isLessThan(plain.customers() / 8);
    }

    @Test
    void theThreadsChangeNothing() {
        Simulation simulation =
                Simulation.of(SINGLE).metrics(Metric.L).customers(1000).martingaleControls(true);
        assertThat(simulation.workers(Workers.threads(1)).run().get(Metric.L))
                .isEqualTo(simulation.workers(Workers.threads(3)).run().get(Metric.L));
    }

    @Test
    void theSamplersOwnMetricsAreLeftAsTheyWereDrawn() {
        Simulation simulation =
                Simulation.of(SINGLE).metrics(Metric.SERVICE_TIME).customers(1000);
        assertThat(simulation
                        .martingaleControls(true)
                        .run()
                        .get(Metric.SERVICE_TIME)
                        .value())
                .isEqualTo(simulation.run().get(Metric.SERVICE_TIME).value());
    }

    @Test
    void whereTheyCanDoNothingThatIsSaid() {
        Results results = Simulation.of(Runs.regular(2, 1).build())
                .customers(100)
                .martingaleControls(true)
                .run();
        assertThat(results.warnings()).singleElement().asString().startsWith("martingale controls had no effect");
    }

    @Test
    void soIsAnInterruptionBeforeTheyAreTrained() {
        Monitor impatient = new Monitor() {
            private volatile boolean training;

            @Override
            public void begin(String stage, long customers) {
                training |= stage.startsWith("training");
            }

            @Override
            public boolean isCancelled() {
                return training;
            }
        };
        Results results = Simulation.of(SINGLE)
                .customers(2000)
                .martingaleControls(true)
                .monitor(impatient)
                .run();
        assertThat(results.warnings()).anyMatch(warning -> warning.endsWith("before they were trained"));
    }

    /** The measured runs meet services far longer than any that the fit has seen. */
    @Test
    void aWildTailDoesNotMakeThemHarmful() {
        Simulation simulation = Simulation.of(
                        queue(0.5).service(new Pareto(1.5, 1)).build())
                .metrics(Metric.THROUGHPUT)
                .warmup(100)
                .replications(64)
                .customers(4096);
        assertThat(simulation
                        .martingaleControls(true)
                        .run()
                        .get(Metric.THROUGHPUT)
                        .standardError())
                .isLessThan(1.5 * simulation.run().get(Metric.THROUGHPUT).standardError());
    }

    /**
     * Until a rare outcome occurs, its control is just a sum over the states, and so a copy of the estimate: it would fit
     * perfectly, and be far from zero. Both are M/M/1 at load 0.8, to within the rare outcome.
     */
    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1e-5, 3e-5, 1e-4})
    void aRareOutcomeIsNoControl(double probability) {
        Station rarelyBalking =
                queue(0.8).balking(new Balking(List.of(1 - probability))).build();
        Station aside =
                Station.builder().name("b").service(Exponential.withMean(1)).build();
        Network rarelyRouting =
                Network.open(List.of(queue(0.8).name("a").build(), aside), List.of(Route.of("a", "b", probability)));
        Stream.of(Simulation.of(rarelyBalking), Simulation.of(rarelyRouting)).forEach(simulation -> {
            for (long seed = 1; seed <= 2; seed++) {
                Interval wait = simulation
                        .metrics(Metric.WQ)
                        .customers(10_000)
                        .confidence(0.9999)
                        .martingaleControls(true)
                        .seed(seed)
                        .run()
                        .get(Metric.WQ);
                assertThat(4.0).isBetween(wait.low(), wait.high());
            }
        });
    }

    /** More work lengthens a visit to a middle level at its lower end, and shortens it at its upper end. */
    @Test
    void theyCutTheVarianceOfTheSpreadOfAMiddleLevelsVisits() {
        Metric spread = Metric.visit(1).sd();
        Simulation plain = Simulation.of(queue(1.5)
                        .capacity(16)
                        .control(List.of(new Level(0.7, 5, 2), new Level(0.5, 12, 7)))
                        .build())
                .metrics(spread)
                .replications(64)
                .customers(8000);
        double gain = Math.pow(
                plain.run().get(spread).standardError()
                        / plain.martingaleControls(true).run().get(spread).standardError(),
                2);

        assertThat(gain).isGreaterThan(2.5);
    }
}
