package dev.lindley.analytic.internal.law;

import dev.lindley.analytic.markov.Moments;
import dev.lindley.model.internal.Require;
import java.util.List;

/** A density that rises in a straight line to its mode and falls in another. The mode may be at either end. */
record TriangularDistribution(double min, double mode, double max) implements LawDistribution {

    @Override
    public double moment(int order) {
        // The mean of all products of `order` corners, which unlike the usual divided differences has no cancellation.
        double sum = 0;
        for (int i = 0; i <= order; i++) {
            for (int j = 0; i + j <= order; j++) {
                sum += Math.pow(min, i) * Math.pow(mode, j) * Math.pow(max, order - i - j);
            }
        }
        return 2 * sum / ((order + 1) * (order + 2));
    }

    @Override
    public Moments moments() {
        return new Moments(
                (min + mode + max) / 3, Math.sqrt((rise() * rise() + rise() * fall() + fall() * fall()) / 18));
    }

    @Override
    public double survival(double x) {
        if (x <= min) {
            return 1;
        }
        if (x >= max) {
            return 0;
        }
        return x < mode
                ? (fall() + (mode - x) * (1 + (x - min) / rise())) / width()
                : (max - x) / fall() * (max - x) / width();
    }

    @Override
    public double density(double x) {
        if (x < min || x > max) {
            return 0;
        }
        double peak = 2 / width();
        if (x == mode) {
            return peak;
        }
        return x < mode ? peak * (x - min) / rise() : peak * (max - x) / fall();
    }

    @Override
    public double quantile(double p) {
        return Require.fraction("percentile", p) * width() < rise()
                ? min + Math.sqrt(p * width() * rise())
                : max - Math.sqrt((1 - p) * width() * fall());
    }

    @Override
    public List<Double> breaks() {
        return List.of(min, mode, max);
    }

    private double rise() {
        return mode - min;
    }

    private double fall() {
        return max - mode;
    }

    private double width() {
        return max - min;
    }
}
