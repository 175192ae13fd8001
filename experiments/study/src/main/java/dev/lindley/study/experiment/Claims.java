package dev.lindley.study.experiment;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Require;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.log.Rows;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A table of claims from another language: each row has values of the model's fields, a metric and its claimed value. */
public final class Claims {

    /** The claims about one model. */
    public record Point(String name, Model model, Map<Metric, Double> values) {}

    private Claims() {}

    /** Rows with the same fields are judged in one simulation. Comments and columns of remarks are passed over. */
    public static List<Point> read(Path file, ModelFile base) {
        return read(file, base, false, skipped -> {});
    }

    /** As {@link #read}, for claims about terminating runs, whose models may be unstable. */
    public static List<Point> readTerminating(Path file, ModelFile base) {
        return read(file, base, true, skipped -> {});
    }

    /** Either of the two, telling {@code skipped} of the rows and columns that hold no claim. */
    public static List<Point> read(Path file, ModelFile base, boolean terminating, Consumer<String> skipped) {
        ClaimsTable table = new ClaimsTable(file, skipped);
        Map<Map<String, String>, Point> points = new LinkedHashMap<>();
        for (Rows.Row row : table.rows()) {
            try {
                Point point = points.computeIfAbsent(
                        table.fields(row),
                        key -> new Point(
                                key.isEmpty() ? base.title() : Grid.describe(key),
                                base.with(key).model(),
                                new LinkedHashMap<>()));
                if (!terminating) {
                    point.model().requireStable();
                }
                double value = table.value(row);
                Double earlier = point.values().put(Metrics.resolve(point.model(), table.metric(row)), value);
                Require.that(
                        earlier == null || earlier == value,
                        "",
                        "an earlier row claims another value for the same metric and model");
            } catch (BadInputException | NoAnswerException e) {
                throw new BadInputException(file + ", line " + row.line() + ": " + e.getMessage());
            }
        }
        return List.copyOf(points.values());
    }
}
