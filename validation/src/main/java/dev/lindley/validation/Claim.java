package dev.lindley.validation;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.simulator.Results;
import java.util.List;

/**
 * Something that a check judges.
 *
 * @param metrics what the simulation must measure for it
 * @param intervals how many intervals it rests on, each of which takes a share of the error rate of "disagrees"
 */
record Claim(String name, List<Metric> metrics, int intervals, Standing standing, Test test) {
    /** What a claim that cannot be decided does to the verdict. */
    enum Standing {
        /** One of the defaults: being too rare, it does not hold up the verdict. */
        OPTIONAL,
        /** The user asked for it, so the check does not agree without it. */
        REQUIRED,
        /** The user asked for it, but it can have no interval, so no run is extended for it. */
        WITHHELD
    }

    @FunctionalInterface
    interface Test {
        Comparison judge(Results results, Levels levels, double tolerance);
    }

    /** @param dust the size below which {@code expected} is zero but for rounding */
    static Claim metric(Comparison.Kind kind, Metric metric, double expected, double dust, Standing standing) {
        return new Claim(
                metric.name(),
                List.of(metric),
                1,
                standing,
                (results, levels, tolerance) -> levels.judge(
                        confidence -> {
                            Interval observed = results.get(metric, confidence);
                            boolean bothZero =
                                    observed.low() == 0 && observed.high() == 0 && Math.abs(expected) <= dust;
                            return bothZero
                                    ? Comparison.within(kind, metric.name(), expected, observed, 0, 0, "")
                                    : Comparison.relative(kind, metric.name(), expected, observed, tolerance);
                        },
                        tolerance));
    }

    /** The same claim, marked as one that the user stated. */
    Claim ofUser() {
        return new Claim(
                name,
                metrics,
                intervals,
                standing,
                (results, levels, tolerance) ->
                        test.judge(results, levels, tolerance).asClaimed());
    }

    /** The same claim about an approximation: it ends when the error is known to within the tolerance. */
    Claim approximate() {
        return new Claim(name, metrics, intervals, standing, (results, levels, tolerance) -> {
            Comparison c = test.judge(results, levels.toMeasure(), tolerance);
            double growth = Math.pow(c.observed().precision() / tolerance, 2);
            Verdict verdict = growth <= 1 ? Verdict.APPROXIMATE : Verdict.INCONCLUSIVE;
            return new Comparison(
                    c.kind(), c.name(), c.expected(), c.observed(), verdict, Math.max(1, growth), c.detail());
        });
    }

    /** The same claim where no interval holds: it shows the estimate, and is never decided. */
    Claim withheld() {
        return new Claim(name, metrics, intervals, Standing.WITHHELD, (results, levels, tolerance) -> {
            Comparison c = test.judge(results, levels, tolerance);
            double infinity = Double.POSITIVE_INFINITY;
            Interval unknown = new Interval(c.observed().value(), infinity, -infinity, infinity);
            return new Comparison(
                    c.kind(),
                    c.name(),
                    c.expected(),
                    unknown,
                    Verdict.INCONCLUSIVE,
                    infinity,
                    c.detail(),
                    c.customers(),
                    c.claimed());
        });
    }
}
