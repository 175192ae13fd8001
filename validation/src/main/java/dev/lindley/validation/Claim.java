package dev.lindley.validation;

import dev.lindley.model.Metric;
import dev.lindley.simulator.Results;
import java.util.List;

/**
 * Something that a check judges at each look.
 *
 * @param metrics what the simulation must measure for it
 * @param intervals how many intervals it rests on, each of which takes a share of the error rate
 * @param required whether the user asked for it; if not, being too rare does not hold up the verdict
 */
record Claim(List<Metric> metrics, int intervals, boolean required, Test test) {
    @FunctionalInterface
    interface Test {
        Comparison judge(Results results, double confidence, double tolerance);
    }

    static Claim metric(Comparison.Kind kind, Metric metric, double expected, boolean required) {
        return new Claim(
                List.of(metric),
                1,
                required,
                (results, confidence, tolerance) ->
                        Comparison.relative(kind, metric.name(), expected, results.get(metric, confidence), tolerance));
    }

    /** The same claim about an approximation: it ends when the error is known to within the tolerance. */
    Claim approximate() {
        return new Claim(metrics, intervals, required, (results, confidence, tolerance) -> {
            Comparison c = test.judge(results, confidence, tolerance);
            double growth = Math.pow(c.observed().precision() / tolerance, 2);
            return new Comparison(
                    c.kind(),
                    c.name(),
                    c.expected(),
                    c.observed(),
                    growth <= 1 ? Verdict.APPROXIMATE : Verdict.INCONCLUSIVE,
                    Math.max(1, growth),
                    c.detail());
        });
    }
}
