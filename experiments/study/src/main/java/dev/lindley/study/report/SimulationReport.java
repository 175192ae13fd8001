package dev.lindley.study.report;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Warmup;
import dev.lindley.simulator.Workers;
import dev.lindley.study.experiment.Plan;
import dev.lindley.study.experiment.internal.ControlVariates;
import dev.lindley.study.internal.output.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report of {@code simulate}. */
public final class SimulationReport {
    private SimulationReport() {}

    /** The workers draw the histograms of a page, if one is written. */
    public static Report of(
            String title, Model model, Plan plan, List<Metric> named, Results results, Workers workers) {
        Report report = new Report(title);
        Map<Metric, Interval> estimates = plan.estimates(model, named, results);
        Warmup warmup = results.warmup();
        report.facts.add("simulated " + Wording.plural(results.customers(), "customer") + " in "
                + Wording.plural(results.replications(), "replication")
                + (plan.horizon() > 0 ? " from empty to time " + Text.number(plan.horizon()) : "") + ", seed "
                + results.seed());
        report.facts.add("warm-up " + Wording.plural(warmup.customers(), "customer")
                + (warmup.automatic() ? " (found by MSER)" : "") + "; intervals from " + results.groups()
                + (results.groups() > results.replications() ? " batch means" : " independent groups")
                + (plan.reduction().usesUpReplications()
                        ? "; " + plan.reduction().label() + " variance reduction"
                        : ""));
        Wording.controls(results).ifPresent(report.facts::add);
        report.warnings.addAll(results.warnings());
        report.warnings.addAll(ControlVariates.warnings(plan, model, results));
        List<String> sparse = estimates.keySet().stream()
                .filter(results::isSparse)
                .map(Metric::name)
                .toList();
        if (!sparse.isEmpty()) {
            report.notes.add("too few events were seen to measure " + String.join(", ", sparse) + " well");
        }
        String level = Text.percent(results.confidence());
        report.conclusion = estimates.entrySet().stream()
                        .limit(4)
                        .map(e -> e.getKey() + " = " + Wording.value(e.getValue()) + " " + Wording.range(e.getValue()))
                        .collect(Collectors.joining(", "))
                + " at " + level + " confidence";
        report.tables = () -> {
            Table table = new Table("", "metric", "meaning", "estimate", level + " interval");
            estimates.forEach(
                    (metric, i) -> table.add(metric.name(), Wording.label(metric), Wording.value(i), Wording.range(i)));
            return List.of(table);
        };
        report.json = () -> Json.object(
                "name",
                title,
                "metrics",
                Json.each(estimates, i -> i),
                "confidence",
                results.confidence(),
                "customers",
                results.customers(),
                "training_customers",
                results.trainingCustomers(),
                "replications",
                results.replications(),
                "warmup",
                Json.object(
                        "customers", warmup.customers(), "automatic", warmup.automatic(), "settled", warmup.settled()),
                "seed",
                results.seed(),
                "rng",
                plan.rng(),
                "interrupted",
                results.isInterrupted());
        report.csv = () -> Stream.concat(
                Stream.of(List.of("metric", "value", "se", "low", "high")),
                estimates.entrySet().stream()
                        .map(e -> List.of(
                                e.getKey(),
                                e.getValue().value(),
                                e.getValue().standardError(),
                                e.getValue().low(),
                                e.getValue().high())));
        report.charts = () -> Stream.of(
                        plan.horizon() > 0 ? List.<Chart>of() : Curves.simulated(model, results, workers),
                        List.of(intervals(model, plan, estimates), Curves.warmup(warmup)))
                .flatMap(List::stream)
                .toList();
        return report;
    }

    private static Chart intervals(Model model, Plan plan, Map<Metric, Interval> estimates) {
        List<Metric> shown = estimates.keySet().stream()
                .filter(m -> requireNonNull(estimates.get(m)).precision() < 1)
                .limit(30)
                .toList();
        try {
            if (plan.horizon() == 0) {
                Solution exact = Solver.solve(model);
                List<Metric> solved = shown.stream().filter(exact::gives).toList();
                return Curves.deviations(
                        "Intervals against the solver's values",
                        solved.stream().map(Metric::name).toList(),
                        solved.stream().map(estimates::get).toList(),
                        solved.stream().map(exact::get).toList(),
                        0);
            }
        } catch (NoAnswerException none) {
            // Without exact values, the chart shows the widths alone.
        }
        return Curves.deviations(
                "Widths of the intervals",
                shown.stream().map(Metric::name).toList(),
                shown.stream().map(estimates::get).toList(),
                shown.stream()
                        .map(m -> requireNonNull(estimates.get(m)).value())
                        .toList());
    }
}
