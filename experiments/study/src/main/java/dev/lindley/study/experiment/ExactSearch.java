package dev.lindley.study.experiment;

import static dev.lindley.model.NoAnswerException.Kind.INFINITE;
import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.experiment.internal.Failures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The best point of a grid by the solver. A field as the objective is known beforehand, so the points are then taken best
 * first, and the search stops at the first that keeps the constraints.
 */
final class ExactSearch {
    private static final int WAVE = 256;
    private static final int WAVE_BY_FIELD = 2;
    private static final List<Metric> HEADLINE =
            List.of(Metric.L, Metric.W, Metric.WQ, Metric.UTILIZATION, Metric.COST);

    private final Study study;
    private final Goal goal;
    private final Candidates candidates;
    private final boolean byField;
    private final List<Solved> feasible = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private boolean isExact = true;
    private boolean interrupted;

    /** What came of one point. */
    private sealed interface Attempt {}

    private record Solved(Design design, boolean isFeasible, double objective, boolean isExact) implements Attempt {}

    private record Failed(Design design, RuntimeException failure) implements Attempt {}

    private record NotTried() implements Attempt {}

    ExactSearch(Study study, Goal goal, Candidates candidates) {
        this.study = study;
        this.goal = goal;
        this.candidates = candidates;
        byField = candidates.designs().get(0).field(goal.objective()).isPresent();
    }

    /** Empty if the solver does not cover a point that matters. */
    Optional<Optimum> run(Workers workers, Monitor monitor) {
        List<Design> order = candidates.designs().stream()
                .sorted(Comparator.comparingDouble(
                        design -> goal.sign() * design.field(goal.objective()).orElse(0)))
                .toList();
        monitor.begin("points", order.size());
        int size = byField ? WAVE_BY_FIELD : WAVE;
        for (int start = 0; start < order.size() && !isFound() && !interrupted; start += size) {
            List<Design> wave = order.subList(start, Math.min(order.size(), start + size));
            List<Attempt> attempts = workers.map(
                    wave.size(),
                    (i, watcher) -> watcher.isCancelled() ? new NotTried() : attempt(wave.get(i)),
                    monitor);
            for (Attempt attempt : attempts) {
                if (!isFound() && !take(attempt)) {
                    return Optional.empty();
                }
            }
            monitor.advance(wave.size());
        }
        return Optional.of(optimum());
    }

    private boolean isFound() {
        return byField && !feasible.isEmpty();
    }

    private Attempt attempt(Design design) {
        // A name that is no metric is bad input, whether or not the point can be solved.
        goal.metrics(design);
        try {
            Solution solution = Solver.solve(design.model());
            ToDoubleFunction<Metric> metrics = metric -> value(solution, metric);
            boolean isFeasible = goal.constraints().stream().allMatch(c -> c.holds(design.value(c.name(), metrics)));
            double objective = isFeasible ? design.value(goal.objective(), metrics) : Double.NaN;
            return new Solved(design, isFeasible, objective, solution.isExact());
        } catch (RuntimeException failure) {
            return new Failed(design, failure);
        }
    }

    /** False if the point needs a simulation. */
    private boolean take(Attempt attempt) {
        if (attempt instanceof Solved solved) {
            isExact &= solved.isExact();
            if (solved.isFeasible()) {
                feasible.add(solved);
            }
        } else if (attempt instanceof Failed failed) {
            if (!Failures.is(UNSTABLE, failed.failure())) {
                return false;
            }
            candidates.leaveOut(failed.design(), failed.failure());
        } else {
            interrupted = true;
        }
        return true;
    }

    private Optimum optimum() {
        Solved best = feasible.stream()
                .min(Comparator.comparingDouble(point -> goal.sign() * point.objective()))
                .orElseThrow(() -> candidates.noneIsFeasible(interrupted));
        warnings.addAll(candidates.warnings());
        if (interrupted) {
            warnings.add("interrupted before every point had been solved");
        }
        boolean decided = !interrupted && candidates.areComplete();
        if (decided && goal.sign() * best.objective() == Double.POSITIVE_INFINITY) {
            throw new NoAnswerException(
                    INFINITE, goal.objective() + " is infinite at every point that keeps the constraints");
        }
        Map<Integer, Double> objectives = new LinkedHashMap<>();
        feasible.forEach(point -> objectives.put(candidates.indexOf(point.design()), point.objective()));
        Solution solution = Solver.solve(best.design().model());
        Map<Metric, Interval> metrics = metrics(best.design(), solution);
        return new Optimum(
                best.design().fields(),
                metrics,
                solution.method(),
                isExact,
                decided,
                isExact && decided ? 1 : Double.NaN,
                objectives,
                candidates.skipped(),
                List.copyOf(warnings));
    }

    private Map<Metric, Interval> metrics(Design best, Solution solution) {
        Stream<Metric> shown = study.metrics().isEmpty()
                ? HEADLINE.stream().filter(solution::gives)
                : study.metricsOf(best.model()).stream();
        Map<Metric, Interval> metrics = new LinkedHashMap<>();
        for (Metric metric :
                Stream.concat(goal.metrics(best).stream(), shown).distinct().toList()) {
            try {
                metrics.put(metric, Interval.exactly(value(solution, metric)));
            } catch (RuntimeException failure) {
                warnings.add(Failures.reason(failure, "solving for " + metric, List.of()));
            }
        }
        return metrics;
    }

    /** An infinite mean is a value like any other, which no simulation could measure. */
    private static double value(Solution solution, Metric metric) {
        try {
            return solution.get(metric);
        } catch (NoAnswerException none) {
            if (none.kind() == INFINITE) {
                return Double.POSITIVE_INFINITY;
            }
            throw none;
        }
    }
}
