package dev.lindley.study.report;

import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;

import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Interval;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.internal.Text;
import dev.lindley.study.internal.output.Json;
import dev.lindley.validation.Performance;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The report of {@code bias}. */
public final class BiasReport {
    private BiasReport() {}

    public static Report of(String title, List<Performance> rows, long seed) {
        if (rows.isEmpty()) {
            throw new NoAnswerException(INTERRUPTED, "interrupted before any sample size was finished");
        }
        Report report = new Report("Bias of the estimators: " + title);
        report.facts.add(Wording.plural(rows.get(0).samples(), "sample")
                + " of each size, started in steady state, seed " + seed + "; Monte Carlo standard errors in brackets");
        if (rows.stream().anyMatch(p -> p.size().match(arrivals -> arrivals < 5, time -> false))) {
            report.warnings.add(
                    "with fewer than 5 arrivals an estimated rate can have infinite moments, so the Monte Carlo errors are not reliable");
        }
        List<Performance> biased = rows.stream()
                .filter(p -> p.finding() == Performance.Finding.BIASED)
                .toList();
        report.conclude(
                Report.Tone.PLAIN,
                biased.stream()
                        .max(Comparator.comparingDouble(
                                p -> Math.abs(p.relativeBias().value())))
                        .map(p -> "bias is shown in " + biased.size() + " of " + rows.size() + " rows; the largest is "
                                + Wording.signedPercent(p.relativeBias().value()) + ", for " + p.parameter() + " by "
                                + p.method() + " at " + size(p))
                        .orElse("no bias is shown in any of the " + rows.size() + " rows"));
        report.tables = () -> rows.stream()
                .map(Performance::parameter)
                .distinct()
                .map(parameter -> table("", parameter, rows))
                .toList();
        report.json = () -> Json.object(
                "name",
                title,
                "seed",
                seed,
                "rows",
                rows.stream().map(BiasReport::tree).toList());
        report.csv = () -> Stream.concat(
                Stream.of(List.copyOf(tree(rows.get(0)).keySet())),
                rows.stream().map(p -> List.copyOf(tree(p).values())));
        report.charts = () -> rows.stream()
                .map(Performance::parameter)
                .distinct()
                .map(parameter -> chart("Bias of " + parameter, parameter, rows))
                .toList();
        return report;
    }

    static Table table(String prefix, Parameter parameter, List<Performance> rows) {
        List<Performance> own =
                rows.stream().filter(p -> p.parameter().equals(parameter)).toList();
        Table table = new Table(
                prefix + parameter + " = " + Text.number(own.get(0).truth()),
                "size",
                "method",
                "bias",
                "relative",
                "empirical SE",
                "model SE",
                "RMSE",
                "coverage",
                "no estimate",
                "verdict");
        own.forEach(p -> {
            table.add(
                    size(p),
                    p.method(),
                    figure(p.bias()),
                    Wording.signedPercent(p.relativeBias().value()),
                    figure(p.empiricalError()),
                    figure(p.modelError()),
                    figure(p.rmse()),
                    figure(p.coverage()),
                    Text.count(p.missing()),
                    p.finding().label());
            table.markVerdict(
                    switch (p.finding()) {
                        case NEGLIGIBLE -> Report.Tone.GOOD;
                        case BIASED -> Report.Tone.BAD;
                        case UNDETECTED -> Report.Tone.PLAIN;
                    });
        });
        return table;
    }

    static Chart chart(String title, Parameter parameter, List<Performance> rows) {
        Chart chart = new Chart(
                        title,
                        rows.get(0).size().match(arrivals -> "arrivals", time -> "time observed"),
                        "relative bias, %")
                .logarithmic();
        rows.stream()
                .map(Performance::method)
                .distinct()
                .forEach(method -> chart.add(
                        method,
                        Chart.Style.INTERVALS,
                        rows.stream()
                                .filter(p -> p.parameter().equals(parameter)
                                        && p.method().equals(method))
                                .map(p -> {
                                    double bias = 100 * p.relativeBias().value();
                                    double reach = 196 * p.relativeBias().mcse();
                                    return Chart.point(
                                            amount(p).doubleValue(), new Interval(bias, 0, bias - reach, bias + reach));
                                })));
        return chart.add(
                "no bias",
                Chart.Style.REFERENCE,
                rows.stream().map(p -> amount(p).doubleValue()).distinct().map(x -> Chart.point(x, 0)));
    }

    static Map<String, Object> tree(Performance p) {
        Map<String, Object> json = Json.object(
                "method",
                p.method(),
                "parameter",
                p.parameter(),
                p.size().match(arrivals -> "arrivals", time -> "horizon"),
                amount(p),
                "truth",
                p.truth());
        Json.object(
                        "bias",
                        p.bias(),
                        "relative_bias",
                        p.relativeBias(),
                        "empirical_se",
                        p.empiricalError(),
                        "model_se",
                        p.modelError(),
                        "rmse",
                        p.rmse(),
                        "coverage",
                        p.coverage())
                .forEach((name, figure) -> json.putAll(Json.object(
                        name,
                        ((Performance.Figure) figure).value(),
                        name + "_mcse",
                        ((Performance.Figure) figure).mcse())));
        json.putAll(Json.object(
                "samples",
                p.samples(),
                "no_estimate",
                p.missing(),
                "verdict",
                p.finding().label()));
        return json;
    }

    static Number amount(Performance p) {
        return p.size().<Number>match(Integer::valueOf, Double::valueOf);
    }

    private static String size(Performance p) {
        return Text.number(amount(p).doubleValue()) + p.size().match(arrivals -> " arrivals", time -> " time units");
    }

    private static String figure(Performance.Figure f) {
        Interval by = new Interval(f.value(), f.mcse(), f.value() - f.mcse(), f.value() + f.mcse());
        return Double.isNaN(f.value()) ? "" : Wording.value(by) + " (" + Text.number(f.mcse(), 2) + ")";
    }
}
