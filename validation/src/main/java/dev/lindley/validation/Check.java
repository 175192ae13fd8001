package dev.lindley.validation;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Method;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.run.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * Judges claims about a model against simulation. With no claims of yours, it judges the solver and the estimators.
 *
 * <p>Over all looks at the data, a check whose claims are all within the tolerance gets "disagrees", or one with a claim
 * outside it "agrees", with probability at most alpha. It is immutable: each option returns a changed copy.
 */
public final class Check {

    private final CheckOptions options;

    private Check(CheckOptions options) {
        this.options = options;
    }

    public static Check of(Model model) {
        return new Check(new CheckOptions(Simulation.of(model)));
    }

    public static Check of(Scenario scenario) {
        return new Check(new CheckOptions(Simulation.of(scenario)));
    }

    /**
     * Runs several checks under one error rate: their {@linkplain Verdict#ofAll joint verdict} is wrong with probability at
     * most the largest of their alphas.
     *
     * @return a judgement for each check, in order. If a monitor cancels, only those of the checks that had measured
     *     something, so a list that is shorter than {@code checks} is no success
     * @throws NoAnswerException of kind {@code INTERRUPTED} if a monitor cancels before anything is measured
     */
    public static List<Judgement> runAll(List<Check> checks) {
        return runAll(checks, new ArrayList<>());
    }

    /** Adds each judgement to {@code finished} as it comes, so that a caller can tell which check threw. */
    static List<Judgement> runAll(List<Check> checks, List<Judgement> finished) {
        checks.forEach(Check::requireSteadyState);
        try {
            checks.forEach(check ->
                    finished.add(check.with(c -> c.models = checks.size()).run()));
        } catch (NoAnswerException stopped) {
            if (stopped.kind() != NoAnswerException.Kind.INTERRUPTED || finished.isEmpty()) {
                throw stopped;
            }
        }
        return List.copyOf(finished);
    }

    /** Claims a metric's value. */
    public Check expect(Metric metric, double value) {
        Require.that(
                Double.isFinite(value),
                metric.name(),
                "the claimed value must be a finite number, not " + Text.number(value));
        Require.that(
                options.values.getOrDefault(metric, value) == value,
                metric.name(),
                "is claimed twice, with different values");
        return with(c -> c.values = plus(c.values, metric, value));
    }

    /** Claims P(X ≤ x) for the quantity whose mean is {@code of}. The tolerance applies to differences of probabilities. */
    public Check expectDistribution(Metric of, DoubleUnaryOperator cdf) {
        Require.that(
                options.functions.getOrDefault(of, cdf).equals(cdf), of.name(), "its distribution is claimed twice");
        return with(c -> c.functions = plus(c.functions, of, cdf));
    }

    /** Judges the solver on these metrics, in place of its defaults. For one that has a claim, the claim is judged. */
    public Check metrics(List<Metric> value) {
        return with(c -> c.metrics = value.stream().distinct().toList());
    }

    /** Judges the solver on these distributions, in place of its defaults. */
    public Check distributions(List<Metric> value) {
        return with(c -> c.distributions = value.stream().distinct().toList());
    }

    /**
     * Judges a solver of your own in place of Lindley's, beside any claims. All that it gives must be shown to be right,
     * unless {@link #metrics} or {@link #distributions} name a part. If it does not apply, throws, or gives a value that
     * is not finite, {@link #run} throws a {@code BadInputException} with the cause.
     */
    public Check solver(Method method) {
        return with(c -> c.solver = method);
    }

    /** The relative error that still counts as agreement; 0.01 unless it is given. */
    public Check tolerance(double value) {
        return with(c -> c.tolerance = Require.fraction("tolerance", value));
    }

    /** The most that the probability of a wrong verdict may be; 0.001 unless it is given. */
    public Check alpha(double value) {
        return with(c -> c.alpha = Require.fraction("alpha", value));
    }

    /** The most customers to measure. */
    public Check budget(long value) {
        Require.between("budget", value, 1, 1_000_000_000_000_000L);
        return with(c -> c.budget = value);
    }

    public Check seed(long value) {
        return simulation(s -> s.seed(value));
    }

    /**
     * Judges runs from empty to this time in place of the steady state, so the model may be unstable. Lindley's solvers
     * do not describe those: it needs claims, or a solver of your own.
     */
    public Check horizon(double value) {
        return simulation(s -> s.horizon(value));
    }

    /** Changes how the simulation runs: its generator, horizon, warm-up, workers or monitor. Its metrics and length are the check's to decide, so giving those only adds a note. */
    public Check simulation(UnaryOperator<Simulation> change) {
        Simulation changed = change.apply(options.simulation);

        return with(c -> c.simulation = changed);
    }

    public Judgement run() {
        requireSteadyState();
        return new SequentialJudge(new CheckPlan(options), options).run();
    }

    /** Empty for a scenario. */
    Optional<Model> model() {
        return options.simulation.model();
    }

    private void requireSteadyState() {
        if (options.simulation.horizon().isEmpty()) {
            model().ifPresent(Solver::requireStable);
        }
    }

    private static <T> Map<Metric, T> plus(Map<Metric, T> map, Metric key, T value) {
        Map<Metric, T> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return copy;
    }

    private Check with(Consumer<CheckOptions> change) {
        return new Check(options.with(change));
    }
}
