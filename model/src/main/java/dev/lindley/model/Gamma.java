package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.OptionalDouble;

/** The gamma law; its squared coefficient of variation is 1 / shape. */
public record Gamma(double shape, double mean) implements Law {
    public Gamma {
        Require.that(
                shape >= 1e-4 && shape <= 1e6,
                "shape",
                "must be between 0.0001 and 1000000, not " + Text.number(shape));
        Require.positive("mean", mean);
    }

    @Override
    public Gamma scaled(double factor) {
        return new Gamma(shape, mean * factor);
    }

    @Override
    public OptionalDouble exponentialRate() {
        return shape == 1 ? OptionalDouble.of(1 / mean) : OptionalDouble.empty();
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.gamma(this);
    }
}
