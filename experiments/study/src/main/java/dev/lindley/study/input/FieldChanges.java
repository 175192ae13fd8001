package dev.lindley.study.input;

import dev.lindley.model.internal.Require;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Sets fields of a model file by their paths. */
final class FieldChanges {
    private FieldChanges() {}

    static Node apply(Node model, Map<String, String> values) {
        Map<FieldPath, String> changes = spelled(model, values);
        Node changed = model;
        for (var change : changes.entrySet()) {
            changed = change.getKey().set(changed, change.getValue());
            Optional<FieldPath> capacity = capacityOfLossSystem(model, change.getKey());
            if (capacity.isPresent() && !changes.containsKey(capacity.get())) {
                changed = capacity.get().set(changed, change.getValue());
            }
        }
        return changed;
    }

    private static Map<FieldPath, String> spelled(Node model, Map<String, String> values) {
        Set<String> exact = namesakes(model);
        Map<FieldPath, String> changes = new LinkedHashMap<>();
        values.forEach((field, value) -> {
            FieldPath path = FieldPath.of(field).spelledAsIn(model, exact);
            for (FieldPath earlier : changes.keySet()) {
                Require.that(
                        !path.clashesWith(earlier),
                        field,
                        "would undo the value given for " + earlier + "; give only one of them");
            }
            changes.put(path, value);
        });
        return changes;
    }

    /** If the path leads to servers whose capacity is written as the same number, the path to that. */
    private static Optional<FieldPath> capacityOfLossSystem(Node model, FieldPath servers) {
        if (!Names.fold(servers.last()).equals("servers")) {
            return Optional.empty();
        }
        FieldPath capacity = servers.beside("capacity");
        String before = servers.find(model).map(Node::text).orElse("1");
        return capacity.find(model)
                .filter(room -> Numerals.areEqual(room.text(), before))
                .map(room -> capacity.spelledAsIn(model, Set.of()));
    }

    /**
     * The names of a network's stations and classes that are alike. A routing or a station may hold just one of two such,
     * which must not be taken for the other.
     */
    private static Set<String> namesakes(Node model) {
        Map<String, Node> stations = named(model, "stations");
        Set<String> names = new HashSet<>(stations.keySet());
        stations.values()
                .forEach(station -> names.addAll(named(station, "classes").keySet()));
        return names.stream().collect(Collectors.groupingBy(Names::fold)).values().stream()
                .filter(alike -> alike.size() > 1)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    private static Map<String, Node> named(Node parent, String key) {
        return parent.at(key).filter(Node::isMapping).map(Node::fields).orElse(Map.of());
    }
}
