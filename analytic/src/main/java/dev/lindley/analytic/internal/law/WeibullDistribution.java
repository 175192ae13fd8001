package dev.lindley.analytic.internal.law;

import static org.apache.commons.math3.special.Gamma.logGamma;

import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.Weibull;
import dev.lindley.model.internal.Require;
import java.util.List;

/** P(X &gt; x) = exp(−(x / scale)^shape). */
final class WeibullDistribution implements LawDistribution {
    private final Weibull law;
    private final double shape;
    private final double scale;

    WeibullDistribution(Weibull law) {
        this.law = law;
        shape = law.shape();
        scale = law.scale();
    }

    @Override
    public double moment(int order) {
        return Math.pow(scale, order) * Math.exp(logGamma(1 + order / shape));
    }

    @Override
    public Moments moments() {
        return new Moments(law.mean(), law.mean() * law.cv());
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : Math.exp(-Math.pow(x / scale, shape));
    }

    @Override
    public double density(double x) {
        double power = Math.pow(x / scale, shape);
        return x > 0 && Double.isFinite(power) ? shape * (power * Math.exp(-power)) / x : 0;
    }

    @Override
    public double quantile(double p) {
        return scale * Math.pow(-Math.log1p(-Require.fraction("percentile", p)), 1 / shape);
    }

    @Override
    public List<Double> breaks() {
        return LawDistribution.halfLine();
    }

    /** The shape is the root of an equation whose terms cancel down to cv². */
    @Override
    public double errorBound() {
        return Math.max(LawDistribution.super.errorBound(), 1e-15 / (law.cv() * law.cv()));
    }
}
