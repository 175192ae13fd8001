package dev.lindley.study.experiment;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The best point of a grid: by the solver if it covers every point that matters, and otherwise by selection.
 *
 * @param method the solver's, or "selection by simulation"
 * @param probability that the point is the best; 1 for an exact method, and NaN for an approximate one
 * @param objectives the objective at each point that was evaluated and may keep the constraints, by the point's index
 * @param skipped the points that are invalid or unstable
 */
public record Optimum(
        Map<String, String> point,
        Map<Metric, Interval> metrics,
        String method,
        boolean isExact,
        boolean decided,
        double probability,
        Map<Integer, Double> objectives,
        int skipped,
        List<String> warnings) {
    /**
     * A study {@code with} simulation, or with a horizon, forces selection. If the monitor cancels, or a point can be
     * neither solved nor simulated, the best of the others is returned as not decided.
     *
     * @throws NoAnswerException if no point keeps the constraints
     */
    public static Optimum of(Study study, Goal goal, long budget, Workers workers, Monitor monitor) {
        study.requireKnownNames();
        Candidates candidates = new Candidates(study, goal);
        boolean maySolve = study.with() != Study.With.SIMULATION && study.plan().horizon() == 0;
        Optional<Optimum> solved =
                maySolve ? new ExactSearch(study, goal, candidates).run(workers, monitor) : Optional.empty();
        return solved.orElseGet(() -> select(study, goal, candidates, budget, workers, monitor));
    }

    private static Optimum select(
            Study study, Goal goal, Candidates candidates, long budget, Workers workers, Monitor monitor) {
        Selection selection = new Elimination(
                        goal, study.metrics(), study.plan(), workers, monitor, candidates::leaveOut)
                .select(candidates.designs(), budget);
        if (selection.best().isEmpty()) {
            throw candidates.noneIsFeasible(monitor.isCancelled());
        }
        Selection.Entry best = selection.best().get();
        Map<Integer, Double> objectives = new LinkedHashMap<>();
        selection.entries().stream()
                .filter(Selection.Entry::feasible)
                .forEach(entry -> objectives.put(candidates.indexOf(entry.design()), objective(entry, goal)));
        return new Optimum(
                best.design().fields(),
                best.estimates(),
                "selection by simulation, seed " + study.plan().seed(),
                false,
                selection.decided() && candidates.areComplete(),
                candidates.areComplete() ? selection.probability() : 0,
                objectives,
                candidates.skipped(),
                Stream.concat(candidates.warnings().stream(), selection.warnings().stream())
                        .toList());
    }

    private static double objective(Selection.Entry entry, Goal goal) {
        return entry.design()
                .value(
                        goal.objective(),
                        metric -> requireNonNull(entry.estimates().get(metric)).value());
    }
}
