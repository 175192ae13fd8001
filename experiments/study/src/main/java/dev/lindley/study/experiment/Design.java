package dev.lindley.study.experiment;

import dev.lindley.model.Model;
import dev.lindley.study.input.Node;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * One of the alternatives in a comparison or an optimisation.
 *
 * @param fields the varied fields that made it, which an objective or a constraint may name
 */
public record Design(String name, Model model, Map<String, String> fields) {
    public static Design of(String name, Model model) {
        return new Design(name, model, Map.of());
    }

    OptionalDouble field(String field) {
        return fields.entrySet().stream()
                .filter(f -> f.getKey().equalsIgnoreCase(field))
                .mapToDouble(f -> Node.number(f.getValue(), f.getKey()))
                .findFirst();
    }
}
