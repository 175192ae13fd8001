package dev.lindley.study.experiment;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Require;
import dev.lindley.study.input.Node;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * One of the alternatives in a comparison or an optimisation.
 *
 * @param fields the varied fields that made it, which an objective or a constraint may name
 */
public record Design(String name, Model model, Map<String, String> fields) {
    public static Design of(String name, Model model) {
        return new Design(name, model, Map.of());
    }

    /** The value of the varied field with this name. Letter case matters only where it tells two fields apart. */
    OptionalDouble field(String name) {
        List<String> matches = fields.containsKey(name)
                ? List.of(name)
                : fields.keySet().stream().filter(name::equalsIgnoreCase).toList();
        Require.that(
                matches.size() <= 1,
                "",
                "'" + name + "' could be any of " + matches + "; write it in the same letter case");
        return matches.stream()
                .mapToDouble(field -> Node.number(requireNonNull(fields.get(field)), field))
                .findFirst();
    }

    /** The value of a varied field, or else of the metric with this name. */
    double value(String name, ToDoubleFunction<Metric> metrics) {
        return field(name).orElseGet(() -> metrics.applyAsDouble(Metrics.resolve(model, name)));
    }
}
