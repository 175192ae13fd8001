package dev.lindley.study.report;

import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.study.internal.output.Json;
import dev.lindley.study.papers.internal.HystereticPaper.Curve;
import dev.lindley.study.papers.internal.HystereticPaper.LevelFigure;
import dev.lindley.study.papers.internal.HystereticPaper.Queue;
import dev.lindley.study.papers.internal.HystereticPaper.ThresholdFigure;
import dev.lindley.study.papers.internal.RaoCell;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rao's tables and figures, laid out as his paper has them. */
final class RaoLayout {
    private static final List<Integer> LOWER_THRESHOLDS = List.of(1, 5, 10, 20, 30, 40);

    private RaoLayout() {}

    static void addTables(PaperSection section, List<RaoCell> cells) {
        grouped(cells, RaoCell::table).forEach(table -> section.tables.add(table(table)));
        for (RaoCell cell : cells) {
            String setting =
                    "rho_n=" + cell.normalLoad() + " rho_h=" + cell.highLoad() + " u=" + cell.u() + " l=" + cell.l();
            section.addRow(
                    title(cell),
                    setting,
                    cell.printed(),
                    cell.computed(),
                    cell.verdict().label());
            section.verdicts.add(cell.verdict());
        }
        section.findings.add(
                cells.stream().filter(RaoCell::agrees).count() + " of Rao's " + cells.size() + " cells hold");
        section.json.put("cells", cells.stream().map(RaoLayout::tree).toList());
    }

    static Chart chart(ThresholdFigure figure) {
        Chart chart = new Chart(
                "Figure " + figure.number() + ": " + Wording.label(figure.of()) + ", " + describe(figure.queue()),
                Metrics.distributionName(figure.of()),
                figure.of().equals(Metric.L) ? "probability" : "density");
        figure.byThreshold().forEach((l, distribution) -> Curves.addExact(chart, "l = " + l, distribution));
        figure.uncontrolled()
                .forEach((load, curve) -> chart.add("M/M/1 at " + load, Chart.Style.REFERENCE, points(curve)));
        return chart;
    }

    static Chart chart(LevelFigure figure) {
        return new Chart(
                        "Figure " + figure.number() + ": by level, " + describe(figure.queue()) + ", l = " + figure.l(),
                        "N",
                        "probability")
                .add("normal rate (x)", Chart.Style.LINE, points(figure.normalRate()))
                .add("high rate (y)", Chart.Style.LINE, points(figure.highRate()));
    }

    private static Table table(List<RaoCell> cells) {
        RaoCell any = cells.get(0);
        Table table = new Table(
                title(any) + (any.isInPercent() ? " in %" : "") + ", computed (printed)",
                Stream.concat(Stream.of("loads", "u"), LOWER_THRESHOLDS.stream().map(l -> "l = " + l))
                        .toList());
        grouped(cells, RaoLayout::rowHeadings).forEach(row -> table.rows.add(row(row)));
        return table;
    }

    private static List<String> rowHeadings(RaoCell cell) {
        return List.of(cell.normalLoad() + ", " + cell.highLoad(), String.valueOf(cell.u()));
    }

    private static List<String> row(List<RaoCell> cells) {
        Map<Integer, String> byThreshold = cells.stream().collect(Collectors.toMap(RaoCell::l, RaoLayout::text));
        return Stream.concat(
                        rowHeadings(cells.get(0)).stream(),
                        LOWER_THRESHOLDS.stream().map(l -> byThreshold.getOrDefault(l, "")))
                .toList();
    }

    /** With one digit more than was printed, and a mark if the two differ. */
    private static String text(RaoCell cell) {
        BigDecimal computed =
                BigDecimal.valueOf(cell.computed()).setScale(cell.printed().scale() + 1, RoundingMode.HALF_EVEN);
        return computed.toPlainString() + " (" + cell.printed() + ")" + (cell.agrees() ? "" : " !");
    }

    private static Map<String, Object> tree(RaoCell cell) {
        Map<String, Object> tree = Json.object("table", cell.table(), "metric", cell.metric());
        tree.putAll(Json.object("rho_n", cell.normalLoad(), "rho_h", cell.highLoad(), "u", cell.u(), "l", cell.l()));
        tree.putAll(Json.object("printed", cell.printed(), "computed", cell.computed(), "agrees", cell.agrees()));
        return tree;
    }

    private static String title(RaoCell cell) {
        return "Table " + cell.table() + ": " + cell.metric();
    }

    private static String describe(Queue queue) {
        return "loads " + queue.normalLoad() + " and " + queue.highLoad() + ", u = " + queue.u();
    }

    private static Stream<List<Double>> points(Curve curve) {
        return IntStream.range(0, curve.values().size())
                .mapToObj(i -> Chart.point(curve.from() + i, curve.values().get(i)));
    }

    /** In the order in which each key first comes. */
    private static Collection<List<RaoCell>> grouped(List<RaoCell> cells, Function<RaoCell, Object> key) {
        return cells.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
