package dev.lindley.validation;

import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Interval;
import java.io.Serializable;
import java.util.Arrays;

/** The running sums behind one {@link Performance}. */
final class ErrorSums implements Serializable {
    /** Σ errorᵏ for k = 0 to 4. */
    private final double[] powers = new double[5];
    /** Σ varianceᵏ of the reported standard errors, for k = 0 to 2. */
    private final double[] variances = new double[3];

    private double intervals;
    private double covered;

    void add(Interval estimate, double truth) {
        for (int k = 0; k < powers.length; k++) {
            powers[k] += Math.pow(estimate.value() - truth, k);
        }
        for (int k = 0; k < variances.length && Double.isFinite(estimate.standardError()); k++) {
            variances[k] += Math.pow(estimate.standardError(), 2 * k);
        }
        intervals += Double.isNaN(estimate.low()) || Double.isNaN(estimate.high()) ? 0 : 1;
        covered += estimate.contains(truth) ? 1 : 0;
    }

    ErrorSums plus(ErrorSums other) {
        ErrorSums sum = new ErrorSums();
        Arrays.setAll(sum.powers, k -> powers[k] + other.powers[k]);
        Arrays.setAll(sum.variances, k -> variances[k] + other.variances[k]);
        sum.intervals = intervals + other.intervals;
        sum.covered = covered + other.covered;
        return sum;
    }

    /** The standard deviation's own error uses the fourth moment, since these estimators are far from normal. */
    Performance performance(
            String method,
            Parameter parameter,
            SampleSize size,
            double truth,
            long samples,
            double z,
            double tolerance) {
        double n = powers[0];
        double mean = powers[1] / n;
        double square = powers[2] / n;
        double variance = Math.max(0, square - mean * mean) * n / (n - 1);
        double fourth = powers[4] / n - 4 * mean * powers[3] / n + 6 * mean * mean * square - 3 * Math.pow(mean, 4);
        var bias = new Performance.Figure(mean, Math.sqrt(variance / n));
        double reported = variances[1] / variances[0];
        double coverage = covered / intervals;

        return new Performance(
                method,
                parameter,
                size,
                truth,
                samples,
                samples - (long) n,
                bias,
                root(variance, fourth, n),
                root(reported, variances[2] / variances[0], variances[0]),
                root(square, powers[4] / n, n),
                new Performance.Figure(coverage, Math.sqrt(coverage * (1 - coverage) / intervals)),
                finding(bias, truth, z, tolerance, ((double) samples - n) / (double) samples),
                samples - (long) intervals);
    }

    private static Performance.Finding finding(
            Performance.Figure bias, double truth, double z, double tolerance, double missing) {
        double size = Math.abs(bias.value());
        double rounding = 1e-12 * Math.abs(truth);
        if (size > z * bias.mcse() + rounding) {
            return Performance.Finding.BIASED;
        }
        boolean negligible = missing <= tolerance && size + z * bias.mcse() <= tolerance * Math.abs(truth);
        return negligible ? Performance.Finding.NEGLIGIBLE : Performance.Finding.UNDETECTED;
    }

    /** The root of a mean, by the delta method, from that mean and the mean of its terms' squares. */
    private static Performance.Figure root(double mean, double meanSquare, double n) {
        return new Performance.Figure(
                Math.sqrt(mean),
                mean == 0 ? 0 : Math.sqrt(Math.max(0, meanSquare - mean * mean) / n) / (2 * Math.sqrt(mean)));
    }
}
