package dev.lindley.validation;

import dev.lindley.analytic.solution.Method;
import dev.lindley.model.Metric;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.internal.options.Copyable;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The options of a {@link Check}. */
final class CheckOptions extends Copyable<CheckOptions> {
    Simulation simulation;
    Map<Metric, Double> values = Map.of();
    Map<Metric, DoubleUnaryOperator> functions = Map.of();
    List<Metric> metrics = List.of();
    List<Metric> distributions = List.of();
    /** Null for Lindley's own. */
    @Nullable
    Method solver;

    double tolerance = 0.01;
    double alpha = 0.001;
    /** How many checks share alpha. */
    int models = 1;

    long budget = Simulation.DEFAULT_BUDGET;

    CheckOptions(Simulation simulation) {
        this.simulation = simulation;
    }

    boolean hasClaims() {
        return !values.isEmpty() || !functions.isEmpty();
    }

    /** Whether the solver is to be judged on what was named, and not on its defaults. */
    boolean hasNames() {
        return !metrics.isEmpty() || !distributions.isEmpty();
    }
}
