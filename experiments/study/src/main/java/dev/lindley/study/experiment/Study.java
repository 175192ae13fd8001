package dev.lindley.study.experiment;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.BadInputException;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.input.Node;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A sweep, with all that it takes to repeat it. Every point uses the same seed, so the points share their random numbers.
 *
 * @param metrics by name, since each point resolves them for its own model; empty for the defaults
 */
public record Study(ModelFile model, Grid grid, With with, List<String> metrics, Plan plan) implements Serializable {
    private static final int FORMAT = 1;

    /** How the points are evaluated. */
    public enum With {
        EXACT,
        SIMULATION,
        BOTH
    }

    /** Whether a file is a study, or the results of one, and not a bare model. */
    public static boolean isStudy(Node file) {
        return file.isMapping()
                && (file.find("model").isPresent() || file.find("study").isPresent());
    }

    /** Reads a study file, or the study inside a file of results. Its model may be inline, or a path from the file's folder. */
    public static Study read(Path file) {
        Node root = Node.read(file);
        Node n = root.find("study")
                .orElse(root)
                .only(
                        "format",
                        "version",
                        "model",
                        "vary",
                        "with",
                        "metrics",
                        "customers",
                        "horizon",
                        "replications",
                        "precision",
                        "confidence",
                        "warmup",
                        "rng",
                        "variance_reduction",
                        "seed");
        if (n.find("format").map(Node::count).orElse(FORMAT) != FORMAT) {
            throw n.get("format").error("this version of Lindley reads format " + FORMAT + " only");
        }
        ModelFile model = n.get("model").isMapping()
                ? new ModelFile(n.get("model"), String.valueOf(file.getFileName()))
                : ModelFile.read(file.resolveSibling(n.get("model").text()));
        Node vary = n.get("vary");
        List<Grid.Axis> axes = vary.isList()
                ? vary.items().stream()
                        .map(axis -> axis.build(() -> Grid.Axis.parse(axis.text())))
                        .toList()
                : vary.fields().entrySet().stream()
                        .map(axis -> axis.getValue().build(() -> Grid.Axis.of(axis.getKey(), words(axis.getValue()))))
                        .toList();
        return new Study(
                model,
                vary.build(() -> new Grid(axes)),
                n.find("with").map(w -> w.choice(With.class)).orElse(With.EXACT),
                n.find("metrics").map(Study::words).orElse(List.of()),
                Plan.read(n));
    }

    /** The study as its file has it, with the model inline. */
    public Map<String, Object> tree() {
        Map<String, Object> vary = new LinkedHashMap<>();
        grid.axes()
                .forEach(axis -> vary.put(
                        axis.field(), axis.values().stream().map(Node::scalar).toList()));
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", FORMAT);
        tree.put("version", Version.NUMBER);
        tree.put("model", model.content().tree());
        tree.put("vary", vary);
        tree.put("with", with.name().toLowerCase(Locale.ROOT));
        tree.put("metrics", metrics);
        tree.putAll(plan.tree());
        return tree;
    }

    /** Evaluates one point. Nothing that is wrong with the point is fatal. */
    Row evaluate(int index, Workers workers, Monitor monitor) {
        Model point;
        List<Metric> named;
        try {
            point = model.with(grid.point(index)).model();
            named = metrics.stream().map(name -> Metrics.resolve(point, name)).toList();
        } catch (BadInputException invalid) {
            return Row.skipped(index, Row.Status.INVALID, invalid);
        }
        try {
            if (with == With.EXACT || plan.horizon() == 0) {
                Solver.requireStable(point);
            }
        } catch (NoAnswerException unstable) {
            return Row.skipped(index, Row.Status.UNSTABLE, unstable);
        }
        List<String> problems = new ArrayList<>();
        Optional<Solution> solution =
                with == With.SIMULATION ? Optional.empty() : attempt(() -> Solver.solve(point), problems);
        Map<Metric, Double> solved = new LinkedHashMap<>();
        solution.ifPresent(s -> (named.isEmpty() ? s.metrics() : named)
                .forEach(metric -> attempt(() -> s.get(metric), named.isEmpty() ? new ArrayList<>() : problems)
                        .ifPresent(value -> solved.put(metric, value))));
        Map<Metric, Interval> simulated = with == With.EXACT
                ? Map.of()
                : attempt(
                                () -> {
                                    Results results = plan.of(point, named)
                                            .workers(workers)
                                            .monitor(monitor)
                                            .run();
                                    problems.addAll(results.warnings());
                                    return plan.estimates(point, named, results);
                                },
                                problems)
                        .orElse(Map.of());
        return new Row(
                index,
                solved.isEmpty() && simulated.isEmpty() ? Row.Status.UNSOLVED : Row.Status.OK,
                String.join("; ", problems),
                solution.map(Solution::method).orElse(""),
                solution.map(Solution::isExact).orElse(false),
                solved,
                simulated);
    }

    private static <T> Optional<T> attempt(Supplier<T> question, List<String> problems) {
        try {
            return Optional.of(question.get());
        } catch (NoAnswerException | BadInputException none) {
            problems.add(String.valueOf(none.getMessage()));
            return Optional.empty();
        }
    }

    private static List<String> words(Node n) {
        return n.isList()
                ? n.items().stream().map(Node::text).toList()
                : Stream.of(n.text().split(",", -1)).map(String::strip).toList();
    }
}
