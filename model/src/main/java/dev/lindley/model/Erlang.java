package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;
import java.util.OptionalDouble;

/** The sum of {@code stages} exponential stages, each with mean {@code mean / stages}. */
public record Erlang(int stages, double mean) implements Law {
    public Erlang {
        Require.between("stages", stages, 1, 1_000_000);
        Require.positive("mean", mean);
    }

    public static Erlang withMean(int stages, double mean) {
        return new Erlang(stages, mean);
    }

    @Override
    public Erlang scaled(double factor) {
        return new Erlang(stages, mean * factor);
    }

    @Override
    public OptionalDouble exponentialRate() {
        return stages == 1 ? OptionalDouble.of(1 / mean) : OptionalDouble.empty();
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.erlang(this);
    }
}
