package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;
import java.util.List;

/** One of {@code values}, each as likely as the others. */
public record Empirical(List<Double> values) implements Law {
    public Empirical {
        Require.that(!values.isEmpty(), "values", "needs at least one value");
        values.forEach(value -> Require.nonNegative("values", value));
        values = values.stream().sorted().toList();
    }

    @Override
    public double mean() {
        return values.stream().mapToDouble(value -> value).sum() / values.size();
    }

    @Override
    public Empirical scaled(double factor) {
        return new Empirical(values.stream().map(value -> value * factor).toList());
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.empirical(this);
    }
}
