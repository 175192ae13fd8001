package dev.lindley.study.experiment;

import static dev.lindley.study.experiment.Studies.QUEUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.simulator.Results;
import dev.lindley.study.experiment.internal.ControlVariates;
import dev.lindley.study.input.ModelFile;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlanTest {
    /** From empty, M/M/∞ has the mean λ(1 − exp(−t)), whose average over [0, 5] is known. */
    @ParameterizedTest
    @EnumSource(
            value = VarianceReduction.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NONE", "AUTO"})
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

    private static Plan plan(int replications, String rng, VarianceReduction reduction) {
        return new Plan(1000, 0, replications, 0, 0.95, 200, rng, reduction, 1);
    }

    @Test
    void theGeneratorsNameIsCheckedInAnyCase() {
        assertThat(plan(0, "MRG32k3a", VarianceReduction.NONE).rng()).isEqualTo("mrg32k3a");
        assertThatThrownBy(() -> plan(0, "dice", VarianceReduction.ANTITHETIC))
                .hasMessageContaining("'dice' is not known");
        assertThatThrownBy(() -> plan(0, "mrg32k3a", VarianceReduction.ANTITHETIC))
                .hasMessageContaining("cannot be chosen together");
    }

    /** Five classes have ten controls. Their utilization is the sum of rate times mean, which the controls nearly fix. */
    @Test
    void aModelWithTooManyControlsUsesSomeAndSaysSo() {
        Model model = ModelFile.parse(Stream.of("a", "b", "c", "d", "e")
                        .map(name -> name
                                + ": {arrivals: {type: poisson, rate: 0.1}, service: {type: exponential, mean: 1}}")
                        .collect(Collectors.joining(", ", "{classes: {", "}}")))
                .model();
        Plan plan = plan(0, "xoshiro", VarianceReduction.CONTROL);
        List<Metric> metrics = List.of(Metric.UTILIZATION);
        Results results = plan.of(model, metrics).run();
        assertThat(plan.estimates(model, metrics, results)
                        .get(Metric.UTILIZATION)
                        .standardError())
                .isLessThan(0.7 * results.get(Metric.UTILIZATION).standardError());
        assertThat(ControlVariates.warnings(plan, model, results))
                .singleElement()
                .asString()
                .contains("first 8", "10");
    }

    @Test
    void tooFewReplicationsForTheControlsAreNamed() {
        Model model = QUEUE.with(Map.of("servers", "4")).model();
        Plan plan = new Plan(0, 50, 4, 0, 0.95, -1, "xoshiro", VarianceReduction.CONTROL, 1);
        assertThat(ControlVariates.warnings(
                        plan, model, plan.of(model, List.of(Metric.L)).run()))
                .singleElement()
                .asString()
                .contains("need 7 replications");
    }
}
