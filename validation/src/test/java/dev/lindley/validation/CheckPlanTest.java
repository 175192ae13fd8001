package dev.lindley.validation;

import static dev.lindley.validation.Queues.HALF;
import static dev.lindley.validation.Queues.queue;
import static dev.lindley.validation.Queues.quick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.analytic.solution.Method;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Discipline;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Pareto;
import dev.lindley.model.Station;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.run.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class CheckPlanTest {
    private static final Station HEAVY = queue(0.5).service(new Pareto(2.5, 1)).build();

    private static CheckPlan plan(Model model, Consumer<CheckOptions> change) {
        return new CheckPlan(new CheckOptions(Simulation.of(model)).with(change));
    }

    private static List<String> names(CheckPlan plan) {
        return plan.claims().stream().map(Claim::name).toList();
    }

    private static Method giving(UnaryOperator<Solution.Builder> values) {
        return model ->
                Optional.of(values.apply(Solution.builder(model, "a guess")).build());
    }

    @Test
    void byDefaultItHoldsTheSolversMetricsAndDistributionsAndTheEstimators() {
        CheckPlan plan = plan(HALF, options -> {});
        assertThat(names(plan))
                .contains("L", "Wq_p95", "N", "arrival_rate", "service_rate")
                .doesNotContain("Wq_delayed");
        assertThat(plan.claims()).allMatch(claim -> claim.standing() == Claim.Standing.OPTIONAL);
        assertThat(plan.metrics()).contains(Metric.L.percentile(50)).doesNotHaveDuplicates();
        assertThat(plan.solution()).isPresent();
        assertThat(plan.traces()).isPresent();
    }

    @Test
    void namesTakeThePlaceOfTheDefaults() {
        assertThat(names(plan(HALF, o -> o.distributions = List.of(Metric.L))))
                .containsExactly("N", "arrival_rate", "service_rate");
        assertThat(names(plan(HALF, o -> o.metrics = List.of(Metric.P_WAIT))))
                .containsExactly("p_wait", "arrival_rate", "service_rate");
    }

    @Test
    void claimsNeedNoSolverUnlessOneIsGivenOrMoreIsNamed() {
        Consumer<CheckOptions> claimed = o -> o.values = Map.of(Metric.L, 1.0);
        assertThat(plan(HALF, claimed).solution()).isEmpty();
        assertThat(plan(HALF, claimed.andThen(o -> o.metrics = List.of(Metric.L)))
                        .solution())
                .isEmpty();
        assertThat(names(plan(HALF, claimed.andThen(o -> o.distributions = List.of(Metric.W)))))
                .containsExactly("L", "W");
        Method own = giving(b -> b.value(Metric.L, 1).value(Metric.WQ, 1).extra(Metric.named("own"), 1));
        assertThat(names(plan(HALF, claimed.andThen(o -> o.solver = own)))).containsExactly("L", "Wq");
    }

    @Test
    void anApproximationIsMeasuredWithoutTheEstimators() {
        Judgement judgement = quick(HALF)
                .solver(giving(b -> b.approximate().value(Metric.L, 3)))
                .run();
        assertThat(judgement.comparisons()).extracting(Comparison::verdict).containsExactly(Verdict.APPROXIMATE);
    }

    @Test
    void withoutASolverOnlyADefaultCheckGoesOn() {
        Discipline.Ranked shortestFirst = job -> job.work();
        Station unsolved = queue(0.5).servers(2).discipline(shortestFirst).build();
        assertThat(names(plan(unsolved, o -> {}))).contains("littles_law");
        assertThat(plan(unsolved, o -> {}).notes()).singleElement().asString().contains("does not show");
        assertThatThrownBy(() -> plan(unsolved, o -> o.metrics = List.of(Metric.L)))
                .isInstanceOf(NoAnswerException.class);
    }

    @Test
    void nothingToJudgeIsRefused() {
        Scenario empty = run -> {};
        assertThatThrownBy(Check.of(empty)::run).hasMessageContaining("needs a claim");
        assertThatThrownBy(() -> plan(HALF, o -> o.solver = model -> Optional.empty()))
                .hasMessageContaining("does not apply");
        assertThatThrownBy(() -> plan(HEAVY, o -> o.solver = giving(b -> b)))
                .hasMessageContaining("nothing that a simulation can measure");
    }

    @Test
    void whatLacksAMomentIsLeftOutOfTheDefaultsWithANote() {
        CheckPlan plan = plan(HEAVY, options -> {});
        assertThat(names(plan)).contains("utilization", "p_wait").doesNotContain("L", "W", "W_sd");
        assertThat(plan.notes())
                .anyMatch(note -> note.startsWith("W_sd was left out") && note.contains("infinite"))
                .anyMatch(note ->
                        note.contains("pareto law of service has no finite fourth moment, so no interval for L, "));
    }

    @Test
    void whatLacksAMomentAndWasAskedForIsRefusedOrWithheld() {
        assertThatThrownBy(() -> plan(HEAVY, o -> o.metrics = List.of(Metric.W.sd())))
                .isInstanceOfSatisfying(
                        NoAnswerException.class, e -> assertThat(e.kind()).isEqualTo(NoAnswerException.Kind.INFINITE));
        assertThat(plan(HEAVY, o -> o.metrics = List.of(Metric.W, Metric.P_WAIT))
                        .claims())
                .extracting(Claim::standing)
                .containsExactly(Claim.Standing.WITHHELD, Claim.Standing.REQUIRED);
        assertThat(plan(HEAVY, o -> o.solver = giving(b -> b.value(Metric.W, 2)))
                        .claims())
                .extracting(Claim::standing)
                .containsExactly(Claim.Standing.WITHHELD);
    }
}
