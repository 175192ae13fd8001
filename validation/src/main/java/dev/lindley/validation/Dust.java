package dev.lindley.validation;

import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Models;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The size below which a claimed value is zero but for rounding. It is in the model's own units, whatever those are. */
final class Dust {
    private static final double ROUNDING = 1e-12;

    private Dust() {}

    /** @param model empty for a scenario, of whose units nothing is known */
    static double of(Metric metric, Optional<Model> model) {
        return switch (metric.quantity().dimension()) {
            case COUNT, SHARE -> ROUNDING;
            case TIME ->
                model.map(m -> ROUNDING * serviceTimes(m).min().orElseThrow()).orElse(0.0);
            case RATE ->
                model.map(m -> ROUNDING / serviceTimes(m).max().orElseThrow()).orElse(0.0);
            case COST -> model.map(Dust::ofCosts).orElse(0.0);
            case UNKNOWN -> 0;
        };
    }

    private static double ofCosts(Model model) {
        return model.costs().entrySet().stream()
                .mapToDouble(price -> Math.abs(price.getValue()) * of(price.getKey(), Optional.of(model)))
                .sum();
    }

    private static DoubleStream serviceTimes(Model model) {
        return Models.stations(model).stream()
                .flatMap(station -> station.classes().stream())
                .mapToDouble(c -> c.service().mean());
    }
}
