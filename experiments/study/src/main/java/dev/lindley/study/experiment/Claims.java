package dev.lindley.study.experiment;

import dev.lindley.model.BadInputException;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.log.Rows;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A table of claims from another language: each row has values of the model's fields, a metric and its claimed value. */
public final class Claims {
    private static final int MOST_ROWS = 10_000;
    private static final Set<String> VALUE_HEADINGS =
            Set.of("value", "claim", "claimed", "claimed_value", "expected", "expect");

    /** The claims about one model. */
    public record Point(String name, Model model, Map<Metric, Double> values) {}

    private Claims() {}

    /** Rows with the same fields are judged in one simulation. An empty cell leaves the model's own value. */
    public static List<Point> read(Path file, ModelFile base) {
        return read(file, base, Model::requireStable);
    }

    /** As {@link #read}, for claims about terminating runs, whose models may be unstable. */
    public static List<Point> readTerminating(Path file, ModelFile base) {
        return read(file, base, model -> {});
    }

    private static List<Point> read(Path file, ModelFile base, Consumer<Model> requirement) {
        List<Rows.Row> rows = new ArrayList<>();
        Rows table = Rows.of(file);
        table.scan(row -> rows.add(row) && rows.size() <= MOST_ROWS);
        Require.that(rows.size() <= MOST_ROWS, "", file + " has more than the limit of 10,000 claims");
        int header = IntStream.range(0, rows.size())
                .filter(i -> column(rows.get(i), Set.of("metric")) >= 0 && column(rows.get(i), VALUE_HEADINGS) >= 0)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                file
                                        + " needs a header with the columns metric and value, beside those of the fields to set, such as servers or arrivals.rate"));
        Rows.Row headings = rows.get(header);
        int metricColumn = column(headings, Set.of("metric"));
        int valueColumn = column(headings, VALUE_HEADINGS);
        List<Rows.Row> data = rows.stream()
                .skip(header + 1L)
                .filter(row -> !row.cell(0).startsWith("#") && !row.cells().equals(headings.cells()))
                .toList();
        Require.that(!data.isEmpty(), "", file + " holds no claims");
        ToDoubleFunction<String> numbers = table.numbers(data);
        Map<Map<String, String>, Point> points = new LinkedHashMap<>();
        for (Rows.Row row : data) {
            try {
                Require.that(
                        row.cells().stream().skip(headings.cells().size()).allMatch(String::isEmpty),
                        "",
                        "it has more cells than the header");
                Map<String, String> fields = fields(row, headings, Set.of(metricColumn, valueColumn), numbers);
                Point point = points.computeIfAbsent(
                        fields,
                        key -> new Point(
                                key.isEmpty() ? base.title() : Grid.describe(key),
                                base.with(key).model(),
                                new LinkedHashMap<>()));
                requirement.accept(point.model());
                double value = numbers.applyAsDouble(row.cell(valueColumn));
                Require.that(!Double.isNaN(value), "", "the value '" + row.cell(valueColumn) + "' is not a number");
                Double earlier = point.values().put(Metrics.resolve(point.model(), row.cell(metricColumn)), value);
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

    /** The fields of the model that a row sets. */
    private static Map<String, String> fields(
            Rows.Row row, Rows.Row headings, Set<Integer> claimColumns, ToDoubleFunction<String> numbers) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (int i = 0; i < headings.cells().size(); i++) {
            // R and pandas write an unnamed column of row numbers.
            if (claimColumns.contains(i)
                    || headings.cell(i).isEmpty()
                    || row.cell(i).isEmpty()) {
                continue;
            }
            String field = headings.cell(i)
                    .replaceFirst("(?i)^arrival[-_ ]rate$", "arrivals.rate")
                    .replaceFirst("(?i)^service[-_ ]rate$", "service.rate");
            double number = numbers.applyAsDouble(row.cell(i));
            String value = Double.isNaN(number) ? row.cell(i) : Text.number(number, 17);
            String earlier = fields.put(field, value);
            Require.that(earlier == null || earlier.equals(value), field, "two columns give it different values");
        }
        return fields;
    }

    private static int column(Rows.Row row, Set<String> names) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> names.contains(row.cell(i).toLowerCase(Locale.ROOT).replace(' ', '_')))
                .findFirst()
                .orElse(-1);
    }
}
