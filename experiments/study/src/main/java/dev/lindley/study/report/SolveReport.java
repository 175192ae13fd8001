package dev.lindley.study.report;

import static java.util.Objects.requireNonNullElse;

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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of {@code solve}. */
public final class SolveReport {

    private final String title;
    private final Solution solution;
    private final Report report;
    /** A metric that is known to be infinite has that value here. */
    private final Map<Metric, Double> values = new LinkedHashMap<>();

    private final List<Tabulated> tabulated;

    private SolveReport(String title, Solution solution, List<Metric> distributions) {
        this.title = title;
        this.solution = solution;
        report = new Report(title);
        tabulated = distributions.stream()
                .distinct()
                .map(mean -> Tabulated.of(solution, mean))
                .toList();
    }

    /** With no metrics named, it gives all the defaults that the method can. An infinite value is an answer too. */
    public static Report of(String title, Solution solution, List<Metric> named, List<Metric> distributions) {
        return new SolveReport(title, solution, distributions).report(named);
    }

    private Report report(List<Metric> named) {
        String exactness = solution.isExact() ? "exact" : "approximate";
        report.facts.add(exactness + ": " + solution.method());
        if (!solution.isExact()) {
            report.notes.add(Wording.approximate(solution.method()));
            solution.setbacks().forEach(setback -> report.notes.add(setback.text()));
        }
        if (named.isEmpty()) {
            evaluate(solution.metrics(), false);
            noteAbsentDefaults();
        } else {
            evaluate(named, true);
        }
        report.conclusion = values.entrySet().stream()
                .limit(4)
                .map(entry -> entry.getKey() + " = " + new SolvedValue(entry.getValue()).text(4))
                .collect(Collectors.joining(", ", "", " (" + exactness + ")"));
        report.tables = this::tables;
        report.json = this::json;
        report.csv = this::csv;
        report.charts = this::charts;
        return report;
    }

    private void evaluate(List<Metric> metrics, boolean insist) {
        Map<String, List<String>> infiniteByCause = new LinkedHashMap<>();
        for (Metric metric : metrics) {
            try {
                values.put(metric, solution.get(metric));
            } catch (NoAnswerException none) {
                if (none.kind() == NoAnswerException.Kind.INFINITE) {
                    values.put(metric, Double.POSITIVE_INFINITY);
                    String cause = String.valueOf(
                            requireNonNullElse(none.getCause(), none).getMessage());
                    infiniteByCause
                            .computeIfAbsent(cause, key -> new ArrayList<>())
                            .add(metric.name());
                } else if (insist) {
                    throw none;
                } else {
                    report.notes.add(metric + " is left out: " + none.getMessage());
                }
            }
        }
        infiniteByCause.forEach((cause, names) -> report.notes.add(
                String.join(", ", names) + (names.size() == 1 ? " is" : " are") + " infinite: " + cause));
    }

    private void noteAbsentDefaults() {
        List<String> absent = Metrics.defaults(solution.model()).stream()
                .filter(metric -> !solution.gives(metric))
                .map(Metric::name)
                .toList();
        if (!absent.isEmpty()) {
            report.notes.add("the method does not give " + String.join(", ", absent) + "; simulate does");
        }
    }

    private List<Table> tables() {
        Table table = new Table("", "metric", "meaning", "value");
        values.forEach(
                (metric, value) -> table.add(metric.name(), Wording.label(metric), new SolvedValue(value).text()));
        return Stream.concat(Stream.of(table), tabulated.stream().map(Tabulated::table))
                .toList();
    }

    private Map<String, Object> json() {
        Map<String, Object> json = Json.object(
                "name",
                title,
                "method",
                solution.method(),
                "exact",
                solution.isExact(),
                "metrics",
                Json.each(values, value -> new SolvedValue(value).json()));
        if (!tabulated.isEmpty()) {
            Map<String, Object> curves = new LinkedHashMap<>();
            tabulated.forEach(curve -> curves.put(curve.name(), curve.json()));
            json.put("distributions", curves);
        }
        return json;
    }

    private Stream<List<?>> csv() {
        if (!tabulated.isEmpty()) {
            return Stream.concat(
                    Stream.of(List.of("distribution", "x", "density", "cdf", "survival")),
                    tabulated.stream().flatMap(Tabulated::rows));
        }
        return Stream.concat(
                Stream.of(List.of("metric", "value")),
                values.entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), new SolvedValue(entry.getValue()).csv())));
    }

    private List<Chart> charts() {
        List<Metric> distributions = tabulated.stream().map(Tabulated::mean).toList();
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
                .filter(metric -> !metric.scope().isEmpty() && metric.unscoped().equals(Metric.L))
                .filter(metric -> Double.isFinite(values.getOrDefault(metric, Double.NaN)))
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

    /** A distribution at the points where it is shown. */
    private record Tabulated(Solution solution, Metric mean, Distribution distribution, List<Double> points) {
        static Tabulated of(Solution solution, Metric mean) {
            Distribution distribution = solution.distribution(mean);
            double[] points = Curves.points(distribution, distribution instanceof Counts ? 1e-12 : 1e-4);
            return new Tabulated(
                    solution, mean, distribution, Arrays.stream(points).boxed().toList());
        }

        String name() {
            return Metrics.distributionName(mean);
        }

        Table table() {
            Table table = new Table(
                    "Distribution of " + name() + " (error at most " + Text.number(distribution.errorBound(), 1) + ")",
                    "x",
                    isCount() ? "P(" + name() + " = x)" : "density",
                    "P(" + name() + " <= x)",
                    "P(" + name() + " > x)");
            int step = isCount() ? 1 : 5;
            for (int i = 0;
                    i < points.size() && (i == 0 || distribution.survival(points.get(i - 1)) > 1e-6);
                    i += step) {
                double x = points.get(i);
                table.add(
                        Text.number(x, 4),
                        Wording.number(distribution.density(x)),
                        Wording.number(distribution.cdf(x)),
                        Wording.number(distribution.survival(x)));
            }
            return table;
        }

        Map<String, Object> json() {
            return Json.object(
                    "mean",
                    moment(mean),
                    "sd",
                    moment(mean.sd()),
                    "atom_at_zero",
                    distribution.cdf(0),
                    "error_bound",
                    distribution.errorBound(),
                    "x",
                    points,
                    isCount() ? "probability" : "density",
                    at(distribution::density),
                    "cdf",
                    at(distribution::cdf),
                    "survival",
                    at(distribution::survival));
        }

        Stream<List<?>> rows() {
            return points.stream()
                    .map(x ->
                            List.of(name(), x, distribution.density(x), distribution.cdf(x), distribution.survival(x)));
        }

        /** The solution's figure, since a table whose tail is cut off falls short of it. NaN if it has no finite one. */
        private double moment(Metric metric) {
            try {
                return solution.get(metric);
            } catch (NoAnswerException none) {
                return Double.NaN;
            }
        }

        private List<Double> at(DoubleUnaryOperator function) {
            return points.stream().map(function::applyAsDouble).toList();
        }

        private boolean isCount() {
            return distribution instanceof Counts;
        }
    }
}
