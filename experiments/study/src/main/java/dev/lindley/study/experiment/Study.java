package dev.lindley.study.experiment;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Setting;
import dev.lindley.study.experiment.internal.FieldPaths;
import dev.lindley.study.experiment.internal.StudyFile;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.input.Node;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A sweep, with all that it takes to repeat it. Every point uses the same seed, so the points share their random numbers.
 *
 * @param metrics by name, since each point resolves them for its own model; empty for the defaults
 */
public record Study(ModelFile model, Grid grid, With with, List<String> metrics, Plan plan) implements Serializable {

    private static final int MOST_SAMPLED = 2000;
    /** A prime above the size of any grid, so that the sampled points are distinct and spread over every axis. */
    private static final long SAMPLING_STRIDE = 1_000_003;

    /** How the points are evaluated. */
    public enum With {
        EXACT,
        SIMULATION,
        BOTH
    }

    public Study {
        metrics = List.copyOf(metrics);
        List<String> fields = grid.axes().stream().map(Grid.Axis::field).toList();
        for (int i = 0; i < fields.size(); i++) {
            for (String earlier : fields.subList(0, i)) {
                Require.that(
                        !FieldPaths.same(model.content(), earlier, fields.get(i)),
                        Setting.VARY,
                        "a field is varied twice, as " + earlier + " and as " + fields.get(i));
            }
        }
    }

    /** Whether a file is a study, or the results of one, and not a bare model. */
    public static boolean isStudy(Node file) {
        return file.isMapping()
                && (file.find("model").isPresent() || file.find("study").isPresent());
    }

    /** Reads a study file, or the study inside a file of results. Its model may be inline, or a path from the file's folder. */
    public static Study read(Path file) {
        return new StudyFile(file, Node.read(file)).study();
    }

    /** The study as its file has it, with the model inline. */
    public Map<String, Object> tree() {
        Map<String, Object> vary = new LinkedHashMap<>();
        grid.axes()
                .forEach(axis -> vary.put(
                        axis.field(), axis.values().stream().map(Node::scalar).toList()));
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", StudyFile.FORMAT);
        tree.put("version", Version.NUMBER);
        tree.put("model", model.content().tree());
        tree.put("vary", vary);
        tree.put("with", with.name().toLowerCase(Locale.ROOT));
        tree.put("metrics", metrics);
        tree.putAll(plan.tree());
        return tree;
    }

    /**
     * The model at a point of the grid.
     *
     * @throws BadInputException if it is invalid, or lacks one of the metrics
     */
    Model modelAt(int index) {
        Model point = model.with(grid.point(index)).model();
        metricsOf(point);
        return point;
    }

    List<Metric> metricsOf(Model point) {
        return metrics.stream().map(name -> Metrics.resolve(point, name)).toList();
    }

    /** A misspelt field or metric would spoil every point, so that is bad input and not a row to skip. */
    void requireKnownNames() {
        int size = grid.size();
        List<BadInputException> unknown = new ArrayList<>();
        for (int k = 0; k < Math.min(size, MOST_SAMPLED); k++) {
            int index = size <= MOST_SAMPLED ? k : (int) (k * SAMPLING_STRIDE % size);
            ModelFile point = model.with(grid.point(index));
            try {
                metricsOf(point.model());
                return;
            } catch (RuntimeException e) {
                // Any other failure becomes the point's reason when it is evaluated.
                if (e instanceof BadInputException bad && bad.kind() == BadInputException.Kind.UNKNOWN_NAME) {
                    unknown.add(bad);
                }
            }
        }
        if (!unknown.isEmpty()) {
            throw unknown.get(0);
        }
    }
}
