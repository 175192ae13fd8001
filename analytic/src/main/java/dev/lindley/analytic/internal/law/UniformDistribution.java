package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.internal.Require;
import java.util.List;
import java.util.stream.IntStream;

/** A constant density between two values. */
record UniformDistribution(double min, double max) implements LawDistribution {

    @Override
    public double moment(int order) {
        return IntStream.rangeClosed(0, order)
                        .mapToDouble(k -> Math.pow(min, k) * Math.pow(max, order - k))
                        .sum()
                / (order + 1);
    }

    @Override
    public Moments moments() {
        return new Moments((min + max) / 2, (max - min) / Math.sqrt(12));
    }

    @Override
    public double survival(double x) {
        return Math.max(0, Math.min(1, (max - x) / (max - min)));
    }

    @Override
    public double density(double x) {
        return x >= min && x <= max ? 1 / (max - min) : 0;
    }

    @Override
    public double quantile(double p) {
        return min + Require.fraction("percentile", p) * (max - min);
    }

    @Override
    public List<Double> breaks() {
        return List.of(min, max);
    }
}
