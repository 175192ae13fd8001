package dev.lindley.validation;

import dev.lindley.analytic.solution.Method;
import dev.lindley.model.Metric;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Assertions on the models of one or more points {@code P}. */
public final class ModelAssert<P> {
    private final List<P> points;
    private final Function<P, Check> check;

    ModelAssert(List<P> points, Function<P, Check> check) {
        this.points = points;
        this.check = check;
    }

    /** Sets the tolerance of the assertions that follow; it is 1% unless given. */
    public ModelAssert<P> within(double tolerance) {
        return using(c -> c.tolerance(tolerance));
    }

    /** Sets any option of the check, such as its seed, alpha or budget. */
    public ModelAssert<P> using(UnaryOperator<Check> options) {
        return new ModelAssert<>(points, check.andThen(options));
    }

    public ModelAssert<P> hasMetric(Metric metric, double value) {
        return hasMetric(metric, point -> value);
    }

    public ModelAssert<P> hasMetric(Metric metric, ToDoubleFunction<? super P> formula) {
        return verify(point -> check.apply(point).expect(metric, formula.applyAsDouble(point)));
    }

    /** P(X ≤ x) for the quantity whose mean is {@code of}, to within the tolerance as a difference of probabilities. */
    public ModelAssert<P> hasDistribution(Metric of, DoubleUnaryOperator cdf) {
        return verify(point -> check.apply(point).expectDistribution(of, cdf));
    }

    /** Everything that a solver gives for the model agrees with simulation. */
    public ModelAssert<P> agreesWith(Method solver) {
        return verify(point -> check.apply(point).solver(solver));
    }

    private ModelAssert<P> verify(Function<P, Check> claim) {
        List<Judgement> judgements = Check.runAll(points.stream().map(claim).toList());
        String failures = IntStream.range(0, points.size())
                .filter(i -> i >= judgements.size() || judgements.get(i).verdict() != Verdict.AGREES)
                .mapToObj(i -> (i < judgements.size() ? judgements.get(i) : "interrupted before it was checked")
                        + "\n  for " + points.get(i))
                .collect(Collectors.joining("\n"));
        if (!failures.isEmpty()) {
            throw new AssertionError(failures);
        }
        return this;
    }
}
