package dev.lindley.study.experiment;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.simulator.Experiment;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Warmup;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.internal.diagnosis.HeavyTails;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.statistics.Jackknife;
import dev.lindley.study.experiment.internal.ControlVariates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One design's simulation within a {@link Selection}. */
final class Contender {
    private static final int FIXED_REPLICATIONS = 32;

    final Design design;
    private final Simulation simulation;
    private final Goal goal;
    private final Plan plan;
    private final List<Metric> metrics;
    private @Nullable Experiment pilot;
    private @Nullable Experiment experiment;
    private @Nullable Results latest;
    private @Nullable Results results;

    Contender(Design design, Goal goal, List<String> shown, Plan plan, Workers workers, Monitor monitor) {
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

    void runPilot() {
        pilot = simulation.start(goal.tolerance());
    }

    Experiment pilot() {
        return requireNonNull(pilot);
    }

    /**
     * Runs for the plan's length.
     *
     * @param correlation the same for all designs, so that their runs are cut into groups that pair up
     */
    void runOnce(long warmup, double correlation) {
        Simulation once = simulation.warmup(warmup);
        if (pilot != null) {
            Warmup own = pilot.warmup();
            once = once.piloted(new Warmup(
                    own.customers(),
                    own.automatic(),
                    own.settled(),
                    correlation,
                    own.meanGap(),
                    own.curve(),
                    own.block()));
        }
        boolean counted = plan.replications() > 0 || plan.reduction() != VarianceReduction.NONE;
        latest = (counted ? once : once.replications(FIXED_REPLICATIONS)).run();
    }

    void extend(long warmup, int count, long customers) {
        if (experiment == null) {
            experiment = simulation.piloted(pilot().warmup()).warmup(warmup).start(goal.tolerance());
        }
        experiment.extend(count, customers);
        latest = experiment.results(plan.confidence());
    }

    /** Lets the last run count. One that is never accepted leaves the earlier results standing. */
    void accept() {
        results = latest;
    }

    boolean hasWholeRun() {
        return latest != null && !latest.isInterrupted();
    }

    Results results() {
        return requireNonNull(results);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(results().warnings());
        if (warnings.isEmpty() && !results().warmup().settled()) {
            warnings.add("the model had not settled when the pilot runs ended");
        }
        warnings.addAll(ControlVariates.warnings(plan, design.model(), results()));
        return warnings.stream().map(warning -> design.name() + ": " + warning).toList();
    }

    /** Whether the goal rests on a moment that one of the design's laws lacks, so that no interval for it holds. */
    boolean isTooHeavy() {
        HeavyTails tails = HeavyTails.of(design.model());
        return goal.metrics(design).stream()
                .anyMatch(metric -> tails.missingMoment(metric).isPresent());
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

    Selection.Entry entry(Contender chosen, double level) {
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
