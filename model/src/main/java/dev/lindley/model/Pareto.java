package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;

/**
 * P(X &gt; x) = (min / x)^shape for x ≥ {@link #min()}, by its shape and its mean. Only the moments of an order below
 * the shape are finite, so the shape must exceed 1, and the variance is infinite unless it exceeds 2.
 */
public record Pareto(double shape, double mean) implements Law {
    public Pareto {
        Require.that(
                shape > 1, "shape", "must be above 1, or the mean would be infinite, but is " + Text.number(shape));
        Require.that(shape <= 10_000, "shape", "must be at most 10000; for a constant use the deterministic law");
        Require.positive("mean", mean);
    }

    /** The least value: mean · (shape − 1) / shape. */
    public double min() {
        return mean * (shape - 1) / shape;
    }

    @Override
    public Pareto scaled(double factor) {
        return new Pareto(shape, mean * factor);
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.pareto(this);
    }
}
