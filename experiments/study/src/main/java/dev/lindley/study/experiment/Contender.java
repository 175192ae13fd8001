package dev.lindley.study.experiment;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Station;
import dev.lindley.model.internal.Models;
import dev.lindley.simulator.Experiment;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Warmup;
import dev.lindley.simulator.internal.diagnosis.HeavyTails;
import dev.lindley.simulator.statistics.Jackknife;
import dev.lindley.simulator.statistics.internal.Allowance;
import dev.lindley.study.experiment.internal.ControlVariates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One design's simulation within a {@link Selection}. */
final class Contender {
    private static final int FIXED_REPLICATIONS = 32;
    private static final double MISSED_EPISODES = 10;

    final Design design;
    private final Simulation simulation;
    private final Goal goal;
    private final Plan plan;
    private final List<Metric> metrics;
    private @Nullable Experiment pilot;
    private @Nullable Experiment experiment;
    private @Nullable Results latest;
    private @Nullable Results results;

    Contender(Design design, Goal goal, List<String> shown, Plan plan, UnaryOperator<Simulation> options) {
        this.design = design;
        this.goal = goal;
        this.plan = plan;
        Stream<Metric> others = shown.isEmpty()
                ? Stream.of(Metric.L, Metric.W, Metric.WQ)
                : shown.stream().map(name -> Metrics.resolve(design.model(), name));
        metrics =
                Stream.concat(goal.metrics(design).stream(), others).distinct().toList();
        simulation = options.apply(plan.of(design.model(), metrics));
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
        Simulation once = scheduled(warmup, correlation);
        boolean counted = plan.replications() > 0 || plan.reduction().usesUpReplications();
        latest = (counted ? once : once.replications(FIXED_REPLICATIONS)).run();
    }

    private Simulation scheduled(long warmup, double correlation) {
        if (pilot == null) {
            return simulation.warmup(warmup);
        }
        Warmup own = pilot.warmup();
        return simulation
                .warmup(warmup)
                .piloted(new Warmup(
                        own.customers(),
                        own.automatic(),
                        own.settled(),
                        correlation,
                        own.meanGap(),
                        own.curve(),
                        own.block()));
    }

    void extend(long warmup, double correlation, int count, long customers) {
        if (experiment == null) {
            experiment = scheduled(warmup, correlation).start(goal.tolerance());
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

        warnings.addAll(ControlVariates.warnings(plan, design.model(), results()));
        return warnings.stream().map(warning -> design.name() + ": " + warning).toList();
    }

    /** Why no interval for the goal holds, if none does. */
    Optional<String> obstacle() {
        if (goal.metrics(design).isEmpty()) {
            return Optional.empty();
        }
        HeavyTails laws = HeavyTails.of(design.model());
        HeavyTails tails = plan.horizon() > 0 ? laws.upToAHorizon() : laws;
        return goal.metrics(design).stream()
                .flatMap(metric -> tails.missingMoment(metric).stream())
                .findFirst()
                .map(moment -> "the goal rests on a moment that one of its laws lacks, so no run can decide")
                .or(() -> Optional.ofNullable(pilot)
                        .flatMap(Experiment::unsettled)
                        .map(reason -> reason + ", so no run can decide"))
                .or(this::shortness)
                .map(reason -> design.name() + ": " + reason);
    }

    private Optional<String> shortness() {
        boolean isShort =
                pilot != null && results().customers() < pilot.warmup().shortestRun();
        return isShort ? Optional.of("the run is too short for this model to decide anything") : Optional.empty();
    }

    /** Whether the run saw too few of the events behind the objective to measure it well. */
    boolean isSparse() {
        return design.field(goal.objective()).isEmpty()
                && results().isSparse(Metrics.resolve(design.model(), goal.objective()));
    }

    boolean sawNothing() {
        return isSparse() && objective().value() == 0;
    }

    /** Over its stations. */
    double total(ToDoubleFunction<Station> size) {
        return Models.stations(design.model()).stream().mapToDouble(size).sum();
    }

    /**
     * A statistic of this design less that of another. Two models that differ only in what seldom happens may have had the very
     * same runs; that shows a small difference and not none, so a few episodes are allowed for that could have told them apart.
     */
    Jackknife difference(Contender other, Function<Contender, Jackknife> statistic) {
        Jackknife own = statistic.apply(this);
        Jackknife others = statistic.apply(other);
        if (design.model().equals(other.design.model()) && own.value() == others.value()) {
            return own.minus(own);
        }
        Jackknife difference = own.minus(others);
        if (difference.standardError() > 0 || own.standardError() == 0) {
            return difference;
        }
        double episode = Math.max(1, results().warmup().correlation())
                / (double) results().customers();
        double size = MISSED_EPISODES * episode * Math.abs(own.value());
        return difference.allowingFor(new Allowance(size, size));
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
                        difference(chosen, side -> plan.jackknife(side.design.model(), metric, side.results()))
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
