package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.internal.numeric.Special;
import dev.lindley.analytic.markov.Moments;
import java.util.List;
import java.util.OptionalDouble;

/** The gamma law, which includes the Erlang and exponential laws: f(x) ∝ x^(shape − 1) exp(−shape · x / mean). */
final class GammaDistribution implements LawDistribution {
    private final double shape;
    private final double mean;
    private final double logPeak;

    GammaDistribution(double shape, double mean) {
        this.shape = shape;
        this.mean = mean;
        logPeak = Special.logGammaPeak(shape);
    }

    @Override
    public double moment(int order) {
        double moment = 1;
        for (int k = 0; k < order; k++) {
            moment *= mean * (1 + k / shape);
        }
        return moment;
    }

    @Override
    public Moments moments() {
        return new Moments(mean, mean / Math.sqrt(shape));
    }

    @Override
    public double survival(double x) {
        if (x <= 0) {
            return 1;
        }
        return shape == 1 ? Math.exp(-x / mean) : Special.gammaTail(shape, shape * x / mean);
    }

    @Override
    public double density(double x) {
        double ratio = x / mean;
        if (shape == 1) {
            return x < 0 ? 0 : Math.exp(-ratio) / mean;
        }
        return ratio > 0 && Double.isFinite(ratio)
                ? Math.exp(shape * (Math.log(ratio) - (ratio - 1)) + logPeak) / x
                : 0;
    }

    @Override
    public List<Double> breaks() {
        return LawDistribution.halfLine();
    }

    @Override
    public double errorBound() {
        return Math.max(LawDistribution.super.errorBound(), Special.gammaError(shape));
    }

    @Override
    public OptionalDouble transformDeficit(double s) {
        return OptionalDouble.of(-Math.expm1(-shape * Math.log1p(s * mean / shape)));
    }

    @Override
    public OptionalDouble transform(double s) {
        return OptionalDouble.of(Math.exp(-shape * Math.log1p(s * mean / shape)));
    }
}
