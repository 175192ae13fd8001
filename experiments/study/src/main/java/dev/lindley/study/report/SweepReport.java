package dev.lindley.study.report;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.internal.Text;
import dev.lindley.study.experiment.Grid;
import dev.lindley.study.experiment.Row;
import dev.lindley.study.experiment.Study;
import dev.lindley.study.experiment.Version;
import dev.lindley.study.input.Node;
import dev.lindley.study.internal.output.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of {@code sweep}. */
public final class SweepReport {
    /** Without named metrics, a table and its charts show these; JSON and CSV have them all. */
    private static final List<Metric> HEADLINE =
            List.of(Metric.L, Metric.W, Metric.WQ, Metric.UTILIZATION, Metric.P_LOSS, Metric.COST);

    private SweepReport() {}

    public static Report of(Study study, List<Row> rows) {
        Grid grid = study.grid();
        Report report = new Report("Sweep of " + study.model().title());
        List<Metric> shown = rows.stream()
                .flatMap(row -> Stream.concat(row.solved().keySet().stream(), row.simulated().keySet().stream()))
                .distinct()
                .filter(m -> !study.metrics().isEmpty() || HEADLINE.contains(m))
                .toList();
        long skipped =
                rows.stream().filter(row -> row.status() != Row.Status.OK).count();
        report.facts.add(Wording.plural(grid.size(), "point")
                + (skipped == 0 ? "" : ", " + skipped + " skipped")
                + (study.with() == Study.With.EXACT
                        ? ""
                        : "; simulated with seed " + study.plan().seed() + ", "
                                + Text.percent(study.plan().confidence()) + " intervals"));
        if (rows.size() < grid.size()) {
            report.warnings.add("interrupted: only " + rows.size() + " points were finished");
        }
        if (rows.stream().anyMatch(row -> !row.solved().isEmpty() && !row.isExact())) {
            report.warnings.add("some points were solved by an approximation");
        }
        rows.stream()
                .filter(row -> !row.problem().isEmpty())
                .limit(5)
                .forEach(row -> report.notes.add(Grid.describe(grid.point(row.index())) + ": " + row.problem()));
        report.conclusion = shown.stream()
                .limit(1)
                .map(metric -> {
                    DoubleSummaryStatistics range = rows.stream()
                            .mapToDouble(row -> value(row, metric))
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    return "Over " + Wording.plural(range.getCount(), "point") + ", " + metric + " runs from "
                            + Text.number(range.getMin(), 4) + " to " + Text.number(range.getMax(), 4) + ".";
                })
                .findFirst()
                .orElse("No point has a result.");
        report.tables = () -> List.of(table(study, rows, shown));
        report.json = () -> Json.object(
                "study",
                study.tree(),
                "rows",
                rows.stream().map(row -> tree(grid, row, report)).toList());
        report.csv = () -> Stream.concat(
                Stream.of(Stream.concat(
                                grid.axes().stream().map(Grid.Axis::field),
                                Stream.of("status", "source", "metric", "value", "low", "high", "seed", "version"))
                        .toList()),
                rows.stream().flatMap(row -> tidy(study, row)));
        report.charts = () -> shown.stream()
                .limit(6)
                .flatMap(metric -> {
                    Map<Integer, Double> solved = new HashMap<>();
                    Map<Integer, Interval> simulated = new HashMap<>();
                    rows.forEach(row -> {
                        Optional.ofNullable(row.solved().get(metric))
                                .ifPresent(value -> solved.put(row.index(), value));
                        Optional.ofNullable(row.simulated().get(metric))
                                .ifPresent(value -> simulated.put(row.index(), value));
                    });
                    return charts(grid, metric.name(), solved, simulated);
                })
                .toList();
        return report;
    }

    /** Curves along the longest axis, one for each setting of the others; with two axes, a heat map too. */
    static Stream<Chart> charts(Grid grid, String name, Map<Integer, Double> solved, Map<Integer, Interval> simulated) {
        Grid.Axis along = grid.axes().stream()
                .max(Comparator.comparingInt(axis -> axis.values().size()))
                .orElseThrow();
        boolean numeric = along.values().stream().allMatch(value -> Node.scalar(value) instanceof BigDecimal);
        Chart curves = numeric
                ? new Chart(name, along.field(), name)
                : new Chart(name, along.field(), name).categories(along.values());
        Map<String, List<Integer>> lines = new LinkedHashMap<>();
        for (int i = 0; i < grid.size(); i++) {
            Map<String, String> others = grid.point(i);
            others.remove(along.field());
            lines.computeIfAbsent(Grid.describe(others), key -> new ArrayList<>())
                    .add(i);
        }
        IntToDoubleFunction x = k -> numeric ? Double.parseDouble(along.values().get(k)) : k;
        lines.entrySet().stream().limit(8).forEach(line -> {
            List<Integer> at = line.getValue();
            curves.add(
                    line.getKey().isEmpty() ? "solved" : line.getKey(),
                    Chart.Style.LINE,
                    IntStream.range(0, at.size())
                            .mapToObj(
                                    k -> Chart.point(x.applyAsDouble(k), solved.getOrDefault(at.get(k), Double.NaN))));
            curves.add(
                    line.getKey().isEmpty() ? "simulated" : line.getKey(),
                    Chart.Style.INTERVALS,
                    IntStream.range(0, at.size())
                            .mapToObj(k -> Chart.point(
                                    x.applyAsDouble(k),
                                    simulated.getOrDefault(at.get(k), Interval.exactly(Double.NaN)))));
        });
        if (grid.axes().size() != 2 || grid.size() > 40_000 || curves.isEmpty()) {
            return Stream.of(curves);
        }
        int height = grid.axes().get(1).values().size();
        return Stream.of(
                curves,
                new Chart(
                                name + " over the grid",
                                grid.axes().get(0).field(),
                                grid.axes().get(1).field())
                        .heat(grid.axes().get(0).values(), grid.axes().get(1).values())
                        .add(
                                name,
                                Chart.Style.POINTS,
                                IntStream.range(0, grid.size())
                                        .mapToObj(i -> List.of(
                                                (double) Math.floorDiv(i, height),
                                                (double) (i % height),
                                                solved.getOrDefault(
                                                        i,
                                                        simulated
                                                                .getOrDefault(i, Interval.exactly(Double.NaN))
                                                                .value())))));
    }

    private static double value(Row row, Metric metric) {
        return row.solved()
                .getOrDefault(
                        metric,
                        row.simulated()
                                .getOrDefault(metric, Interval.exactly(Double.NaN))
                                .value());
    }

    private static Table table(Study study, List<Row> rows, List<Metric> shown) {
        List<String> headings = new ArrayList<>(
                study.grid().axes().stream().map(Grid.Axis::field).toList());
        shown.forEach(metric -> headings.addAll(List.of(metric.name(), metric + " simulated")));
        headings.add("status");
        Table table = new Table("", headings);
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(study.grid().point(row.index()).values());
            shown.forEach(metric -> cells.addAll(List.of(
                    Optional.ofNullable(row.solved().get(metric))
                            .map(Wording::number)
                            .orElse(""),
                    Optional.ofNullable(row.simulated().get(metric))
                            .map(i -> Wording.value(i) + " +/- " + Text.number(i.halfWidth(), 2))
                            .orElse(""))));
            cells.add(row.status() == Row.Status.OK ? "" : row.status().label());
            table.rows.add(cells);
        }
        return table;
    }

    private static Map<String, Object> tree(Grid grid, Row row, Report report) {
        Map<String, Object> json = Json.object(
                "point",
                Json.each(grid.point(row.index()), Node::scalar),
                "status",
                row.status().label());
        if (!row.problem().isEmpty()) {
            json.put("problem", report.worded(row.problem()));
        }
        if (!row.solved().isEmpty()) {
            json.putAll(Json.object(
                    "method",
                    row.method(),
                    "is_exact",
                    row.isExact(),
                    "exact",
                    Json.each(row.solved(), value -> Json.object("value", value))));
        }
        if (!row.simulated().isEmpty()) {
            json.put("simulation", row.simulated());
        }
        return json;
    }

    private static Stream<List<?>> tidy(Study study, Row row) {
        List<Object> point = study.grid().point(row.index()).values().stream()
                .map(Node::scalar)
                .toList();
        Stream<List<?>> results = row.status() != Row.Status.OK
                ? Stream.of(List.of("", "", "", "", ""))
                : Stream.concat(
                        row.solved().entrySet().stream()
                                .map(e -> List.of(
                                        row.isExact() ? "exact" : "approximate", e.getKey(), e.getValue(), "", "")),
                        row.simulated().entrySet().stream()
                                .map(e -> List.of(
                                        "simulation",
                                        e.getKey(),
                                        e.getValue().value(),
                                        e.getValue().low(),
                                        e.getValue().high())));
        return results.map(cells -> Stream.<List<?>>of(
                        point,
                        List.of(row.status().label()),
                        cells,
                        List.of(study.plan().seed(), Version.NUMBER))
                .flatMap(List::stream)
                .toList());
    }
}
