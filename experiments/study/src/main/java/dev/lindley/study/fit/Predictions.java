package dev.lindley.study.fit;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.estimation.Estimates;
import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import umontreal.ssj.probdist.NormalDist;

/**
 * What the fitted model predicts, with intervals that carry the uncertainty of the estimated rates.
 *
 * <p>Near saturation a metric is far from linear in the rates. So it is solved again at the two points of the rates'
 * confidence ellipsoid towards which it changes fastest; if one of them has no answer, there is no limit on that side.
 */
final class Predictions {
    private static final List<Metric> METRICS = List.of(Metric.L, Metric.W, Metric.WQ);
    /** The step of a difference quotient, in standard errors. */
    private static final double NUDGE = 1e-3;

    private final Station station;
    private final Estimates estimates;
    /** The standard error of each rate's logarithm. */
    private final Map<Parameter, Double> spreads = new LinkedHashMap<>();

    private Predictions(Station station, Estimates estimates) {
        this.station = station;
        this.estimates = estimates;
        estimates.values().forEach((parameter, estimate) -> {
            // A batch mean scales the load just as the arrival rate does.
            Parameter rate = parameter.equals(Parameter.BATCH_MEAN) ? Parameter.ARRIVAL_RATE : parameter;
            if (!rate.equals(Parameter.TRAFFIC_INTENSITY)) {
                spreads.merge(rate, estimate.standardError() / estimate.value(), Math::hypot);
            }
        });
    }

    static Map<String, Interval> of(Station station, Estimates estimates, double confidence) {
        return new Predictions(station, estimates).intervals(NormalDist.inverseF01((1 + confidence) / 2));
    }

    private Map<String, Interval> intervals(double z) {
        Solution centre = solve(Map.of());
        if (!spreads.values().stream().allMatch(Double::isFinite)) {
            return unbounded(centre);
        }
        Map<Parameter, Solution> nudged = new LinkedHashMap<>();
        spreads.keySet().forEach(rate -> nudged.put(rate, solve(Map.of(rate, NUDGE))));
        Map<String, Interval> predicted = new LinkedHashMap<>();
        for (Metric metric : METRICS) {
            double value = centre.get(metric);
            Map<Parameter, Double> slopes = new LinkedHashMap<>();
            nudged.forEach((rate, solution) -> slopes.put(rate, (solution.get(metric) - value) / NUDGE));
            predicted.put(metric.name(), interval(metric, value, slopes, z));
        }
        return predicted;
    }

    /** A rate of a law without a variance has no standard error. */
    private static Map<String, Interval> unbounded(Solution centre) {
        Map<String, Interval> predicted = new LinkedHashMap<>();
        METRICS.forEach(metric -> predicted.put(
                metric.name(),
                new Interval(centre.get(metric), Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY)));
        return predicted;
    }

    private Interval interval(Metric metric, double value, Map<Parameter, Double> slopes, double z) {
        double error = Math.sqrt(
                slopes.values().stream().mapToDouble(slope -> slope * slope).sum());
        if (error == 0) {
            return new Interval(value, 0, value, value);
        }
        double low = limit(metric, slopes, -z, error).orElse(0);
        double high = limit(metric, slopes, z, error).orElse(Double.POSITIVE_INFINITY);
        return new Interval(value, error, low, high);
    }

    /** The metric at {@code z} standard errors along its gradient, whose length is {@code error}. */
    private OptionalDouble limit(Metric metric, Map<Parameter, Double> slopes, double z, double error) {
        Map<Parameter, Double> steps = new LinkedHashMap<>();
        slopes.forEach((rate, slope) -> steps.put(rate, z * slope / error));
        try {
            return OptionalDouble.of(solve(steps).get(metric));
        } catch (NoAnswerException saturated) {
            return OptionalDouble.empty();
        }
    }

    /** With each rate's logarithm moved by so many standard errors. */
    private Solution solve(Map<Parameter, Double> steps) {
        Map<Parameter, Double> rates = estimates.points();
        steps.forEach((rate, step) -> rates.computeIfPresent(
                rate, (key, value) -> value * Math.exp(step * requireNonNull(spreads.get(rate)))));
        return Solver.solve(Parameter.apply(station, rates));
    }
}
