package dev.lindley.study.experiment;

import static dev.lindley.model.NoAnswerException.Kind.INFEASIBLE;
import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;
import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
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
    private static final int WAVE = 256;

    /** Throws {@link NoAnswerException} if no point keeps the constraints. A study {@code with} simulation forces selection. */
    public static Optimum of(Study study, Goal goal, long budget, Workers workers, Monitor monitor) {
        Sweep.requireKnownFields(study);
        Map<Integer, Design> designs = new LinkedHashMap<>();
        for (int i = 0; i < study.grid().size(); i++) {
            int index = i;
            design(study, i).ifPresent(design -> designs.put(index, design));
        }
        if (designs.isEmpty()) {
            throw new NoAnswerException(INFEASIBLE, "every point of the grid is invalid or unstable");
        }
        int skipped = study.grid().size() - designs.size();
        Optional<Optimum> solved =
                study.with() == Study.With.SIMULATION || study.plan().horizon() > 0
                        ? Optional.empty()
                        : solve(study, designs, goal, skipped, workers, monitor);
        return solved.orElseGet(() -> select(
                study,
                designs,
                goal,
                skipped,
                Selection.of(
                        List.copyOf(designs.values()), goal, study.metrics(), study.plan(), budget, workers, monitor)));
    }

    private static Optional<Design> design(Study study, int index) {
        Map<String, String> point = study.grid().point(index);
        try {
            Model model = study.model().with(point).model();
            if (study.plan().horizon() == 0) {
                Solver.requireStable(model);
            }
            return Optional.of(new Design(Grid.describe(point), model, point));
        } catch (BadInputException | NoAnswerException invalidOrUnstable) {
            return Optional.empty();
        }
    }

    /** The objective at a point, infinite if it breaks a constraint and NaN if it cannot be solved. */
    private record Score(double value, boolean isExact) {}

    /** A field as the objective is known beforehand, so the points are taken best first and the search can stop early. */
    private static Optional<Optimum> solve(
            Study study, Map<Integer, Design> designs, Goal goal, int skipped, Workers workers, Monitor monitor) {
        Function<Integer, Design> at = index -> requireNonNull(designs.get(index));
        boolean byField =
                designs.values().iterator().next().field(goal.objective()).isPresent();
        List<Integer> order = designs.keySet().stream()
                .sorted(Comparator.comparingDouble(
                        i -> goal.sign() * at.apply(i).field(goal.objective()).orElse(0)))
                .toList();
        Map<Integer, Double> objectives = new LinkedHashMap<>();
        boolean exact = true;
        monitor.begin("points", order.size());
        for (int start = 0, wave = byField ? 2 : WAVE;
                start < order.size() && (!byField || objectives.isEmpty());
                start += wave) {
            List<Integer> now = order.subList(start, Math.min(order.size(), start + wave));
            List<Score> scores = workers.map(now.size(), (i, unused) -> score(at.apply(now.get(i)), goal), monitor);
            if (monitor.isCancelled()) {
                throw new NoAnswerException(INTERRUPTED, "interrupted before every point had been solved");
            }
            for (int i = 0; i < now.size() && (!byField || objectives.isEmpty()); i++) {
                if (Double.isNaN(scores.get(i).value())) {
                    return Optional.empty();
                }
                if (Double.isFinite(scores.get(i).value())) {
                    objectives.put(now.get(i), scores.get(i).value());
                }
                exact &= scores.get(i).isExact();
            }
            monitor.advance(now.size());
        }
        Design best = at.apply(objectives.entrySet().stream()
                .min(Comparator.comparingDouble(e -> goal.sign() * e.getValue()))
                .orElseThrow(() -> infeasible(goal))
                .getKey());
        Solution solution = Solver.solve(best.model());
        Map<Metric, Interval> metrics = new LinkedHashMap<>();
        Stream<Metric> shown = study.metrics().isEmpty()
                ? Stream.of(Metric.L, Metric.W, Metric.WQ, Metric.UTILIZATION, Metric.COST)
                        .filter(solution::gives)
                : study.metrics().stream().map(name -> Metrics.resolve(best.model(), name));
        Stream.concat(goal.metrics(best).stream(), shown)
                .forEach(metric -> metrics.put(metric, Interval.exactly(solution.get(metric))));
        return Optional.of(new Optimum(
                best.fields(),
                metrics,
                solution.method(),
                exact,
                true,
                exact ? 1 : Double.NaN,
                objectives,
                skipped,
                List.of()));
    }

    private static Score score(Design design, Goal goal) {
        goal.metrics(design);
        try {
            Solution solution = Solver.solve(design.model());
            ToDoubleFunction<String> value =
                    name -> design.field(name).orElseGet(() -> solution.get(Metrics.resolve(design.model(), name)));
            boolean feasible = goal.constraints().stream().allMatch(c -> c.holds(value.applyAsDouble(c.name())));
            return new Score(
                    feasible ? value.applyAsDouble(goal.objective()) : Double.POSITIVE_INFINITY, solution.isExact());
        } catch (NoAnswerException noMethod) {
            return new Score(Double.NaN, false);
        }
    }

    private static Optimum select(
            Study study, Map<Integer, Design> designs, Goal goal, int skipped, Selection selection) {
        Selection.Entry best = selection.best().orElseThrow(() -> infeasible(goal));
        Map<Integer, Double> objectives = new LinkedHashMap<>();
        Iterator<Selection.Entry> entries = selection.entries().iterator();
        designs.forEach((index, design) -> {
            Selection.Entry entry = entries.next();
            if (entry.feasible()) {
                objectives.put(
                        index,
                        design.field(goal.objective())
                                .orElseGet(() -> requireNonNull(entry.estimates()
                                                .get(Metrics.resolve(design.model(), goal.objective())))
                                        .value()));
            }
        });
        return new Optimum(
                best.design().fields(),
                best.estimates(),
                "selection by simulation, seed " + study.plan().seed(),
                false,
                selection.decided(),
                selection.probability(),
                objectives,
                skipped,
                selection.warnings());
    }

    private static NoAnswerException infeasible(Goal goal) {
        return new NoAnswerException(
                INFEASIBLE,
                "no point of the grid keeps "
                        + goal.constraints().stream().map(Constraint::toString).collect(Collectors.joining(" and "))
                        + "; widen the grid or relax a constraint");
    }
}
