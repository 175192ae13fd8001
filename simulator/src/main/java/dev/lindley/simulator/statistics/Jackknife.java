package dev.lindley.simulator.statistics;

import dev.lindley.model.Interval;
import dev.lindley.simulator.statistics.internal.Allowance;
import dev.lindley.simulator.statistics.internal.SamplingLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * A statistic of several independent groups, together with its value when each group in turn is left out. Any smooth
 * function of such statistics (a ratio, a standard deviation, a difference, a cost) then has a standard error too.
 */
public final class Jackknife {
    private static final double ROUNDING = 1e-12;
    /** A control with less than this share of its error left, after the others are taken out, is a combination of them. */
    private static final double COLLINEAR = 1e-6;

    private final double value;
    private final double[] without;
    private final int freedom;
    /** Variation below this is rounding. It goes through every function with the value, so it has the value's unit. */
    private final double dust;

    /** It too goes through every function, and it widens every interval. */
    private final Allowance unseen;

    private Jackknife(double value, double[] without, int freedom, double dust, Allowance unseen) {
        this.unseen = unseen;
        this.value = value;
        this.without = without;
        this.freedom = freedom;
        this.dust = dust;
    }

    /** The statistic of all groups, and a function that gives it without one of them. */
    public static Jackknife of(double value, int groups, IntToDoubleFunction without) {
        return new Jackknife(
                value,
                IntStream.range(0, groups).mapToDouble(without).toArray(),
                groups - 1,
                ROUNDING * Math.abs(value),
                Allowance.NONE);
    }

    /** A function of statistics of the same groups. */
    public static Jackknife combine(List<Jackknife> parts, ToDoubleFunction<double[]> function) {
        ToDoubleFunction<ToDoubleFunction<Jackknife>> at = input ->
                function.applyAsDouble(parts.stream().mapToDouble(input).toArray());
        double all = at.applyAsDouble(part -> part.value);
        double dust = parts.stream()
                .mapToDouble(moved -> Math.abs(
                        at.applyAsDouble(part -> part.equals(moved) ? part.value + part.dust : part.value) - all))
                .sum();
        Allowance unseen = Allowance.NONE;
        for (Jackknife moved :
                parts.stream().distinct().filter(part -> part.unseen.size() > 0).toList()) {
            DoubleFunction<Allowance> effect = shift -> Allowance.forShift(
                    at.applyAsDouble(part -> part.equals(moved) ? part.value + shift : part.value) - all);
            unseen = unseen.plus(effect.apply(-moved.unseen.below()).or(effect.apply(moved.unseen.above())));
        }
        // An interrupted run has fewer groups than the one that it is compared with, and then none can be paired.
        int groups = parts.get(0).groups();
        if (parts.stream().anyMatch(part -> part.groups() != groups)) {
            return new Jackknife(all, new double[0], 0, dust, unseen);
        }
        return new Jackknife(
                all,
                IntStream.range(0, groups)
                        .mapToDouble(g -> at.applyAsDouble(part -> part.without[g]))
                        .toArray(),
                parts.stream().mapToInt(part -> part.freedom).min().orElseThrow(),
                dust,
                unseen);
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
        double widest = widestDeviation();
        double error = widest == 0 ? 0 : widest * Math.sqrt(centralSum(2) * (groups() - 1) / groups());
        return freedom < 1 || Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    /**
     * Subtracts the least-squares multiple of control variates, each of which has expectation zero. The variance is that
     * of a regression's intercept, so estimating the multiples is paid for (Lavenberg and Welch, "A Perspective on the Use
     * of Control Variables to Increase the Efficiency of Monte Carlo Simulations"). A control that is constant, or a
     * combination of those before it, is left out.
     */
    public Jackknife controlled(List<Jackknife> candidates) {
        List<Jackknife> controls = uncorrelated(candidates);
        if (controls.isEmpty() || freedom < controls.size() + 4 || !Double.isFinite(standardError())) {
            return this;
        }
        Jackknife residual = apartFrom(controls);
        // With q uncorrelated controls c, the intercept's variance is the residual's times (G − 1 + Σ (c/se)²)/(G − 1 −
        // q).
        double leverage = controls.stream()
                .mapToDouble(c -> Math.pow(c.value / c.standardError(), 2))
                .sum();
        double widening = Math.sqrt((groups() - 1 + leverage) / (groups() - 1 - controls.size()));
        Jackknife widened = residual.map(x -> residual.value + widening * (x - residual.value));
        return new Jackknife(residual.value, widened.without, freedom - controls.size(), widened.dust, unseen);
    }

    /** The interval for a statistic of any sign. It allows for what the run is known not to have seen. */
    public Interval interval(double confidence) {
        return unseen.widen(samplingLaw().interval(confidence, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    /** It names an internal type, so it is not API. */
    public Allowance unseen() {
        return unseen;
    }

    /** It names an internal type, so it is not API. */
    public Jackknife allowingFor(Allowance more) {
        return new Jackknife(value, without, freedom, dust, unseen.plus(more));
    }

    /** It names an internal type, so it is not API. */
    public SamplingLaw samplingLaw() {
        return new SamplingLaw(value, standardError(), -centralSum(3) / Math.pow(centralSum(2), 1.5), freedom);
    }

    /** The modified Gram-Schmidt process. */
    private List<Jackknife> uncorrelated(List<Jackknife> candidates) {
        List<Jackknife> kept = new ArrayList<>();
        for (Jackknife candidate : candidates) {
            double error = candidate.standardError();
            if (candidate.groups() == groups() && Double.isFinite(error) && error > candidate.dust) {
                Jackknife rest = candidate.apartFrom(kept);
                if (rest.standardError() > COLLINEAR * error) {
                    kept.add(rest);
                }
            }
        }
        return kept;
    }

    /** What is left after regression on each of these in turn. */
    private Jackknife apartFrom(List<Jackknife> uncorrelated) {
        Jackknife rest = this;
        for (Jackknife control : uncorrelated) {
            double[] own = rest.deviations();
            double[] its = control.deviations();
            double multiple = MathArrays.linearCombination(own, its) / MathArrays.linearCombination(its, its);
            rest = rest.minus(control.map(x -> multiple * x));
        }
        return rest;
    }

    private double[] deviations() {
        double mean = Arrays.stream(without).map(x -> x - value).sum() / groups();
        return Arrays.stream(without).map(x -> x - value - mean).toArray();
    }

    private double widestDeviation() {
        return Arrays.stream(deviations()).map(Math::abs).max().orElse(0);
    }

    /** In units of the widest deviation, so that no power overflows or vanishes. */
    private double centralSum(int power) {
        double widest = widestDeviation();
        return Arrays.stream(deviations()).map(x -> Math.pow(x / widest, power)).sum();
    }
}
