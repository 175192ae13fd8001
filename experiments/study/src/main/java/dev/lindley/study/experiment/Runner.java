package dev.lindley.study.experiment;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.simulator.Experiment;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.statistics.Jackknife;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One design's simulation within a {@link Selection}. */
final class Runner {
    final Design design;
    final Simulation simulation;
    private final Goal goal;
    private final Plan plan;
    private final List<Metric> metrics;
    private @Nullable Experiment experiment;
    private @Nullable Results results;

    Runner(Design design, Goal goal, List<String> shown, Plan plan, Workers workers, Monitor monitor) {
        this.design = design;
        this.goal = goal;
        this.plan = plan;
        Stream<Metric> others = shown.isEmpty()
                ? Stream.of(Metric.L, Metric.W, Metric.WQ)
                : shown.stream().map(name -> Metrics.resolve(design.model(), name));
        metrics =
                Stream.concat(goal.metrics(design).stream(), others).distinct().toList();
        simulation = plan.of(design.model(), metrics).workers(workers).monitor(monitor);
    }

    /** Whole replications as the groups, so that those of two designs pair up. */
    void runOnce(long warmup) {
        Simulation once = simulation.warmup(warmup);
        results = (plan.replications() > 0 || plan.reduction() != VarianceReduction.NONE ? once : once.replications(32))
                .run();
    }

    void extend(long warmup, int count, long customers, double tolerance) {
        if (experiment == null) {
            experiment = simulation.warmup(warmup).start(tolerance);
        }
        experiment.extend(count, customers);
        results = experiment.results(plan.confidence());
    }

    Results results() {
        return requireNonNull(results);
    }

    List<String> warnings() {
        return results().warmup().settled() || !results().warnings().isEmpty()
                ? results().warnings()
                : List.of("the model had not settled when the pilot runs ended");
    }

    /** Signed so that less is better. */
    Jackknife objective() {
        OptionalDouble field = design.field(goal.objective());
        Jackknife value = field.isPresent()
                ? Jackknife.of(field.getAsDouble(), results().groups(), g -> field.getAsDouble())
                : plan.jackknife(design.model(), Metrics.resolve(design.model(), goal.objective()), results());
        return value.map(x -> goal.sign() * x);
    }

    boolean surelyFeasible(double level) {
        return goal.constraints().stream()
                .allMatch(c ->
                        c.surelyHolds(interval(c, level), design.field(c.name()).isPresent() ? 0 : goal.tolerance()));
    }

    boolean surelyInfeasible(double level) {
        return goal.constraints().stream().anyMatch(c -> c.surelyFails(interval(c, level)));
    }

    Selection.Entry entry(Runner chosen, double level) {
        Map<Metric, Interval> differences = new LinkedHashMap<>();
        metrics.stream()
                .filter(chosen.metrics::contains)
                .forEach(metric -> differences.put(
                        metric,
                        plan.jackknife(design.model(), metric, results())
                                .minus(plan.jackknife(chosen.design.model(), metric, chosen.results()))
                                .interval(level)));
        return new Selection.Entry(
                design, plan.estimates(design.model(), metrics, results()), differences, !surelyInfeasible(level));
    }

    private Interval interval(Constraint constraint, double level) {
        OptionalDouble field = design.field(constraint.name());
        return field.isPresent()
                ? Interval.exactly(field.getAsDouble())
                : results().get(Metrics.resolve(design.model(), constraint.name()), level);
    }
}
