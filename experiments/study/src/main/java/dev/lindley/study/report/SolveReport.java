package dev.lindley.study.report;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.markov.Counts;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Metric;
import dev.lindley.model.Metrics;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;
import dev.lindley.study.internal.output.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of {@code solve}. */
public final class SolveReport {
    private SolveReport() {}

    /** With no metrics named, it gives all the defaults that the method can. */
    public static Report of(String title, Solution solution, List<Metric> named, List<Metric> distributions) {
        Report report = new Report(title);
        report.facts.add((solution.isExact() ? "exact: " : "approximate: ") + solution.method());
        Map<Metric, Double> values = new LinkedHashMap<>();
        for (Metric metric : named.isEmpty() ? solution.metrics() : named) {
            try {
                values.put(metric, solution.get(metric));
            } catch (NoAnswerException none) {
                if (!named.isEmpty()) {
                    throw none;
                }
                report.notes.add(metric + " is left out: " + none.getMessage());
            }
        }
        List<String> absent = named.isEmpty()
                ? Metrics.defaults(solution.model()).stream()
                        .filter(m -> !solution.gives(m))
                        .map(Metric::name)
                        .toList()
                : List.of();
        if (!absent.isEmpty()) {
            report.notes.add("the method does not give " + String.join(", ", absent) + "; simulate does");
        }
        report.conclusion = values.entrySet().stream()
                        .limit(4)
                        .map(v -> v.getKey() + " = " + Text.number(v.getValue(), 4))
                        .collect(Collectors.joining(", "))
                + (solution.isExact() ? " (exact)" : " (approximate)");
        Map<Metric, double[]> points = new LinkedHashMap<>();
        distributions.forEach(of -> points.put(
                of,
                Curves.points(solution.distribution(of), solution.distribution(of) instanceof Counts ? 1e-12 : 1e-4)));
        report.tables = () -> {
            Table table = new Table("", "metric", "meaning", "value");
            values.forEach((metric, value) -> table.add(metric.name(), Wording.label(metric), Wording.number(value)));
            return Stream.concat(
                            Stream.of(table),
                            distributions.stream()
                                    .map(of -> table(of, solution.distribution(of), requireNonNull(points.get(of)))))
                    .toList();
        };
        report.json = () -> {
            Map<String, Object> json = Json.object(
                    "name",
                    title,
                    "method",
                    solution.method(),
                    "exact",
                    solution.isExact(),
                    "metrics",
                    Json.each(values, value -> Json.object("value", value)));
            Map<String, Object> curves = new LinkedHashMap<>();
            points.forEach((of, x) -> curves.put(Metrics.distributionName(of), tree(solution.distribution(of), x)));
            if (!curves.isEmpty()) {
                json.put("distributions", curves);
            }
            return json;
        };
        report.csv = () -> distributions.isEmpty()
                ? Stream.concat(
                        Stream.of(List.of("metric", "value")),
                        values.entrySet().stream().map(v -> List.of(v.getKey(), v.getValue())))
                : Stream.concat(
                        Stream.of(List.of("distribution", "x", "density", "cdf", "survival")),
                        points.entrySet().stream().flatMap(p -> {
                            Distribution d = solution.distribution(p.getKey());
                            return Arrays.stream(p.getValue())
                                    .mapToObj(x -> List.of(
                                            Metrics.distributionName(p.getKey()),
                                            x,
                                            d.density(x),
                                            d.cdf(x),
                                            d.survival(x)));
                        }));
        report.charts = () -> charts(solution, values, distributions);
        return report;
    }

    private static List<Chart> charts(Solution solution, Map<Metric, Double> values, List<Metric> distributions) {
        List<Chart> charts = new ArrayList<>();
        for (Metric of : distributions.isEmpty() ? List.of(Metric.L, Metric.W, Metric.WQ) : distributions) {
            try {
                if (solution.distribution(of).moments().sd() > 0) {
                    charts.add(Curves.addExact(Curves.chart(of), "exact", solution.distribution(of)));
                }
            } catch (NoAnswerException none) {
                // The page then shows the other charts; the table has what the method does give.
            }
        }
        List<Metric> parts = values.keySet().stream()
                .filter(m -> !m.scope().isEmpty() && m.unscoped().equals(Metric.L))
                .limit(50)
                .toList();
        charts.add(new Chart("Mean number present", "", "L")
                .categories(parts.stream().map(Metric::scope).toList())
                .add(
                        "L",
                        Chart.Style.BARS,
                        IntStream.range(0, parts.size())
                                .mapToObj(i -> Chart.point(i, values.getOrDefault(parts.get(i), Double.NaN)))));
        return charts;
    }

    private static Table table(Metric of, Distribution d, double[] points) {
        String name = Metrics.distributionName(of);
        Table table = new Table(
                "Distribution of " + name + " (error at most " + Text.number(d.errorBound(), 1) + ")",
                "x",
                d instanceof Counts ? "P(" + name + " = x)" : "density",
                "P(" + name + " <= x)",
                "P(" + name + " > x)");
        for (int i = 0;
                i < points.length && (i == 0 || d.survival(points[i - 1]) > 1e-6);
                i += d instanceof Counts ? 1 : 5) {
            table.add(
                    Text.number(points[i], 4),
                    Wording.number(d.density(points[i])),
                    Wording.number(d.cdf(points[i])),
                    Wording.number(d.survival(points[i])));
        }
        return table;
    }

    private static Map<String, Object> tree(Distribution d, double[] x) {
        Function<DoubleUnaryOperator, List<Double>> at =
                f -> Arrays.stream(x).map(f).boxed().toList();
        return Json.object(
                "mean",
                d.moments().mean(),
                "sd",
                d.moments().sd(),
                "atom_at_zero",
                d.cdf(0),
                "error_bound",
                d.errorBound(),
                "x",
                at.apply(v -> v),
                d instanceof Counts ? "probability" : "density",
                at.apply(d::density),
                "cdf",
                at.apply(d::cdf),
                "survival",
                at.apply(d::survival));
    }
}
