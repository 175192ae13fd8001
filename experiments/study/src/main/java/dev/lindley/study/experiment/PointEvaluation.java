package dev.lindley.study.experiment;

import static dev.lindley.model.NoAnswerException.Kind.INFINITE;
import static dev.lindley.model.NoAnswerException.Kind.UNSTABLE;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.experiment.internal.ControlVariates;
import dev.lindley.study.experiment.internal.Failures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The work at one point of a sweep. Nothing that goes wrong here is fatal: it becomes the row's reason. */
final class PointEvaluation {
    private final Study study;
    private final int index;
    private final Set<String> problems = new LinkedHashSet<>();
    private final List<Throwable> failures = new ArrayList<>();
    private final Map<Metric, Double> solved = new LinkedHashMap<>();
    private final Map<Metric, Interval> simulated = new LinkedHashMap<>();
    private @Nullable Model model;
    private String method = "";
    private boolean isExact;

    PointEvaluation(Study study, int index, Workers workers, Monitor monitor) {
        this.study = study;
        this.index = index;
        attempt("reading the model", () -> model = study.modelAt(index));
        Model point = model;
        if (point == null) {
            return;
        }
        if (study.with() != Study.With.SIMULATION) {
            attempt("solving", () -> solve(point));
        }
        if (study.with() != Study.With.EXACT) {
            attempt("simulating", () -> simulate(point, workers, monitor));
        }
    }

    Row row() {
        Row.Status status = status();
        String problem = String.join("; ", problems);
        return status == Row.Status.OK
                ? new Row(index, status, problem, method, isExact, solved, simulated)
                : new Row(index, status, problem, "", false, Map.of(), Map.of());
    }

    /** False after a fault or a lack of memory, which another run may not meet. */
    boolean isRepeatable() {
        return failures.stream().allMatch(Failures::isRefusal);
    }

    private Row.Status status() {
        if (model == null && failures.get(0) instanceof BadInputException) {
            return Row.Status.INVALID;
        }
        boolean unstable = failures.stream().anyMatch(failure -> Failures.is(UNSTABLE, failure));
        // An approximation may give numbers for a queue that the simulator sees grow without end.
        boolean answered = !simulated.isEmpty() || (!solved.isEmpty() && (isExact || !unstable));
        if (answered) {
            return Row.Status.OK;
        }
        return unstable ? Row.Status.UNSTABLE : Row.Status.UNSOLVED;
    }

    private void solve(Model point) {
        Solution solution = Solver.solve(point);
        method = solution.method();
        isExact = solution.isExact();
        for (Metric metric : study.metrics().isEmpty() ? solution.metrics() : study.metricsOf(point)) {
            attempt("solving for " + metric, () -> solve(solution, metric));
        }
    }

    private void solve(Solution solution, Metric metric) {
        try {
            solved.put(metric, solution.get(metric));
        } catch (NoAnswerException none) {
            if (none.kind() == INFINITE) {
                solved.put(metric, Double.POSITIVE_INFINITY);
            }
            // A default metric that is merely out of reach needs no reason, unless nothing could be solved before it.
            if (none.kind() == INFINITE || !study.metrics().isEmpty() || solved.isEmpty()) {
                throw none;
            }
        }
    }

    private void simulate(Model point, Workers workers, Monitor monitor) {
        List<Metric> named = study.metricsOf(point);
        Results results =
                study.plan().of(point, named).workers(workers).monitor(monitor).run();
        problems.addAll(results.warnings());
        problems.addAll(ControlVariates.warnings(study.plan(), point, results));
        simulated.putAll(study.plan().estimates(point, named, results));
    }

    private void attempt(String activity, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
            failures.add(failure);
            problems.add(
                    Failures.reason(failure, activity, Stream.ofNullable(model).toList()));
        }
    }
}
