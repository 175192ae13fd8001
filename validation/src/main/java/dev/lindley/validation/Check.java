package dev.lindley.validation;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Method;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.BadInputException;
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
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Judges claims about a model against simulation. With no claims of yours, it judges the solver and the estimators.
 *
 * <p>Over all comparisons and all looks at the data, a claim within the tolerance gets "disagrees", or one outside it
 * "agrees", with probability at most alpha. It is immutable: each option returns a changed copy.
 */
public final class Check {
    private Simulation simulation;
    private Map<Metric, Double> values = Map.of();
    private Map<Metric, DoubleUnaryOperator> functions = Map.of();
    private List<Metric> metrics = List.of();
    private List<Metric> distributions = List.of();
    private Function<Model, Solution> solver = Solver::solve;
    private double tolerance = 0.01;
    private double alpha = 0.001;
    private long budget = Simulation.DEFAULT_BUDGET;
    private long seed = 1;

    private Check(Simulation simulation) {
        this.simulation = simulation;
    }

    public static Check of(Model model) {
        return new Check(Simulation.of(model));
    }

    public static Check of(Scenario scenario) {
        return new Check(Simulation.of(scenario));
    }

    /**
     * Runs several checks under one error rate: each gets an equal share of its alpha.
     *
     * @return a judgement for each check, in order. If a monitor cancels, only those of the checks that had measured
     *     something, so a list that is shorter than {@code checks} is no success
     * @throws NoAnswerException of kind {@code INTERRUPTED} if a monitor cancels before anything is measured
     */
    public static List<Judgement> runAll(List<Check> checks) {
        checks.forEach(check -> check.simulation.model().ifPresent(Solver::requireStable));
        List<Judgement> finished = new ArrayList<>();
        try {
            checks.forEach(check ->
                    finished.add(check.alpha(check.alpha / checks.size()).run()));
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
                values.getOrDefault(metric, value) == value, metric.name(), "is claimed twice, with different values");
        return with(c -> c.values = plus(values, metric, value));
    }

    /** Claims P(X ≤ x) for the quantity whose mean is {@code of}. The tolerance applies to differences of probabilities. */
    public Check expectDistribution(Metric of, DoubleUnaryOperator cdf) {
        return with(c -> c.functions = plus(functions, of, cdf));
    }

    /** Judges the solver on these metrics, in place of its defaults. */
    public Check metrics(List<Metric> value) {
        return with(c -> c.metrics = value.stream().distinct().toList());
    }

    /** Judges the solver on these distributions, in place of its defaults. */
    public Check distributions(List<Metric> value) {
        return with(c -> c.distributions = List.copyOf(value));
    }

    /** Judges a solver of your own in place of Lindley's. */
    public Check solver(Method method) {
        return with(c -> c.solver = model -> method.solve(model)
                .orElseThrow(() -> new BadInputException("the solver does not apply to this model")));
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
        return with(c -> c.seed = value);
    }

    /** Changes how the simulation runs: its generator, workers or monitor. */
    public Check simulation(UnaryOperator<Simulation> change) {
        return with(c -> c.simulation = change.apply(simulation));
    }

    public Judgement run() {
        simulation.model().ifPresent(Solver::requireStable);
        ClaimSet agenda = new ClaimSet(simulation, seed);
        values.forEach((metric, value) -> agenda.claims.add(Claim.metric(Comparison.Kind.METRIC, metric, value, true)));
        functions.forEach((of, cdf) -> agenda.claims.add(DistributionTest.claim(of, cdf, agenda.scout, true)));
        if (agenda.claims.isEmpty()) {
            agenda.addSolver(
                    simulation
                            .model()
                            .orElseThrow(() ->
                                    new BadInputException("a scenario has no solver, so its check needs a claim")),
                    solver,
                    metrics,
                    distributions);
        }
        Require.that(
                !agenda.claims.isEmpty(),
                "",
                "the solver gives none of the model's default metrics; name those to check");
        return new SequentialTest(agenda, tolerance, alpha, budget).run(simulation.seed(seed));
    }

    private static <T> Map<Metric, T> plus(Map<Metric, T> map, Metric key, T value) {
        Map<Metric, T> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return copy;
    }

    private Check with(Consumer<Check> change) {
        Check copy = new Check(simulation);
        copy.values = values;
        copy.functions = functions;
        copy.metrics = metrics;
        copy.distributions = distributions;
        copy.solver = solver;
        copy.tolerance = tolerance;
        copy.alpha = alpha;
        copy.budget = budget;
        copy.seed = seed;
        change.accept(copy);
        return copy;
    }
}
