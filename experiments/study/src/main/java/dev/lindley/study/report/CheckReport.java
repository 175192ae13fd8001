package dev.lindley.study.report;

import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Workers;
import dev.lindley.study.internal.output.Json;
import dev.lindley.validation.Comparison;
import dev.lindley.validation.Comparison.Kind;
import dev.lindley.validation.Judgement;
import dev.lindley.validation.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The report of {@code check}. */
public final class CheckReport {
    /** A model with its name and its judgement. */
    public record Case(String name, Model model, Judgement judgement) {}

    private CheckReport() {}

    public static Verdict verdict(List<Case> cases) {
        return Verdict.ofAll(cases.stream().map(c -> c.judgement().verdict()).toList());
    }

    /** The workers draw the histograms of a page, if one is written. */
    public static Report of(List<Case> cases, Workers workers) {
        Case first = cases.get(0);
        boolean one = cases.size() == 1;
        Report report = new Report(one ? first.name() : "Check of " + cases.size() + " models");
        double alpha = new BigDecimal(first.judgement().alpha() * cases.size())
                .round(new MathContext(12))
                .doubleValue();
        if (one) {
            first.judgement()
                    .solution()
                    .ifPresent(s -> report.facts.add((s.isExact() ? "exact: " : "approximate: ") + s.method()));
        }
        report.facts.add("tolerance " + Text.percent(first.judgement().tolerance())
                + "; all intervals hold together with probability " + Text.percent(1 - alpha));
        cases.forEach(c ->
                c.judgement().notes().forEach(note -> report.notes.add((one ? "" : c.name() + ": ") + note)));
        cases.forEach(c -> report.subjects.add(c.name()));
        Verdict verdict = verdict(cases);
        List<Case> alike =
                cases.stream().filter(c -> c.judgement().verdict() == verdict).toList();
        report.conclude(
                tone(verdict),
                one
                        ? first.judgement().summary()
                        : verdict.label() + ": " + alike.size() + " of " + cases.size() + " models"
                                + (verdict == Verdict.AGREES
                                        ? " (seed "
                                                + first.judgement().results().seed() + ", error rate "
                                                + Text.number(alpha) + ")"
                                        : "; for " + alike.get(0).name() + ", "
                                                + alike.get(0)
                                                        .judgement()
                                                        .summary()
                                                        .split(": ", 2)[1]));
        report.tables = () -> cases.stream()
                .flatMap(c ->
                        Stream.of(Kind.values()).map(kind -> table(one ? "" : c.name() + ": ", c.judgement(), kind)))
                .toList();
        report.json = () -> {
            Map<String, Object> json = one
                    ? tree(first)
                    : Json.object(
                            "verdict",
                            verdict.label(),
                            "models",
                            cases.stream().map(CheckReport::tree).toList());
            json.putAll(Json.object(
                    "tolerance",
                    first.judgement().tolerance(),
                    "alpha",
                    alpha,
                    "seed",
                    first.judgement().results().seed()));
            return json;
        };
        report.csv = () -> Stream.concat(
                Stream.of(List.of("model", "kind", "metric", "expected", "value", "low", "high", "verdict")),
                cases.stream()
                        .flatMap(c -> c.judgement().comparisons().stream()
                                .map(row -> List.of(
                                        c.name(),
                                        row.kind().name().toLowerCase(Locale.ROOT),
                                        row.name(),
                                        row.expected(),
                                        row.observed().value(),
                                        row.observed().low(),
                                        row.observed().high(),
                                        row.verdict().label()))));
        report.charts = () -> Stream.of(
                        cases.stream().limit(12).map(c -> chart(c, one)).toList(),
                        one ? Curves.simulated(first.model(), first.judgement().results(), workers) : List.<Chart>of(),
                        one ? List.of(Curves.warmup(first.judgement().results().warmup())) : List.<Chart>of())
                .flatMap(List::stream)
                .toList();
        return report;
    }

    static Report.Tone tone(Verdict verdict) {
        return verdict == Verdict.AGREES
                ? Report.Tone.GOOD
                : verdict == Verdict.DISAGREES ? Report.Tone.BAD : Report.Tone.OPEN;
    }

    private static Table table(String prefix, Judgement judgement, Kind kind) {
        String source = judgement
                .solution()
                .map(s -> s.isExact() ? "exact" : "approximate")
                .orElse(kind == Kind.METRIC || judgement.notes().isEmpty() ? "claimed" : "expected");
        Table table = switch (kind) {
            case METRIC ->
                new Table(
                        prefix + "Simulated against " + source,
                        "metric",
                        "meaning",
                        source,
                        "simulated",
                        "interval",
                        "off by",
                        "verdict");
            case DISTRIBUTION ->
                new Table(
                        prefix + "Whole distributions, each at its worst point",
                        "of",
                        "at",
                        source,
                        "simulated",
                        "interval",
                        "off by",
                        "verdict");
            case RATE ->
                new Table(
                        prefix + "Rates estimated from the traces",
                        "rate",
                        "",
                        "true",
                        "estimated",
                        "interval",
                        "off by",
                        "verdict");
            case PREDICTION ->
                new Table(
                        prefix + "Solved at the estimated rates, against observed",
                        "metric",
                        "meaning",
                        "solved",
                        "observed",
                        "interval",
                        "off by",
                        "verdict");
            case INVARIANT ->
                new Table(
                        prefix + "What holds in every queue",
                        "relation",
                        "meaning",
                        "expected",
                        "simulated",
                        "interval",
                        "off by",
                        "verdict");
        };
        judgement.comparisons().stream()
                .filter(c -> c.kind() == kind)
                .forEach(c -> table.add(
                        c.name(),
                        kind == Kind.DISTRIBUTION
                                ? c.detail()
                                : kind == Kind.RATE ? "" : Wording.label(Metric.named(c.name())),
                        Wording.number(c.expected(), c.observed()),
                        Wording.value(c.observed()),
                        Wording.range(c.observed()),
                        c.verdict() == Verdict.TOO_RARE ? "" : Wording.signedPercent(c.error()),
                        c.verdict().label()));
        return table;
    }

    private static Map<String, Object> tree(Case c) {
        Judgement j = c.judgement();
        Map<String, Object> json = Json.object(
                "verdict",
                j.verdict().label(),
                "name",
                c.name(),
                "summary",
                j.summary(),
                "customers",
                j.results().customers(),
                "warmup",
                j.results().warmup().customers());
        j.solution().ifPresent(s -> json.putAll(Json.object("method", s.method(), "exact", s.isExact())));
        if (j.verdict() == Verdict.INCONCLUSIVE) {
            json.put("more_customers", Math.ceil(j.moreCustomers()));
        }
        for (Kind kind : Kind.values()) {
            Map<String, Object> rows = new LinkedHashMap<>();
            j.comparisons().stream()
                    .filter(row -> row.kind() == kind)
                    .forEach(row -> rows.put(
                            row.name(),
                            Json.object(
                                    "expected",
                                    row.expected(),
                                    "value",
                                    row.observed().value(),
                                    "low",
                                    row.observed().low(),
                                    "high",
                                    row.observed().high(),
                                    "error",
                                    row.error(),
                                    "verdict",
                                    row.verdict().label())));
            json.put(kind.name().toLowerCase(Locale.ROOT) + "s", rows);
        }
        return json;
    }

    private static Chart chart(Case c, boolean alone) {
        List<Comparison> rows = c.judgement().comparisons().stream()
                .filter(row -> (row.kind() == Kind.METRIC || row.kind() == Kind.INVARIANT)
                        && row.verdict() != Verdict.TOO_RARE
                        && row.expected() != 0)
                .limit(30)
                .toList();
        return Curves.deviations(
                alone ? "Intervals against the expected values" : c.name(),
                rows.stream().map(Comparison::name).toList(),
                rows.stream().map(Comparison::observed).toList(),
                rows.stream().map(Comparison::expected).toList(),
                c.judgement().tolerance(),
                -c.judgement().tolerance());
    }
}
