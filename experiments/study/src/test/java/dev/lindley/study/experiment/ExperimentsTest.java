package dev.lindley.study.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.input.ModelFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExperimentsTest {
    private static final ModelFile QUEUE =
            ModelFile.parse("{arrivals: {type: poisson, rate: 2.4}, service: {type: exponential, mean: 1}}");
    private static final Plan SHORT = new Plan(2000, 0, 8, 0, 0.95, -1, "xoshiro", VarianceReduction.NONE, 1);

    private static Study study(ModelFile model, Study.With with, Plan plan, String... axes) {
        return new Study(model, Grid.parse(List.of(axes)), with, List.of("L", "Wq"), plan);
    }

    private static Optimum optimum(Study study, Goal goal) {
        return Optimum.of(study, goal, 200_000_000, Workers.allCores(), Monitor.NONE);
    }

    @Test
    void badPointsAreMarkedAndAMisspeltFieldIsRefused() {
        List<Row> rows = Sweep.run(
                study(QUEUE, Study.With.BOTH, SHORT, "servers=0,2,3"), Workers.allCores(), Monitor.NONE, null);
        assertThat(rows.stream().map(Row::status))
                .containsExactly(Row.Status.INVALID, Row.Status.UNSTABLE, Row.Status.OK);
        assertThatThrownBy(() -> Sweep.run(
                        study(QUEUE, Study.With.EXACT, SHORT, "servres=3"), Workers.allCores(), Monitor.NONE, null))
                .hasMessageContaining("did you mean 'servers'");
    }

    @Test
    void anInterruptedSweepResumesToTheSameRowsAndAChangedOneStartsAfresh(@TempDir Path folder) {
        Study study = study(QUEUE, Study.With.BOTH, SHORT, "servers=2..9");
        class Counting implements Monitor {
            private final long limit;
            private long done;

            Counting(long limit) {
                this.limit = limit;
            }

            @Override
            public void advance(long points) {
                done += points;
            }

            @Override
            public boolean isCancelled() {
                return done >= limit;
            }
        }
        assertThat(Sweep.run(study, Workers.threads(1), new Counting(3), ResultFolder.of(folder, study)))
                .hasSize(3);
        Counting rest = new Counting(99);
        assertThat(Sweep.run(study, Workers.threads(1), rest, ResultFolder.of(folder, study)))
                .isEqualTo(Sweep.run(study, Workers.threads(2), Monitor.NONE, null));
        assertThat(rest.done).isEqualTo(5);
        Study changed = study(QUEUE.with(Map.of("service.rate", "2")), Study.With.BOTH, SHORT, "servers=2..9");
        Counting all = new Counting(99);
        Sweep.run(changed, Workers.threads(1), all, ResultFolder.of(folder, changed));
        assertThat(all.done).isEqualTo(8);
    }

    @Test
    void raosThresholdsOfLeastCost() {
        ModelFile model = ModelFile.read(Path.of(System.getProperty("lindley.root"), "examples/hysteretic-costs.yaml"));
        Optimum best = optimum(
                study(model, Study.With.EXACT, Plan.DEFAULT, "control.0.above=1..20", "control.0.below=1..20"),
                Goal.minimize("cost"));
        assertThat(best.point().values()).containsExactly("8", "2");
        assertThat(best.metrics().get(Metric.COST).value()).isCloseTo(11.3959059, within(1e-7));
    }

    /** Erlang C at 2.4 erlangs gives a probability of waiting of 0.287 with four servers, and 0.114 with five. */
    @ParameterizedTest
    @EnumSource(
            value = Study.With.class,
            names = {"EXACT", "SIMULATION"})
    void theFewestAgentsForAServiceLevel(Study.With with) {
        Optimum best = optimum(
                study(QUEUE, with, Plan.DEFAULT, "servers=1..8"),
                Goal.minimize("servers", Constraint.parse("p_wait<=0.2")));
        assertThat(best.point()).containsEntry("servers", "5");
        assertThat(best.decided()).isTrue();
    }

    /** In M/M/1 at arrival rate 1, W = 1/(μ − 1). */
    @Test
    void theBestDesignIsPickedAndThePairedDifferenceCovers() {
        List<Design> designs = Stream.of("2", "2.1", "1.9")
                .map(rate -> Design.of(
                        rate,
                        QUEUE.with(Map.of("arrivals.rate", "1", "service.rate", rate))
                                .model()))
                .toList();
        Selection selection = Selection.of(
                designs, Goal.minimize("W"), List.of(), Plan.DEFAULT, 100_000_000, Workers.allCores(), Monitor.NONE);
        assertThat(selection.best().orElseThrow().design().name()).isEqualTo("2.1");
        Selection.Entry other = selection.entries().get(0);
        assertThat(other.differences().get(Metric.W).contains(1 - 1 / 1.1)).isTrue();
        assertThat(other.differences().get(Metric.W).standardError())
                .isLessThan(other.estimates().get(Metric.W).standardError() / 2);
    }

    /** From empty, M/M/∞ has the mean λ(1 − exp(−t)), whose average over [0, 5] is known. */
    @ParameterizedTest
    @EnumSource(value = VarianceReduction.class, mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void eachVarianceReductionCoversAndNarrows(VarianceReduction reduction) {
        Model model = QUEUE.with(Map.of("servers", "infinite")).model();
        Function<VarianceReduction, Interval> run = r -> {
            Plan plan = new Plan(0, 5, 8192, 0, 0.9999, -1, "xoshiro", r, 1);
            return plan.estimates(
                            model,
                            List.of(Metric.L),
                            plan.of(model, List.of(Metric.L)).run())
                    .get(Metric.L);
        };
        Interval reduced = run.apply(reduction);
        assertThat(reduced.contains(2.4 * (1 - (1 - Math.exp(-5)) / 5))).isTrue();
        assertThat(reduced.standardError())
                .isLessThan(0.85 * run.apply(VarianceReduction.NONE).standardError());
    }
}
