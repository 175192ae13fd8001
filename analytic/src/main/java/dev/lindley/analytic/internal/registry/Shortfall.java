package dev.lindley.analytic.internal.registry;

import dev.lindley.analytic.internal.coverage.Obstacle;
import dev.lindley.analytic.internal.coverage.Procedure;
import dev.lindley.model.Model;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What keeps one procedure of a method from a model.
 *
 * @param breadth the number of features that the procedure handles
 */
record Shortfall(String method, List<Obstacle> obstacles, int breadth) {
    private static final int MOST_NAMED = 4;

    /** That of the procedure with the least in its way. Of equals the broadest is taken, as it asks least of the laws. */
    static Shortfall nearest(List<BuiltInMethod> methods, Model model) {
        return methods.stream()
                .flatMap(method -> method.procedures().stream()
                        .map(Procedure::coverage)
                        .map(coverage -> new Shortfall(
                                method.name(),
                                coverage.obstacles(model).distinct().toList(),
                                coverage.features().size())))
                .min(Comparator.comparingLong(Shortfall::distance).thenComparingInt(shortfall -> -shortfall.breadth()))
                .orElseThrow();
    }

    /** The words that complete "the method". */
    String text() {
        String named = obstacles.stream().limit(MOST_NAMED).map(Obstacle::text).collect(Collectors.joining(", and "));
        return obstacles.size() <= MOST_NAMED ? named : named + " (and " + (obstacles.size() - MOST_NAMED) + " more)";
    }

    private long distance() {
        return obstacles.stream().mapToLong(Obstacle::distance).sum();
    }
}
