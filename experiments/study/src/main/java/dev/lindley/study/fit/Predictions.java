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
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import umontreal.ssj.probdist.NormalDist;

/** What the fitted model predicts, with intervals that carry the uncertainty of the estimated rates. */
final class Predictions {
    private static final List<Metric> METRICS = List.of(Metric.L, Metric.W, Metric.WQ);

    private Predictions() {}

    /**
     * Near saturation a metric is far from linear in the rates. So it is solved again at the two points of the rates'
     * confidence ellipsoid towards which it changes fastest; if one of them is unstable, there is no upper limit.
     */
    static Map<String, Interval> of(Station station, Estimates estimates, double confidence) {
        Map<Parameter, Double> spreads = new LinkedHashMap<>();
        estimates.values().forEach((parameter, i) -> {
            // A batch mean scales the load just as the arrival rate does.
            Parameter rate = parameter.equals(Parameter.BATCH_MEAN) ? Parameter.ARRIVAL_RATE : parameter;
            if (!rate.equals(Parameter.TRAFFIC_INTENSITY)) {
                spreads.merge(rate, i.standardError() / i.value(), Math::hypot);
            }
        });
        Function<Map<Parameter, Double>, Solution> moved = steps -> {
            Map<Parameter, Double> rates = estimates.points();
            steps.forEach((parameter, step) -> rates.computeIfPresent(
                    parameter, (key, rate) -> rate * Math.exp(step * requireNonNull(spreads.get(parameter)))));
            return Solver.solve(Parameter.apply(station, rates));
        };
        Solution centre = moved.apply(Map.of());
        Map<Parameter, Solution> nudged = new LinkedHashMap<>();
        spreads.keySet().forEach(parameter -> nudged.put(parameter, moved.apply(Map.of(parameter, 1e-3))));
        double z = NormalDist.inverseF01((1 + confidence) / 2);
        Map<String, Interval> predicted = new LinkedHashMap<>();
        for (Metric metric : METRICS) {
            double value = centre.get(metric);
            ToDoubleFunction<Parameter> slope =
                    parameter -> (requireNonNull(nudged.get(parameter)).get(metric) - value) / 1e-3;
            double error = Math.sqrt(
                    spreads.keySet().stream().mapToDouble(slope).map(s -> s * s).sum());
            DoubleUnaryOperator limit = side -> {
                try {
                    return error == 0
                            ? value
                            : moved.apply(spreads.keySet().stream()
                                            .collect(Collectors.toMap(
                                                    p -> p, p -> side * z * slope.applyAsDouble(p) / error)))
                                    .get(metric);
                } catch (NoAnswerException unstable) {
                    return side > 0 ? Double.POSITIVE_INFINITY : 0;
                }
            };
            predicted.put(metric.name(), new Interval(value, error, limit.applyAsDouble(-1), limit.applyAsDouble(1)));
        }
        return predicted;
    }
}
