package dev.lindley.validation;

import dev.lindley.analytic.estimation.Estimator;
import dev.lindley.model.Model;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Require;
import dev.lindley.simulator.run.Scenario;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * Assertions for JUnit 5, or any framework that understands {@link AssertionError}. They are seeded, so they never flake.
 * Only "agrees" passes, and a failure's message holds the evidence.
 *
 * <pre>{@code
 * assertThat(queue).hasMetric(Metric.WQ, myFormula(0.8, 3));
 * }</pre>
 */
public final class QueueAssertions {
    private QueueAssertions() {}

    public static ModelAssert<Model> assertThat(Model model) {
        return assertThatEach(List.of(model), each -> each);
    }

    public static ModelAssert<Scenario> assertThat(Scenario scenario) {
        return new ModelAssert<>(List.of(scenario), Check::of);
    }

    /** For a formula over a grid: one model for each point, all under one error rate. */
    public static <P> ModelAssert<P> assertThatEach(
            Collection<? extends P> points, Function<? super P, ? extends Model> model) {
        Require.that(!points.isEmpty(), "", "there is no point to check");
        return new ModelAssert<>(List.copyOf(points), point -> Check.of(model.apply(point)));
    }

    /** For an estimator, on samples of this size from a station in steady state. */
    public static EstimatorAssert assertThat(Estimator estimator, Station station, SampleSize size) {
        return new EstimatorAssert(BiasStudy.of(station)
                .estimator("estimator", estimator)
                .sizes(List.of(size))
                .replications(EstimatorAssert.FIRST_SAMPLES));
    }
}
