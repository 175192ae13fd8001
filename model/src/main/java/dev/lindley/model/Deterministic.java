package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;

/** Always {@code value}. Zero is allowed where another part of the model keeps time moving. */
public record Deterministic(double value) implements Law {
    public Deterministic {
        Require.nonNegative("value", value);
    }

    @Override
    public double mean() {
        return value;
    }

    @Override
    public Deterministic scaled(double factor) {
        return new Deterministic(value * factor);
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.deterministic(this);
    }
}
