package dev.lindley.model;

import dev.lindley.model.internal.ArrivalsVisitor;
import dev.lindley.model.internal.Require;
import java.util.Optional;
import java.util.OptionalDouble;

/** Arrivals at random, {@code rate} per unit time. */
public record Poisson(double rate) implements Arrivals {
    public Poisson {
        Require.positive("rate", rate);
    }

    public static Poisson withRate(double rate) {
        return new Poisson(rate);
    }

    @Override
    public OptionalDouble meanRate() {
        return OptionalDouble.of(rate);
    }

    @Override
    public OptionalDouble poissonRate() {
        return meanRate();
    }

    @Override
    public Optional<Law> gaps() {
        return Optional.of(Exponential.withRate(rate));
    }

    @Override
    public <T> T accept(ArrivalsVisitor<T> visitor) {
        return visitor.poisson(this);
    }
}
