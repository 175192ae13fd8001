package dev.lindley.simulator.statistics;

import dev.lindley.model.Interval;
import dev.lindley.simulator.statistics.internal.SamplingLaw;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * A statistic of several independent groups, together with its value when each group in turn is left out. Any smooth
 * function of such statistics (a ratio, a standard deviation, a difference, a cost) then has a standard error too.
 */
public final class Jackknife {
    private final double value;
    private final double[] without;
    private final int freedom;

    private Jackknife(double value, double[] without, int freedom) {
        this.value = value;
        this.without = without;
        this.freedom = freedom;
    }

    /** The statistic of all groups, and a function that gives it without one of them. */
    public static Jackknife of(double value, int groups, IntToDoubleFunction without) {
        return new Jackknife(
                value, IntStream.range(0, groups).mapToDouble(without).toArray(), groups - 1);
    }

    /** A function of statistics of the same groups. */
    public static Jackknife combine(List<Jackknife> parts, ToDoubleFunction<double[]> function) {
        double all = function.applyAsDouble(
                parts.stream().mapToDouble(part -> part.value).toArray());
        int freedom = parts.stream().mapToInt(part -> part.freedom).min().orElseThrow();
        double[] without = IntStream.range(0, parts.get(0).without.length)
                .mapToDouble(g -> function.applyAsDouble(
                        parts.stream().mapToDouble(part -> part.without[g]).toArray()))
                .toArray();
        return new Jackknife(all, without, freedom);
    }

    public Jackknife minus(Jackknife other) {
        return combine(List.of(this, other), x -> x[0] - x[1]);
    }

    public Jackknife map(DoubleUnaryOperator function) {
        return combine(List.of(this), x -> function.applyAsDouble(x[0]));
    }

    public double value() {
        return value;
    }

    public int groups() {
        return without.length;
    }

    /** √((G − 1)/G · Σ (θ₍g₎ − θ₍·₎)²); infinite with fewer than two groups, or if one of them holds all the data. */
    public double standardError() {
        double error = Math.sqrt(centralSum(2) * (without.length - 1) / without.length);
        return freedom < 1 || Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    /**
     * Subtracts the least-squares multiple of control variates, each of which has expectation zero. The variance is that
     * of a regression's intercept, so estimating the multiples is paid for (Lavenberg and Welch, "A Perspective on the Use
     * of Control Variables to Increase the Efficiency of Monte Carlo Simulations").
     */
    public Jackknife controlled(List<Jackknife> candidates) {
        List<Jackknife> controls = candidates.stream()
                .filter(c -> c.standardError() > 1e-12 && Double.isFinite(c.standardError()))
                .toList();
        int n = without.length;
        if (controls.isEmpty() || freedom < controls.size() + 4 || !Double.isFinite(standardError())) {
            return this;
        }
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(
                IntStream.range(0, n).mapToDouble(this::pseudoValue).toArray(),
                IntStream.range(0, n)
                        .mapToObj(g -> controls.stream()
                                .mapToDouble(c -> c.pseudoValue(g))
                                .toArray())
                        .toArray(double[][]::new));
        double[] beta = regression.estimateRegressionParameters();
        Jackknife adjusted = this;
        for (int k = 0; k < controls.size(); k++) {
            double multiple = beta[k + 1];
            adjusted = adjusted.minus(controls.get(k).map(x -> multiple * x));
        }
        double centre = adjusted.value;
        double widening = adjusted.standardError() > 0
                ? regression.estimateRegressionParametersStandardErrors()[0] / adjusted.standardError()
                : 1;
        return new Jackknife(
                centre, adjusted.map(x -> centre + widening * (x - centre)).without, freedom - controls.size());
    }

    /** The interval for a statistic of any sign. */
    public Interval interval(double confidence) {
        return samplingLaw().interval(confidence, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** It names an internal type, so it is not API. */
    public SamplingLaw samplingLaw() {
        return new SamplingLaw(value, standardError(), -centralSum(3) / Math.pow(centralSum(2), 1.5), freedom);
    }

    private double pseudoValue(int group) {
        return value + (without.length - 1) * (value - without[group]);
    }

    private double centralSum(int power) {
        double mean = Arrays.stream(without).map(x -> x - value).sum() / without.length;
        return Arrays.stream(without)
                .map(x -> Math.pow(x - value - mean, power))
                .sum();
    }
}
