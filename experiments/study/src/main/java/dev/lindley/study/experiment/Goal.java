package dev.lindley.study.experiment;

import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.internal.Require;
import java.util.List;
import java.util.stream.Stream;

/**
 * What makes a design the best.
 *
 * @param objective a metric or a varied field
 * @param tolerance in a simulation, the relative difference that does not matter
 */
public record Goal(String objective, boolean maximize, List<Constraint> constraints, double tolerance) {
    public Goal {
        Require.fraction("tolerance", tolerance);
    }

    public static Goal minimize(String objective, Constraint... constraints) {
        return new Goal(objective, false, List.of(constraints), 0.01);
    }

    double sign() {
        return maximize ? -1 : 1;
    }

    /** The metrics among the objective and the constraints. */
    List<Metric> metrics(Design design) {
        return Stream.concat(Stream.of(objective), constraints.stream().map(Constraint::name))
                .filter(name -> design.field(name).isEmpty())
                .map(name -> Metrics.resolve(design.model(), name))
                .distinct()
                .toList();
    }
}
