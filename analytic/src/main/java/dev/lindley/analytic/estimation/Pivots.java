package dev.lindley.analytic.estimation;

import dev.lindley.model.Interval;
import java.util.function.DoubleUnaryOperator;

/** Exact intervals, from quantities whose law does not depend on the rates. */
final class Pivots {
    private Pivots() {}

    /** For a number of whole durations fixed in advance, 2·shape·time·rate is chi-square with 2·shape·events degrees of freedom. */
    static Interval chiSquare(double rate, double stages, double confidence) {
        DoubleUnaryOperator limit = p -> rate * Quantiles.gamma(stages, p) / stages;
        return new Interval(
                rate,
                rate / Math.sqrt(stages),
                limit.applyAsDouble((1 - confidence) / 2),
                limit.applyAsDouble((1 + confidence) / 2));
    }

    /** Likewise (estimated intensity) / (true intensity) is F, with twice the service stages over twice the arrival stages. */
    static Interval fisher(double intensity, double arrivalStages, double serviceStages, double confidence) {
        DoubleUnaryOperator limit = p -> intensity * Quantiles.fisher(arrivalStages, serviceStages, p);
        return new Interval(
                intensity,
                intensity * Math.sqrt(1 / arrivalStages + 1 / serviceStages),
                limit.applyAsDouble((1 - confidence) / 2),
                limit.applyAsDouble((1 + confidence) / 2));
    }
}
