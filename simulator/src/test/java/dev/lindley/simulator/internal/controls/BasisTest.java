package dev.lindley.simulator.internal.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Arrivals;
import dev.lindley.model.Balking;
import dev.lindley.model.Batch;
import dev.lindley.model.CustomerClass;
import dev.lindley.model.Discipline;
import dev.lindley.model.Hyperexponential;
import dev.lindley.model.Law;
import dev.lindley.model.Level;
import dev.lindley.model.Lognormal;
import dev.lindley.model.MarkovianArrivals;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.Network;
import dev.lindley.model.Poisson;
import dev.lindley.model.Route;
import dev.lindley.model.Station;
import dev.lindley.model.Uniform;
import dev.lindley.simulator.internal.Runs;
import dev.lindley.simulator.internal.assembly.Engines;
import dev.lindley.simulator.internal.draws.DrawPlan;
import dev.lindley.simulator.internal.draws.Drawn;
import dev.lindley.simulator.internal.draws.Origin;
import dev.lindley.simulator.random.Generator;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.run.internal.Engine;
import dev.lindley.simulator.statistics.Needs;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Everything rests on this: a state that revealed its draw, or a draw left out for its size, would bias every estimate. */
class BasisTest {
    private static final int RUNS = 1500;
    private static final Needs MEANS = Needs.of(List.of(Metric.L), 1);
    private static final Law VARIED = Hyperexponential.balanced(1, 1.5);

    private static Station.Builder queue(double rate) {
        return Station.builder().arrivals(Poisson.withRate(rate)).service(VARIED);
    }

    private static Station.Builder twoClasses(Discipline discipline) {
        return Station.builder()
                .classes(List.of(
                        CustomerClass.of("a", Poisson.withRate(0.5), VARIED),
                        CustomerClass.of("b", Poisson.withRate(0.6), new Uniform(0, 1))))
                .discipline(discipline);
    }

    static Stream<Named<Model>> models() {
        Discipline.Ranked shortestFirst = Discipline.Job::work;
        Arrivals bursts = new MarkovianArrivals(
                List.of(List.of(-2.5, 0.5), List.of(0.3, -0.5)), List.of(List.of(2.0, 0.0), List.of(0.0, 0.2)));
        Station node = Station.builder().service(VARIED).build();
        List<Station> nodes = List.of(
                node.toBuilder().name("a").build(),
                node.toBuilder().name("b").servers(2).build());
        return Stream.of(
                Named.of("one server", queue(0.9).build()),
                Named.of("three servers", queue(2.7).servers(3).build()),
                Named.of("infinitely many", queue(2).servers(Station.UNLIMITED).build()),
                Named.of(
                        "on a lattice",
                        queue(1).arrivals(Runs.oneOf(0.1, 2, 7, 20))
                                .service(Runs.oneOf(0.1, 5, 30))
                                .servers(2)
                                .build()),
                Named.of("shortest first", queue(1).discipline(shortestFirst).build()),
                Named.of(
                        "sharing",
                        queue(1).discipline(Discipline.Standard.PROCESSOR_SHARING)
                                .build()),
                Named.of(
                        "preemption", twoClasses(Discipline.Standard.PREEMPTIVE).build()),
                Named.of(
                        "impatient batches",
                        queue(1).batch(new Batch.Geometric(2))
                                .patience(VARIED)
                                .balking(new Balking(List.of(0.9, 0.5)))
                                .build()),
                Named.of(
                        "control",
                        queue(1.5)
                                .capacity(6)
                                .control(List.of(new Level(0.4, 3, 2)))
                                .build()),
                Named.of("a population", queue(0.3).population(5).build()),
                Named.of("phases", queue(1).arrivals(bursts).build()),
                Named.of(
                        "a closed network",
                        Network.closed(
                                nodes,
                                List.of(Route.of("a", "b", 1), Route.of("b", "a", 0.6), Route.of("b", "b", 0.4)),
                                5)));
    }

    private static DrawPlan planOf(Model model) {
        List<Origin> origins = Engines.onKernel(
                        model, Runs.STREAMS, MEANS.recording(DrawPlan.SURVEY), Monitor.NONE, null)
                .origins();
        return new DrawPlan(origins, DrawPlan.Depth.STATES);
    }

    private static List<List<Drawn>> runs(Model model, DrawPlan plan, int count, double horizon) {
        return IntStream.range(0, count)
                .mapToObj(run -> {
                    Engine engine = Engines.of(
                            model,
                            name -> Generator.XOSHIRO.stream(12, run, name),
                            MEANS.recording(plan),
                            Monitor.NONE,
                            null);
                    engine.startMeasuring();
                    engine.advance(Long.MAX_VALUE, horizon);
                    return engine.flush().draws();
                })
                .toList();
    }

    /** One draw in 10,000 has a part in the far tail, so 200,000 of them are too few for a run, and 2,000 for a training. */
    @Test
    void aFarTailIsAControlOfLongRunsWhoseTrainingSawIt() {
        Model model = queue(0.5).service(new Lognormal(1, 2)).build();
        DrawPlan plan = planOf(model);
        List<List<Drawn>> brief = runs(model, plan, 100, 40);
        assertThat(new Basis(plan, brief, 1e4).size()).isEqualTo(new Basis(plan, brief, 1).size());
        List<List<Drawn>> training = runs(model, plan, 100, 4000);
        Basis basis = new Basis(plan, training, 100);
        assertThat(basis.size()).isEqualTo(new Basis(plan, training, 1).size() + 1);

        SummaryStatistics control = new SummaryStatistics();
        runs(model, plan, 100, 60_000).forEach(run -> control.addValue(basis.evaluate(run)[basis.size() - 1]));
        assertThat(control.getStandardDeviation()).isPositive();
        assertThat(control.getMean()).isCloseTo(0, within(4 * control.getStandardDeviation() / 10));
    }

    /** The runs are short and end at a time, so that a bias of one draw in each would show. */
    @ParameterizedTest
    @MethodSource("models")
    void everyControlHasExpectationZero(Model model) {
        DrawPlan plan = planOf(model);
        List<List<Drawn>> runs = runs(model, plan, 2 * RUNS, 12);
        Basis basis = new Basis(plan, runs.subList(0, RUNS), 1);
        List<double[]> values =
                runs.subList(RUNS, 2 * RUNS).stream().map(basis::evaluate).toList();
        assertThat(basis.size()).isGreaterThan(20);
        for (int j = 0; j < basis.size(); j++) {
            SummaryStatistics control = new SummaryStatistics();
            for (double[] row : values) {
                control.addValue(row[j]);
            }
            // Thousands are tested, and the squares are skewed.
            assertThat(control.getMean())
                    .as("control %d", j)
                    .isCloseTo(0, within(6 * control.getStandardDeviation() / Math.sqrt(RUNS)));
        }
    }
}
