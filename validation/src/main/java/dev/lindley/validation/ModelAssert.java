package dev.lindley.validation;

import dev.lindley.analytic.solution.Method;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.run.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
        return verify(point -> {
            Check unclaimed = check.apply(point);
            double value = formula.applyAsDouble(point);
            if (!Double.isFinite(value)) {
                throw new AssertionError("the claim for " + metric + " is " + Text.number(value)
                        + ", not a finite number" + subject(point, unclaimed));
            }
            return unclaimed.expect(metric, value);
        });
    }

    /** P(X ≤ x) for the quantity whose mean is {@code of}, to within the tolerance as a difference of probabilities. */
    public ModelAssert<P> hasDistribution(Metric of, DoubleUnaryOperator cdf) {
        return verify(point -> check.apply(point).expectDistribution(of, cdf));
    }

    /**
     * Everything that a solver gives for the model is shown to agree with simulation. What cannot be judged fails too; to
     * leave it out, name the rest with {@code using(check -> check.metrics(...))}.
     */
    public ModelAssert<P> agreesWith(Method solver) {
        return verify(point -> check.apply(point).solver(solver));
    }

    private ModelAssert<P> verify(Function<P, Check> claim) {
        List<Check> checks = points.stream().map(claim).toList();
        List<Judgement> judgements = new ArrayList<>();
        try {
            Check.runAll(checks, judgements);
        } catch (BadInputException refusal) {
            if (!Faults.isFault(refusal)) {
                throw refusal;
            }
            int at = judgements.size();
            throw new AssertionError(
                    refusal.getMessage() + subject(points.get(at), checks.get(at)),
                    Objects.requireNonNullElse(refusal.getCause(), refusal));
        }
        String failures = IntStream.range(0, points.size())
                .filter(i -> i >= judgements.size() || judgements.get(i).verdict() != Verdict.AGREES)
                .mapToObj(i -> (i < judgements.size() ? judgements.get(i) : "interrupted before it was checked")
                        + subject(points.get(i), checks.get(i)))
                .collect(Collectors.joining("\n"));
        if (!failures.isEmpty()) {
            throw new AssertionError(failures);
        }
        return this;
    }

    /** A grid's point keeps its own text, unless it is the model itself. */
    private String subject(P point, Check of) {
        String model = of.model().map(ModelText::of).orElse("the scenario");
        if (point instanceof Model own && !of.model().equals(Optional.of(own))) {
            return "\n  for " + ModelText.of(own) + ": " + model;
        }
        return "\n  for " + (point instanceof Model || point instanceof Scenario ? model : point + ": " + model);
    }
}
