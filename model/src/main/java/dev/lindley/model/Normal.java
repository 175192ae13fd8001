package dev.lindley.model;

import dev.lindley.model.internal.LawVisitor;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import org.apache.commons.math3.special.Erf;

/**
 * The normal law with mean {@code mu} ≥ 0 and standard deviation {@code sigma}, drawn again while negative. That
 * raises the {@link #mean()} above {@code mu}: by 29% if {@code sigma} equals it, and by 0.15% if it is a third of it.
 */
public record Normal(double mu, double sigma) implements Law {
    public Normal {
        Require.nonNegative("mean", mu);
        Require.positive("sd", sigma);
        Require.that(
                sigma >= 1e-6 * mu,
                "sd",
                "must be at least a millionth of the mean, not " + Text.number(sigma)
                        + "; for a constant use the deterministic law");
    }

    /** μ + σ φ(μ/σ) / Φ(μ/σ) (Johnson, Kotz and Balakrishnan, "Continuous Univariate Distributions"). */
    @Override
    public double mean() {
        double z = mu / sigma;
        return mu + sigma * Math.sqrt(2 / Math.PI) * Math.exp(-z * z / 2) / Erf.erfc(-z / Math.sqrt(2));
    }

    @Override
    public Normal scaled(double factor) {
        return new Normal(mu * factor, sigma * factor);
    }

    @Override
    public <T> T accept(LawVisitor<T> visitor) {
        return visitor.normal(this);
    }
}
