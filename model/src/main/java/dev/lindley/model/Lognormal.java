package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;

/** The lognormal law, by its own mean and coefficient of variation (not those of its logarithm). */
public record Lognormal(double mean, double cv) implements Law {
    public Lognormal {
        Require.positive("mean", mean);
        Require.that(cv >= 1e-4 && cv <= 100, "cv", "must be between 0.0001 and 100, not " + Text.number(cv));
    }

    /** The standard deviation of ln X: √ln(1 + cv²). */
    public double logSd() {
        return Math.sqrt(Math.log1p(cv * cv));
    }

    /** The mean of ln X. */
    public double logMean() {
        return Math.log(mean) - Math.log1p(cv * cv) / 2;
    }

    @Override
    public Lognormal scaled(double factor) {
        return new Lognormal(mean * factor, cv);
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.lognormal(this);
    }
}
