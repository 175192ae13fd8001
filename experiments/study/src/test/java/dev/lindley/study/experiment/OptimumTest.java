package dev.lindley.study.experiment;

import static dev.lindley.study.experiment.Studies.HEAVY_TAILED;
import static dev.lindley.study.experiment.Studies.QUEUE;
import static dev.lindley.study.experiment.Studies.SHORT;
import static dev.lindley.study.experiment.Studies.failingOnce;
import static dev.lindley.study.experiment.Studies.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.experiment.Studies.CancelAfter;
import dev.lindley.study.input.ModelFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptimumTest {
    private static Optimum optimum(Study study, Goal goal) {
        return Optimum.of(study, goal, 200_000_000, Workers.allCores(), Monitor.NONE);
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

    /** Pollaczek and Khinchine: Wq = λ E[S²] / (2(1 − ρ)), and Pareto's E[S²] is 4/3 at shape 3 and mean 1. */
    @Test
    void anInfiniteMeanIsAValueAndNoReasonToSimulate() {
        Study study = study(HEAVY_TAILED, Study.With.EXACT, Plan.DEFAULT, "service.shape=1.5,3");
        Optimum best = optimum(study, Goal.minimize("Wq"));
        assertThat(best.isExact()).isTrue();
        assertThat(best.metrics().get(Metric.WQ).value()).isCloseTo(2.0 / 3, within(1e-12));
        assertThat(optimum(study, new Goal("Wq", true, List.of(), 0.01)).point())
                .containsEntry("service.shape", "1.5");
        assertThat(optimum(study, Goal.minimize("service.shape", Constraint.parse("Wq<=1e9")))
                        .point())
                .containsEntry("service.shape", "3");
        assertThatThrownBy(() -> optimum(
                        study(HEAVY_TAILED, Study.With.EXACT, Plan.DEFAULT, "service.shape=1.5,2"),
                        Goal.minimize("Wq")))
                .hasMessageContaining("infinite at every point");
    }

    private static Optimum afterFailure(RuntimeException failure) {
        Workers workers = failingOnce(() -> {
            throw failure;
        });
        return Optimum.of(
                study(QUEUE, Study.With.SIMULATION, SHORT, "servers=4..6"),
                Goal.minimize("servers", Constraint.parse("L<9")),
                1,
                workers,
                Monitor.NONE);
    }

    @Test
    void aPointThatTheSimulatorFindsUnstableIsSkipped() {
        assertThat(afterFailure(new NoAnswerException(NoAnswerException.Kind.UNSTABLE, "it grew")))
                .extracting(Optimum::point, Optimum::skipped, Optimum::decided)
                .containsExactly(Map.of("servers", "5"), 1, true);
    }

    @Test
    void aFaultAtOnePointLeavesTheBestOfTheOthersUndecided() {
        Optimum best = afterFailure(new ArithmeticException());
        assertThat(best).extracting(Optimum::point, Optimum::decided).containsExactly(Map.of("servers", "5"), false);
        assertThat(best.warnings().get(0)).startsWith("servers=4 was left out: a fault");
    }

    @Test
    void anInterruptedSearchGivesTheBestSoFarUndecided() {
        Study study = study(QUEUE, Study.With.EXACT, Plan.DEFAULT, "service.rate=3..600");
        Optimum best = Optimum.of(study, Goal.minimize("W"), 1, Workers.threads(1), new CancelAfter(1));
        assertThat(best.decided()).isFalse();
        assertThat(best.objectives()).hasSizeBetween(1, 597);
        assertThat(best.point())
                .containsEntry(
                        "service.rate", String.valueOf(2 + best.objectives().size()));
    }
}
