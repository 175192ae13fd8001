package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.internal.numeric.Special;
import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.Normal;
import java.util.List;

/** The normal law given that it is not negative (Johnson, Kotz and Balakrishnan, "Continuous Univariate Distributions"). */
final class NormalDistribution implements LawDistribution {
    private final double mu;
    private final double sigma;
    /** Φ(μ/σ): the share of the whole normal law that is not negative. */
    private final double kept;
    /** φ(μ/σ) / Φ(μ/σ): how many σ the mean lies above μ. */
    private final double lift;

    NormalDistribution(Normal law) {
        mu = law.mu();
        sigma = law.sigma();
        kept = Special.normalTail(-mu / sigma);
        lift = Special.normalDensity(mu / sigma) / kept;
    }

    @Override
    public double moment(int order) {
        // Integration by parts gives m(k) = μ m(k − 1) + (k − 1) σ² m(k − 2) for k ≥ 2.
        return switch (order) {
            case 0 -> 1;
            case 1 -> mu + sigma * lift;
            default -> mu * moment(order - 1) + (order - 1) * sigma * sigma * moment(order - 2);
        };
    }

    @Override
    public Moments moments() {
        return new Moments(moment(1), sigma * Math.sqrt(1 - lift * (mu / sigma + lift)));
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : Special.normalTail((x - mu) / sigma) / kept;
    }

    @Override
    public double density(double x) {
        return x < 0 ? 0 : Special.normalDensity((x - mu) / sigma) / (sigma * kept);
    }

    @Override
    public List<Double> breaks() {
        return LawDistribution.halfLine();
    }
}
