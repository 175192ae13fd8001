package dev.lindley.study.fit;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Metric;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The measures of all customers, and of each class that some metric names. */
final class ScopedMeasures {
    private final List<Metric> metrics;
    private final Map<String, Measures> byScope = new LinkedHashMap<>();

    /** By class, those to which its customers add. */
    private final List<List<Measures>> byClass;

    ScopedMeasures(List<Metric> metrics, List<String> classes) {
        this.metrics = metrics;
        metrics.stream()
                .collect(
                        Collectors.groupingBy(Metric::scope, Collectors.mapping(Metric::unscoped, Collectors.toList())))
                .forEach((scope, wanted) -> byScope.put(scope, new Measures(wanted)));
        byClass = (classes.isEmpty() ? List.of("") : classes)
                .stream()
                        .map(name -> Stream.of("", name)
                                .distinct()
                                .map(byScope::get)
                                .filter(Objects::nonNull)
                                .toList())
                        .toList();
    }

    void beginPeriod(double from, double closing) {
        byScope.values().forEach(measures -> measures.beginPeriod(from, closing));
    }

    List<Measures> of(int classIndex) {
        return byClass.get(classIndex);
    }

    /** @param servers NaN if their number is unknown or infinite */
    Map<Metric, Double> values(double servers) {
        Map<Metric, Double> values = new LinkedHashMap<>();
        metrics.forEach(metric ->
                values.put(metric, requireNonNull(byScope.get(metric.scope())).get(metric.unscoped(), servers)));
        return values;
    }
}
