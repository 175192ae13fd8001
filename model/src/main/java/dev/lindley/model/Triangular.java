package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;

/** A density that rises in a straight line from {@code min} to {@code mode}, and falls in one to {@code max}. */
public record Triangular(double min, double mode, double max) implements Law {
    public Triangular {
        Require.nonNegative("min", min);
        Require.positive("max", max);
        Require.that(max > min, "max", "must be above min; for a constant use the deterministic law");
        Require.that(mode >= min && mode <= max, "mode", "must be between min and max, not " + Text.number(mode));
    }

    @Override
    public double mean() {
        return (min + mode + max) / 3;
    }

    @Override
    public Triangular scaled(double factor) {
        return new Triangular(min * factor, mode * factor, max * factor);
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.triangular(this);
    }
}
