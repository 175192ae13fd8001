package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;
import java.util.OptionalDouble;

/** P(X &gt; x) = exp(−x / mean). */
public record Exponential(double mean) implements Law {
    public Exponential {
        Require.positive("mean", mean);
    }

    public static Exponential withMean(double mean) {
        return new Exponential(mean);
    }

    public static Exponential withRate(double rate) {
        return new Exponential(1 / Require.positive("rate", rate));
    }

    @Override
    public Exponential scaled(double factor) {
        return new Exponential(mean * factor);
    }

    @Override
    public OptionalDouble exponentialRate() {
        return OptionalDouble.of(1 / mean);
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.exponential(this);
    }
}
