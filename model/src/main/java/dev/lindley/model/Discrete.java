package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Each of {@code values} with its own probability. They are kept in rising order, each once, without those of
 * probability zero.
 */
public record Discrete(List<Double> values, List<Double> probabilities) implements Law {
    public Discrete {
        Require.that(!values.isEmpty(), "values", "needs at least one value");
        Require.that(
                probabilities.size() == values.size(),
                "probabilities",
                "must be as many as the values (" + values.size() + "), not " + probabilities.size());
        values.forEach(value -> Require.nonNegative("values", value));
        probabilities = Require.distribution("probabilities", probabilities);
        SortedMap<Double, Double> atoms = new TreeMap<>();
        for (int i = 0; i < values.size(); i++) {
            if (probabilities.get(i) > 0) {
                // Adding zero turns −0 into 0, and rounding must not lift a merged probability above 1.
                atoms.merge(values.get(i) + 0.0, probabilities.get(i), (p, q) -> Math.min(1, p + q));
            }
        }
        values = List.copyOf(atoms.keySet());
        probabilities = List.copyOf(atoms.values());
    }

    @Override
    public double mean() {
        return IntStream.range(0, values.size())
                .mapToDouble(i -> probabilities.get(i) * values.get(i))
                .sum();
    }

    @Override
    public Discrete scaled(double factor) {
        return new Discrete(values.stream().map(value -> value * factor).toList(), probabilities);
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.discrete(this);
    }
}
