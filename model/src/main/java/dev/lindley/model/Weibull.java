package dev.lindley.model;

import static org.apache.commons.math3.special.Gamma.logGamma;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** P(X &gt; x) = exp(−(x / scale)^shape), by its mean and coefficient of variation. */
public record Weibull(double mean, double cv) implements Law {
    public Weibull {
        Require.positive("mean", mean);
        Require.that(cv >= 1e-3 && cv <= 100, "cv", "must be between 0.001 and 100, not " + Text.number(cv));
    }

    /** The root k of Γ(1 + 2/k) / Γ(1 + 1/k)² = 1 + cv². Each call searches for it, so keep it outside a loop. */
    public double shape() {
        return new BrentSolver(1e-15, 1e-15, 0)
                .solve(500, k -> logGamma(1 + 2 / k) - 2 * logGamma(1 + 1 / k) - Math.log1p(cv * cv), 0.05, 2000);
    }

    /** It costs a call of {@link #shape}. */
    public double scale() {
        return mean / Math.exp(logGamma(1 + 1 / shape()));
    }

    @Override
    public Weibull scaled(double factor) {
        return new Weibull(mean * factor, cv);
    }

    @Override
    public OptionalDouble exponentialRate() {
        return cv == 1 ? OptionalDouble.of(1 / mean) : OptionalDouble.empty();
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.weibull(this);
    }
}
