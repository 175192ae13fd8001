package dev.lindley.validation;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Results;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares distribution functions at fixed points. The share of observations up to a point is an average like any other,
 * so its interval comes from independent replications and holds however correlated successive customers are. The
 * tolerance applies to the difference of the two probabilities.
 */
final class DistributionTest implements Claim.Test {
    private static final List<Double> PERCENTS = Stream.concat(
                    IntStream.range(0, 25).mapToObj(k -> 2 + 4.0 * k), Stream.of(99.5))
            .toList();

    private final Metric of;
    private final DoubleUnaryOperator cdf;
    private final Supplier<Results> scout;
    private final Map<Double, Double> expected = new TreeMap<>();

    private DistributionTest(Metric of, DoubleUnaryOperator cdf, Supplier<Results> scout) {
        this.of = of;
        this.cdf = cdf;
        this.scout = scout;
    }

    /** {@code scout} is a short run on other random numbers, whose percentiles place the points. */
    static Claim claim(Metric of, DoubleUnaryOperator cdf, Supplier<Results> scout, boolean required) {
        return new Claim(List.of(of.percentile(50)), PERCENTS.size(), required, new DistributionTest(of, cdf, scout));
    }

    @Override
    public Comparison judge(Results results, double confidence, double tolerance) {
        if (expected.isEmpty()) {
            PERCENTS.stream()
                    .map(p -> scout.get().jackknife(of.percentile(p)).value())
                    .filter(Double::isFinite)
                    .map(x -> results.edge(of, x))
                    .distinct()
                    .forEach(x -> expected.put(x, cdf.applyAsDouble(x)));
            Require.that(
                    expected.values().stream().allMatch(Double::isFinite),
                    "",
                    "the distribution function claimed for " + of + " gives a value that is not a number");
        }
        String name = Metrics.distributionName(of);
        List<Comparison> points = expected.entrySet().stream()
                .map(point -> Comparison.within(
                        Comparison.Kind.DISTRIBUTION,
                        name,
                        point.getValue(),
                        results.atMost(of, point.getKey(), confidence),
                        point.getValue() - tolerance,
                        point.getValue() + tolerance,
                        "P(" + name + " <= " + Text.number(point.getKey(), 3) + ")"))
                .toList();
        if (points.isEmpty()) {
            return Comparison.within(
                    Comparison.Kind.DISTRIBUTION,
                    name,
                    Double.NaN,
                    new Interval(Double.NaN, Double.NaN, 0, 1),
                    Double.NaN,
                    Double.NaN,
                    "");
        }
        Verdict verdict = Verdict.ofAll(points.stream().map(Comparison::verdict).toList());
        return points.stream()
                .filter(c -> c.verdict() == verdict)
                .max(Comparator.comparingDouble(
                        c -> verdict == Verdict.INCONCLUSIVE ? c.growth() : Math.abs(c.error())))
                .orElseThrow();
    }
}
