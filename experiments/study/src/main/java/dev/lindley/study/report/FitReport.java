package dev.lindley.study.report;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.internal.law.Laws;
import dev.lindley.analytic.markov.Distribution;
import dev.lindley.model.Discipline;
import dev.lindley.model.Interval;
import dev.lindley.model.Law;
import dev.lindley.model.Station;
import dev.lindley.model.internal.LawTraits;
import dev.lindley.model.internal.Text;
import dev.lindley.study.fit.Candidate;
import dev.lindley.study.fit.Fitted;
import dev.lindley.study.input.ModelFile;
import dev.lindley.study.internal.output.Json;
import dev.lindley.study.log.Log;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of {@code fit}. */
public final class FitReport {
    private static final int MOST_IN_CONCLUSION = 4;

    private FitReport() {}

    public static Report of(Fitted fit) {
        Log log = fit.log();
        Report report = new Report("Fit of " + log.name());
        LogFacts.add(log, report);
        fit.station().map(FitReport::model).ifPresent(report.facts::add);
        report.notes.addAll(fit.notes());
        fit.estimates()
                .missing()
                .forEach((parameter, why) -> report.notes.add("there is no estimate of " + parameter + ": " + why));

        report.warnings.addAll(fit.warnings());
        report.tone = fit.warnings().isEmpty() ? Report.Tone.PLAIN : Report.Tone.OPEN;
        report.conclusion = conclusion(fit);
        report.tables = () -> tables(fit);
        report.json = () -> json(fit, report);
        report.csv = () -> csv(fit);
        report.charts = () -> List.of(
                quantiles("gaps", fit.gaps()), quantiles("service times", fit.services()), profile(fit.profile()));
        return report;
    }

    private static String model(Station station) {
        String servers = station.servers() == Station.UNLIMITED
                ? "infinitely many servers"
                : Wording.plural(station.servers(), "server");
        String room = station.capacity() == Station.UNLIMITED ? "" : ", room for " + station.capacity();
        String laws = station.classes().stream()
                .map(customers -> (station.hasClasses() ? customers.name() + ": " : "") + "arrivals "
                        + describe(requireNonNull(customers.arrivals()).gaps().orElseThrow()) + ", service "
                        + describe(customers.service()))
                .collect(Collectors.joining("; "));
        String order = station.discipline() == Discipline.Standard.PRIORITY ? ", priority in that order" : "";
        return "model: " + laws + (station.hasClasses() ? "; " : ", ") + servers + room + order;
    }

    private static String conclusion(Fitted fit) {
        String verdict = fit.warnings().isEmpty()
                ? "Nothing in the log speaks against the model."
                : "The log speaks against the model; see the warnings.";
        return fit.estimates().values().entrySet().stream()
                .limit(MOST_IN_CONCLUSION)
                .map(estimate -> estimate.getKey() + " = " + Wording.value(estimate.getValue()))
                .collect(Collectors.joining(", ", "", ". " + verdict));
    }

    private static Map<String, Object> json(Fitted fit, Report report) {
        Map<String, Object> json = LogFacts.json(fit.log(), report);
        json.put("observed", Json.each(fit.observed(), Interval::value));
        json.put("observed_intervals", fit.observed());
        json.put("method", fit.approach().label());
        json.put("confidence", fit.confidence());
        json.put("intervals", fit.estimates().intervals());
        json.put("estimates", fit.estimates().values());
        json.put("missing", Json.each(fit.estimates().missing(), why -> report.worded(why)));
        json.put("predicted", fit.predicted());
        json.put("predicted_by", fit.predictedBy());
        fit.waits()
                .ifPresent(waits -> json.put(
                        "wait_test",
                        Json.object(
                                "observed",
                                waits.observed(),
                                "median",
                                waits.median(),
                                "low",
                                waits.low(),
                                "high",
                                waits.high(),
                                "p_value",
                                waits.pValue())));
        fit.staff()
                .ifPresent(staff -> json.put(
                        "staff",
                        Json.object(
                                "named",
                                staff.named(),
                                "most_on_duty",
                                staff.mostOnDuty(),
                                "mean_on_duty",
                                staff.meanOnDuty())));
        json.put("laws", candidates(fit.gaps(), fit.services()));
        Map<String, Object> byClass = new LinkedHashMap<>();
        fit.classes().forEach(own -> byClass.put(own.name(), candidates(own.gaps(), own.services())));
        if (!byClass.isEmpty()) {
            json.put("class_laws", byClass);
        }
        fit.station().ifPresent(station -> json.put("model", ModelFile.tree(station)));
        return json;
    }

    private static Stream<List<?>> csv(Fitted fit) {
        Stream<List<?>> header = Stream.of(List.of("kind", "name", "value", "se", "low", "high"));
        return Stream.of(
                        header,
                        rows("estimate", fit.estimates().values()),
                        rows("observed", fit.observed()),
                        rows("predicted", fit.predicted()))
                .flatMap(rows -> rows);
    }

    private static Chart profile(List<Fitted.Period> periods) {
        boolean hourly = periods.stream().anyMatch(Fitted.Period::hourly);
        return new Chart("Arrival rate", hourly ? "hour of the day" : "time from the start", "arrivals per unit time")
                .add(
                        "rate",
                        Chart.Style.BARS,
                        periods.stream().map(period -> Chart.point(period.start(), period.rate())));
    }

    private static List<Table> tables(Fitted fit) {
        String level = Text.percent(fit.confidence()) + " interval";
        Table estimates = new Table(
                "Estimates (" + fit.approach().label() + "; intervals "
                        + fit.estimates().intervals() + ")",
                "parameter",
                "estimate",
                "standard error",
                level);
        fit.estimates()
                .values()
                .forEach((parameter, i) -> estimates.add(
                        parameter.name(), Wording.value(i), Text.number(i.standardError(), 2), Wording.range(i)));
        Table means = new Table(
                "Observed and predicted (all intervals are for the long run)",
                "metric",
                "observed",
                level,
                "predicted",
                level);
        fit.observed().forEach((name, seen) -> {
            Optional<Interval> predicted = Optional.ofNullable(fit.predicted().get(name));
            means.add(
                    name,
                    Text.number(seen.value(), 5),
                    Wording.range(seen),
                    predicted.map(i -> Text.number(i.value(), 5)).orElse(""),
                    predicted.map(Wording::range).orElse(""));
        });
        Table waits = new Table(
                "The mean wait, beside the model's logs of the same length and start",
                "observed",
                "their median",
                "96% of them",
                "p");
        fit.waits()
                .ifPresent(test -> waits.add(
                        Text.number(test.observed(), 4),
                        Text.number(test.median(), 4),
                        "[" + Text.number(test.low(), 3) + ", " + Text.number(test.high(), 3) + "]",
                        Text.number(test.pValue(), 2)));
        return Stream.concat(lawTables(fit), Stream.of(estimates, means, waits)).toList();
    }

    private static Stream<Table> lawTables(Fitted fit) {
        if (fit.classes().isEmpty()) {
            return Stream.of(laws("gaps", fit.gaps()), laws("service times", fit.services()));
        }
        return fit.classes().stream()
                .flatMap(own -> Stream.of(
                        laws("gaps of " + own.name(), own.gaps()),
                        laws("service times of " + own.name(), own.services())));
    }

    private static Table laws(String what, Fitted.Ranking ranking) {
        Table table = new Table(
                "Laws for the " + what + ", best first",
                "law",
                "mean",
                "cv",
                "AIC above the best",
                "Anderson-Darling p");
        for (Candidate c : ranking.candidates()) {
            table.add(
                    describe(c.law()),
                    Text.number(c.law().mean(), 4),
                    Text.number(Laws.moments(c.law()).sd() / c.law().mean(), 3),
                    Double.isNaN(c.aic())
                            ? ""
                            : String.format(
                                    Locale.ROOT,
                                    "%.1f",
                                    c.aic() - ranking.candidates().get(0).aic()),
                    Double.isNaN(c.pValue()) ? "" : Text.number(c.pValue(), 2));
        }
        return table;
    }

    private static String describe(Law law) {
        LawTraits traits = LawTraits.of(law);
        return traits.type().equals("erlang")
                ? "erlang (" + Wording.plural(traits.stages(), "stage") + ")"
                : traits.type();
    }

    private static Map<String, Object> candidates(Fitted.Ranking gaps, Fitted.Ranking services) {
        return Json.object("arrivals", candidates(gaps), "service", candidates(services));
    }

    private static List<Map<String, Object>> candidates(Fitted.Ranking ranking) {
        return ranking.candidates().stream()
                .map(c -> Json.object(
                        "name",
                        c.name(),
                        "law",
                        ModelFile.tree(c.law()),
                        "aic",
                        c.aic(),
                        "anderson_darling",
                        c.andersonDarling(),
                        "p_value",
                        c.pValue()))
                .toList();
    }

    private static Stream<List<?>> rows(String kind, Map<?, Interval> values) {
        return values.entrySet().stream()
                .map(e -> List.of(
                        kind,
                        e.getKey(),
                        e.getValue().value(),
                        e.getValue().standardError(),
                        e.getValue().low(),
                        e.getValue().high()));
    }

    private static Chart quantiles(String what, Fitted.Ranking ranking) {
        Chart chart = new Chart("Q-Q plot of the " + what, "quantile of the law", "quantile of the log");
        double[] sorted = Arrays.stream(ranking.data().finished()).sorted().toArray();
        int count = Math.min(100, sorted.length);
        for (Candidate c : ranking.candidates().stream().limit(3).toList()) {
            Distribution d = Laws.distribution(c.law());
            chart.add(
                    c.name(),
                    Chart.Style.POINTS,
                    IntStream.range(0, count)
                            .mapToObj(k -> Chart.point(
                                    d.quantile((k + 0.5) / count), sorted[(int) ((k + 0.5) / count * sorted.length)])));
        }
        return chart.isEmpty()
                ? chart
                : chart.add(
                        "perfect fit",
                        Chart.Style.REFERENCE,
                        DoubleStream.of(0, sorted[(int) ((count - 0.5) / count * sorted.length)])
                                .mapToObj(x -> Chart.point(x, x)));
    }
}
