package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;

/** Uniform between {@code min} and {@code max}. */
public record Uniform(double min, double max) implements Law {
    public Uniform {
        Require.nonNegative("min", min);
        Require.positive("max", max);
        Require.that(max > min, "max", "must be above min; for a constant use the deterministic law");
    }

    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public Uniform scaled(double factor) {
        return new Uniform(min * factor, max * factor);
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.uniform(this);
    }
}
