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
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares distribution functions at fixed points. The share of observations up to a point is an average like any other,
 * so its interval comes from independent replications and holds however correlated successive customers are. The
 * tolerance applies to the difference of the two probabilities.
 */
final class DistributionClaim implements Claim.Test {
    private static final List<Double> PERCENTS = Stream.concat(
                    IntStream.range(0, 25).mapToObj(k -> 2 + 4.0 * k), Stream.of(99.5))
            .toList();

    private final Metric of;
    private final DoubleUnaryOperator cdf;
    private final Scout scout;
    private final Map<Double, Double> expected = new TreeMap<>();

    private DistributionClaim(Metric of, DoubleUnaryOperator cdf, Scout scout) {
        this.of = of;
        this.cdf = cdf;
        this.scout = scout;
    }

    static Claim of(Metric of, DoubleUnaryOperator cdf, Scout scout, Claim.Standing standing) {
        return new Claim(
                Metrics.distributionName(of),
                List.of(scout.watch(of)),
                PERCENTS.size(),
                standing,
                new DistributionClaim(of, cdf, scout));
    }

    @Override
    public Comparison judge(Results results, Levels levels, double tolerance) {
        if (expected.isEmpty()) {
            placePoints(results);
        }
        if (expected.isEmpty()) {
            return compare(Double.NaN, new Interval(Double.NaN, Double.NaN, 0, 1), tolerance, "");
        }
        List<Comparison> points = expected.entrySet().stream()
                .map(point -> levels.judge(
                        confidence -> compare(
                                point.getValue(),
                                results.atMost(of, point.getKey(), confidence),
                                tolerance,
                                point(point.getKey())),
                        tolerance))
                .toList();
        return worst(points, tolerance);
    }

    private String point(double x) {
        return "P(" + Metrics.distributionName(of) + " <= " + Text.number(x, 3) + ")";
    }

    private void placePoints(Results results) {
        PERCENTS.stream()
                .map(percent -> scout.locate(of.percentile(percent), results))
                .filter(Double::isFinite)
                .map(x -> results.edge(of, x))
                .distinct()
                .forEach(x -> expected.put(x, Faults.guard(Faults.CLAIM, point(x), () -> cdf.applyAsDouble(x))));
        Require.that(
                expected.values().stream().allMatch(Double::isFinite),
                Faults.CLAIM,
                "the distribution function claimed for " + of + " gives a value that is not a number");
    }

    private Comparison compare(double probability, Interval observed, double tolerance, String point) {
        return Comparison.within(
                Comparison.Kind.DISTRIBUTION,
                Metrics.distributionName(of),
                probability,
                observed,
                probability - tolerance,
                probability + tolerance,
                point);
    }

    /** Of the points that have the verdict of all, the one that is farthest off, or else the one that holds up a decision. */
    private static Comparison worst(List<Comparison> points, double tolerance) {
        Verdict verdict = Verdict.ofAll(points.stream().map(Comparison::verdict).toList());
        // One point is enough to disagree, but all must agree.
        Optional<Comparison> soonestOff = points.stream()
                .filter(c -> verdict == Verdict.INCONCLUSIVE
                        && c.looksOff(tolerance)
                        && !c.observed().contains(c.expected()))
                .min(Comparator.comparingDouble(Comparison::growth));
        return soonestOff.orElseGet(() -> points.stream()
                .filter(c -> c.verdict() == verdict)
                .max(Comparator.comparingDouble(
                        c -> verdict == Verdict.INCONCLUSIVE ? c.growth() : Math.abs(c.error())))
                .orElseThrow());
    }
}
