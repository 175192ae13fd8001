package dev.lindley.model;

import dev.lindley.model.internal.ArrivalsVisitor;
import dev.lindley.model.internal.Require;
import java.util.Optional;
import java.util.OptionalDouble;

/** Arrivals separated by independent gaps with one law. */
public record Renewal(Law gap) implements Arrivals {
    public Renewal {
        Require.that(
                gap.mean() > 0 && Double.isFinite(gap.mean()), "", "the mean gap between arrivals must be above zero");
    }

    @Override
    public OptionalDouble meanRate() {
        return OptionalDouble.of(1 / gap.mean());
    }

    @Override
    public Optional<Law> gaps() {
        return Optional.of(gap);
    }

    @Override
    public <T> T accept(ArrivalsVisitor<T> visitor) {
        return visitor.renewal(this);
    }
}
