package dev.lindley.study.report;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.internal.Setting;
import dev.lindley.model.internal.Text;
import dev.lindley.study.experiment.Grid;
import dev.lindley.study.experiment.Row;
import dev.lindley.study.experiment.Study;
import dev.lindley.study.experiment.Version;
import dev.lindley.study.input.Node;
import dev.lindley.study.internal.output.Json;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The report of {@code sweep}. */
public final class SweepReport {
    /** Without named metrics, a table and its charts show these; JSON and CSV have them all. */
    private static final List<Metric> HEADLINE =
            List.of(Metric.L, Metric.W, Metric.WQ, Metric.UTILIZATION, Metric.P_LOSS, Metric.COST);

    private static final int MOST_REASONS = 5;
    private static final int MOST_CHARTED = 6;

    private SweepReport() {}

    public static Report of(Study study, List<Row> rows) {
        Grid grid = study.grid();
        Report report = new Report("Sweep of " + study.model().title());
        List<Metric> shown = rows.stream()
                .flatMap(row -> Stream.concat(row.solved().keySet().stream(), row.simulated().keySet().stream()))
                .distinct()
                .filter(m -> !study.metrics().isEmpty() || HEADLINE.contains(m))
                .toList();
        if (study.plan().horizon() > 0 && study.with() != Study.With.SIMULATION) {
            report.warnings.add(
                    "the solved values are those of the steady state; the horizon applies only to a simulation");
        }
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
        if (rows.stream().anyMatch(SweepReport::isApproximate)) {
            report.warnings.add("some points were solved by an approximation");
        }
        addReasons(report, grid, rows);
        report.conclusion = shown.isEmpty() ? "No point has a result." : range(rows, shown.get(0));
        report.tables = () -> List.of(table(study, rows, shown));
        report.json = () -> Json.object(
                "study",
                study.tree(),
                "rows",
                rows.stream().map(row -> tree(grid, row, report)).toList());
        report.csv = () -> Stream.concat(
                Stream.of(Stream.concat(
                                grid.axes().stream().map(Grid.Axis::field),
                                Stream.of(
                                        "status", "source", "metric", "value", "low", "high", "seed", "version",
                                        "reason"))
                        .toList()),
                rows.stream().flatMap(row -> tidy(study, row, report.worded(row.problem()))));
        report.charts = () -> shown.stream()
                .limit(MOST_CHARTED)
                .flatMap(metric -> charts(grid, rows, metric))
                .toList();
        return report;
    }

    private static void addReasons(Report report, Grid grid, List<Row> rows) {
        List<Row> troubled =
                rows.stream().filter(row -> !row.problem().isEmpty()).toList();
        troubled.stream()
                .limit(MOST_REASONS)
                .forEach(row -> report.notes.add(Grid.describe(grid.point(row.index())) + ": " + row.problem()));
        if (troubled.size() > MOST_REASONS) {
            report.notes.add(
                    Setting.FORMAT + " csv gives the reasons at all " + Text.count(troubled.size()) + " such points");
        }
    }

    private static String range(List<Row> rows, Metric metric) {
        DoubleSummaryStatistics range = rows.stream()
                .mapToDouble(row -> value(row, metric))
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        return "Over " + Wording.plural(range.getCount(), "point") + ", " + metric + " runs from "
                + Text.number(range.getMin(), 4) + " to " + Text.number(range.getMax(), 4) + ".";
    }

    private static Stream<Chart> charts(Grid grid, List<Row> rows, Metric metric) {
        Map<Integer, Double> solved = new HashMap<>();
        Map<Integer, Interval> simulated = new HashMap<>();
        for (Row row : rows) {
            Optional.ofNullable(row.solved().get(metric)).ifPresent(value -> solved.put(row.index(), value));
            Optional.ofNullable(row.simulated().get(metric)).ifPresent(value -> simulated.put(row.index(), value));
        }
        return new GridCharts(grid, metric.name(), solved, simulated).all();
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
                            .map(value -> new SolvedValue(value).text())
                            .orElse(""),
                    Optional.ofNullable(row.simulated().get(metric))
                            .map(i -> Wording.value(i) + " +/- " + Text.number(i.halfWidth(), 2))
                            .orElse(""))));
            cells.add(status(row));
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
                    Json.each(row.solved(), value -> tree(value, row.isExact()))));
        }
        if (!row.simulated().isEmpty()) {
            json.put("simulation", row.simulated());
        }
        return json;
    }

    /** The key above a solved value is "exact" whatever the method, so the value itself must say when it is not. */
    private static Map<String, Object> tree(double value, boolean isExact) {
        Map<String, Object> json = new SolvedValue(value).json();
        if (!isExact) {
            json.put("approximate", true);
        }

        return json;
    }

    private static String status(Row row) {
        if (row.status() != Row.Status.OK) {
            return row.status().label();
        }
        return isApproximate(row) ? "approximate" : "";
    }

    private static boolean isApproximate(Row row) {
        return !row.solved().isEmpty() && !row.isExact();
    }

    private static Stream<List<?>> tidy(Study study, Row row, String reason) {
        List<Object> point = study.grid().point(row.index()).values().stream()
                .map(Node::scalar)
                .toList();
        Stream<List<?>> results = row.status() != Row.Status.OK
                ? Stream.of(List.of("", "", "", "", ""))
                : Stream.concat(
                        row.solved().entrySet().stream()
                                .map(e -> List.of(
                                        row.isExact() ? "exact" : "approximate",
                                        e.getKey(),
                                        new SolvedValue(e.getValue()).csv(),
                                        "",
                                        "")),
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
                        List.of(study.plan().seed(), Version.NUMBER, reason))
                .flatMap(List::stream)
                .toList());
    }
}
