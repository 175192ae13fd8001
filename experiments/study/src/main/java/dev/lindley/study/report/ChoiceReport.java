package dev.lindley.study.report;

import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.internal.Text;
import dev.lindley.study.experiment.Constraint;
import dev.lindley.study.experiment.Goal;
import dev.lindley.study.experiment.Grid;
import dev.lindley.study.experiment.Optimum;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.Selection;
import dev.lindley.study.experiment.Study;
import dev.lindley.study.input.Node;
import dev.lindley.study.internal.output.Json;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The reports of {@code compare} and {@code optimize}. */
public final class ChoiceReport {
    private ChoiceReport() {}

    public static Report of(Selection selection, Goal goal, Plan plan) {
        Selection.Entry best = selection.best().orElseThrow();
        Report report = new Report("Comparison of " + selection.entries().size() + " designs");
        report.facts.add("simulated " + Wording.plural(selection.customers(), "customer")
                + " with common random numbers, seed " + plan.seed() + "; the differences of a metric hold together at "
                + Text.percent(plan.confidence()));
        selection.entries().forEach(e -> report.subjects.add(e.design().name()));
        report.warnings.addAll(selection.warnings());
        report.conclude(
                selection.decided() ? Report.Tone.GOOD : Report.Tone.OPEN,
                choice(best.design().name(), goal, selection.decided(), selection.probability(), selection.warnings()));
        List<Metric> metrics = List.copyOf(best.estimates().keySet());
        Interval none = Interval.exactly(Double.NaN);
        report.tables = () -> metrics.stream()
                .map(metric -> {
                    Table table = new Table(
                            metric + (Wording.label(metric).isEmpty() ? "" : ": " + Wording.label(metric)),
                            "design",
                            "estimate",
                            "interval",
                            "minus " + best.design().name(),
                            "interval");
                    selection.entries().forEach(e -> {
                        Interval own = e.estimates().getOrDefault(metric, none);
                        Interval gap = e.differences().getOrDefault(metric, none);
                        table.add(
                                e.design().name(),
                                Wording.value(own),
                                Wording.range(own),
                                e.equals(best) ? "" : Wording.value(gap),
                                Wording.range(gap));
                    });
                    return table;
                })
                .toList();
        report.json = () -> Json.object(
                "best",
                best.design().name(),
                "objective",
                goal.objective(),
                "decided",
                selection.decided(),
                "probability",
                selection.probability(),
                "tolerance",
                goal.tolerance(),
                "seed",
                plan.seed(),
                "customers",
                selection.customers(),
                "designs",
                selection.entries().stream()
                        .map(e -> Json.object(
                                "name", e.design().name(), "metrics", e.estimates(), "differences", e.differences()))
                        .toList());
        report.csv = () -> Stream.concat(
                Stream.of(List.of(
                        "design",
                        "best",
                        "metric",
                        "value",
                        "low",
                        "high",
                        "difference",
                        "difference_low",
                        "difference_high")),
                selection.entries().stream()
                        .flatMap(e -> e.estimates().entrySet().stream().map(m -> {
                            Interval gap = e.differences().getOrDefault(m.getKey(), none);
                            return List.of(
                                    e.design().name(),
                                    e.equals(best),
                                    m.getKey(),
                                    m.getValue().value(),
                                    m.getValue().low(),
                                    m.getValue().high(),
                                    gap.value(),
                                    gap.low(),
                                    gap.high());
                        })));
        List<String> names =
                selection.entries().stream().map(e -> e.design().name()).toList();
        report.charts = () -> metrics.stream()
                .limit(4)
                .map(metric -> new Chart(
                                metric + " minus that of " + best.design().name(), "", "paired difference")
                        .categories(names)
                        .add(
                                metric.name(),
                                Chart.Style.INTERVALS,
                                IntStream.range(0, names.size())
                                        .mapToObj(i -> Chart.point(
                                                i,
                                                selection
                                                        .entries()
                                                        .get(i)
                                                        .differences()
                                                        .getOrDefault(metric, none)))))
                .toList();
        return report;
    }

    public static Report of(Optimum optimum, Study study, Goal goal) {
        Report report = new Report("Best point for " + study.model().title());
        boolean solved = optimum.isExact() || Double.isNaN(optimum.probability());
        String accuracy = optimum.isExact() ? "exact: " : "approximate: ";
        report.facts.add((solved ? accuracy : "") + optimum.method());
        report.facts.add(Wording.plural(study.grid().size(), "point")
                + (optimum.skipped() == 0 ? "" : ", of which " + optimum.skipped() + " invalid or unstable"));
        report.warnings.addAll(optimum.warnings());
        if (solved && !optimum.isExact()) {
            report.notes.add(Wording.approximate(optimum.method()));
        }
        study.grid().axes().stream()
                .filter(axis -> axis.values().size() > 2
                        && Node.scalar(axis.values().get(0)) instanceof BigDecimal
                        && axis.values()
                                .get(axis.values().size() - 1)
                                .equals(optimum.point().get(axis.field())))
                .forEach(axis -> report.notes.add(
                        "the best " + axis.field() + " is the last of its values, so a better one may lie beyond"));
        String point = Grid.describe(optimum.point());
        report.conclude(
                optimum.decided() ? Report.Tone.GOOD : Report.Tone.OPEN,
                solved
                        ? solvedChoice(point, goal, optimum.decided())
                        : choice(point, goal, optimum.decided(), optimum.probability(), optimum.warnings()));
        report.tables = () -> {
            Table table = new Table("", "metric", "meaning", "value", "interval");
            optimum.metrics()
                    .forEach((metric, i) -> table.add(
                            metric.name(),
                            Wording.label(metric),
                            solved ? new SolvedValue(i.value()).text() : Wording.value(i),
                            Wording.range(i)));
            return List.of(table);
        };
        report.json = () -> Json.object(
                "point",
                Json.each(optimum.point(), Node::scalar),
                "metrics",
                Json.each(optimum.metrics(), i -> solved ? new SolvedValue(i.value()).json() : i),
                "objective",
                goal.objective(),
                "method",
                optimum.method(),
                "exact",
                optimum.isExact(),
                "decided",
                optimum.decided(),
                "probability",
                optimum.probability(),
                "points",
                study.grid().size(),
                "skipped",
                optimum.skipped(),
                "study",
                tree(study, solved));
        report.csv = () -> Stream.concat(
                Stream.of(Stream.concat(optimum.point().keySet().stream(), Stream.of("metric", "value", "low", "high"))
                        .toList()),
                optimum.metrics().entrySet().stream()
                        .map(m -> Stream.concat(
                                        optimum.point().values().stream().map(Node::scalar),
                                        Stream.of(
                                                m.getKey(),
                                                solved
                                                        ? new SolvedValue(m.getValue()
                                                                        .value())
                                                                .csv()
                                                        : m.getValue().value(),
                                                m.getValue().low(),
                                                m.getValue().high()))
                                .toList()));
        report.charts = () -> new GridCharts(study.grid(), goal.objective(), optimum.objectives(), Map.of())
                .all()
                .toList();
        return report;
    }

    /** In a selection the automatic variance reduction is at work even without a precision. */
    private static Map<String, Object> tree(Study study, boolean solved) {
        Map<String, Object> tree = new LinkedHashMap<>(study.tree());
        if (!solved) {
            tree.replace("variance_reduction", study.plan().reduction().label());
        }
        return tree;
    }

    private static String aim(Goal goal) {
        return (goal.maximize() ? "the greatest " : "the least ")
                + goal.objective()
                + goal.constraints().stream()
                        .map(Constraint::toString)
                        .collect(Collectors.joining(" and ", goal.constraints().isEmpty() ? "" : " subject to ", ""));
    }

    private static String solvedChoice(String point, Goal goal, boolean decided) {
        return (decided ? "best: " : "inconclusive: of the points that were solved, ") + point + " has " + aim(goal);
    }

    private static String choice(String name, Goal goal, boolean decided, double probability, List<String> warnings) {
        String claim = name + " has " + aim(goal) + ", to within " + Text.percent(goal.tolerance());
        if (decided) {
            return "best: " + claim + ", with probability at least " + Text.percent(probability);
        }

        return "inconclusive: it looks as if " + claim
                + (probability > 0 ? ", but only with probability " + Text.percent(probability) : "")
                + (warnings.isEmpty() ? "; " : "; unless a warning says that no run can decide, ")
                + "run longer or widen the tolerance";
    }
}
