package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.Pareto;
import dev.lindley.model.internal.Require;
import java.util.List;

/** P(X &gt; x) = (min / x)^shape for x ≥ min. The moments from order {@code shape} on are infinite. */
record ParetoDistribution(double shape, double mean, double min) implements LawDistribution {
    ParetoDistribution(Pareto law) {
        this(law.shape(), law.mean(), law.min());
    }

    @Override
    public double moment(int order) {
        return order < shape ? Math.pow(min, order) * shape / (shape - order) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Moments moments() {
        return new Moments(mean, shape > 2 ? mean / Math.sqrt(shape * (shape - 2)) : Double.POSITIVE_INFINITY);
    }

    @Override
    public double survival(double x) {
        return x <= min ? 1 : Math.pow(min / x, shape);
    }

    @Override
    public double density(double x) {
        return x < min ? 0 : shape / x * survival(x);
    }

    @Override
    public double quantile(double p) {
        return min * Math.pow(1 - Require.fraction("percentile", p), -1 / shape);
    }

    @Override
    public List<Double> breaks() {
        return List.of(min, Double.POSITIVE_INFINITY);
    }
}
