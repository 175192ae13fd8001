package dev.lindley.study.report;

import dev.lindley.analytic.solution.Solution;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.SampledLaw;
import dev.lindley.simulator.Workers;
import dev.lindley.study.internal.output.Json;
import dev.lindley.study.internal.output.Unjudged;
import dev.lindley.validation.Comparison;
import dev.lindley.validation.Comparison.Kind;
import dev.lindley.validation.Judgement;
import dev.lindley.validation.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The report of {@code check}. */
public final class CheckReport {
    /** A model with its name and its judgement. */
    public record Case(String name, Model model, Judgement judgement) {}

    private static final Map<Metric, String> INVARIANTS = Map.of(
            Metric.named("littles_law"), "L / (admitted rate x W)",
            Metric.named("flow_balance"), "completions / admitted who stay");

    private CheckReport() {}

    public static Verdict verdict(List<Case> cases) {
        return Verdict.ofAll(cases.stream().map(c -> c.judgement().verdict()).toList());
    }

    /** The cases are those of one {@code Check.runAll}. The workers draw the histograms of a page, if one is written. */
    public static Report of(List<Case> cases, Workers workers) {
        return of(cases, Unjudged.NONE, workers);
    }

    /** The report of a check that may have been interrupted. It names an internal type, so it is not API. */
    public static Report of(List<Case> cases, Unjudged unjudged, Workers workers) {
        Case first = cases.get(0);
        int models = cases.size() + unjudged.names().size();
        boolean one = models == 1;
        Report report = new Report(one ? first.name() : "Check of " + models + " models");
        double alpha =
                cases.stream().mapToDouble(c -> c.judgement().alpha()).max().orElseThrow();
        if (one) {
            first.judgement()
                    .solution()
                    .ifPresent(s -> report.facts.add((s.isExact() ? "exact: " : "approximate: ") + s.method()));
        }
        report.facts.add("tolerance " + Text.percent(first.judgement().tolerance())
                + "; the verdict is wrong with probability at most " + Text.percent(alpha));
        first.judgement().horizon().ifPresent(time -> report.facts.add("runs from empty to time " + Text.number(time)));
        if (one) {
            Wording.controls(first.judgement().results()).ifPresent(report.facts::add);
        }
        samplers(cases).ifPresent(report.facts::add);
        for (Case c : cases) {
            String subject = one ? "" : c.name() + ": ";
            report.subjects.add(c.name());
            c.judgement().notes().forEach(note -> report.notes.add(subject + note));
            if (c.judgement().results().isInterrupted() && c.judgement().verdict() == Verdict.INCONCLUSIVE) {
                report.warnings.add(subject + "interrupted before it had a verdict");
            }
        }
        report.subjects.addAll(unjudged.names());
        unjudged.names().forEach(name -> report.warnings.add(name + ": interrupted before it was checked"));
        Verdict verdict = unjudged.overall(verdict(cases));
        report.conclude(tone(verdict), one ? first.judgement().summary() : summary(cases, models, verdict, alpha));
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
            first.judgement().horizon().ifPresent(time -> json.put("horizon", time));
            if (!unjudged.names().isEmpty()) {
                json.put("unfinished", unjudged.names());
            }
            return json;
        };
        report.csv = () -> csv(cases, unjudged);
        // The histograms and the warm-up curve are those of the steady state.
        boolean steady = one && first.judgement().horizon().isEmpty();
        report.charts = () -> Stream.of(
                        cases.stream().limit(12).map(c -> chart(c, one)).toList(),
                        steady
                                ? Curves.simulated(
                                        first.model(), first.judgement().results(), workers)
                                : List.<Chart>of(),
                        steady
                                ? List.of(Curves.warmup(
                                        first.judgement().results().warmup()))
                                : List.<Chart>of())
                .flatMap(List::stream)
                .toList();
        return report;
    }

    private static Optional<String> samplers(List<Case> cases) {
        List<SampledLaw> laws = cases.stream()
                .flatMap(c -> c.judgement().sampledLaws().stream())
                .toList();
        long faulty = laws.stream().filter(law -> !law.fits()).count();
        return laws.isEmpty()
                ? Optional.empty()
                : Optional.of(Wording.plural(laws.size(), "sampled law") + " tested, " + faulty + " failed");
    }

    static Report.Tone tone(Verdict verdict) {
        return switch (verdict) {
            case AGREES -> Report.Tone.GOOD;
            case DISAGREES -> Report.Tone.BAD;
            case INCONCLUSIVE, TOO_RARE, APPROXIMATE -> Report.Tone.OPEN;
        };
    }

    private static String summary(List<Case> cases, int models, Verdict verdict, double alpha) {
        if (verdict == Verdict.INCONCLUSIVE && cases.size() < models) {
            return verdict.label() + ": interrupted with " + (models - cases.size()) + " of " + models
                    + " models unchecked";
        }
        List<Case> alike =
                cases.stream().filter(c -> c.judgement().verdict() == verdict).toList();
        Case example = alike.get(0);
        String count = verdict.label() + ": " + alike.size() + " of " + models + " models";
        return verdict == Verdict.AGREES
                ? count + " (seed " + example.judgement().results().seed() + ", error rate " + Text.number(alpha) + ")"
                : count + "; for " + example.name() + ", "
                        + example.judgement().summary().split(": ", 2)[1];
    }

    private static Stream<List<?>> csv(List<Case> cases, Unjudged unjudged) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("model", "kind", "metric", "expected", "value", "low", "high", "verdict", "customers"));
        for (Case c : cases) {
            for (Comparison row : c.judgement().comparisons()) {
                Interval seen = row.observed();
                rows.add(List.of(
                        c.name(),
                        row.kind().name().toLowerCase(Locale.ROOT),
                        row.name(),
                        row.expected(),
                        seen.value(),
                        seen.low(),
                        seen.high(),
                        row.verdict().label(),
                        row.customers()));
            }
        }
        unjudged.names()
                .forEach(name -> rows.add(List.of(name, "", "", "", "", "", "", Verdict.INCONCLUSIVE.label(), "")));
        return rows.stream();
    }

    /** What differs among the tables of the kinds of comparison. */
    private record Headings(String title, String name, String meaning, String expected, String observed) {}

    /** Where the expected values come from. Claims that stand beside the solver's values must not pass for exact. */
    private static String source(Judgement judgement) {
        if (judgement.solution().isEmpty()) {
            return judgement.comparisons().stream().anyMatch(Comparison::claimed) ? "claimed" : "expected";
        }
        Solution solution = judgement.solution().get();
        if (judgement.comparisons().stream().anyMatch(Comparison::claimed)) {
            return "expected";
        }
        return solution.isExact() ? "exact" : "approximate";
    }

    private static Headings headings(Judgement judgement, Kind kind) {
        String source = source(judgement);
        return switch (kind) {
            case METRIC -> new Headings("Simulated against " + source, "metric", "meaning", source, "simulated");
            case DISTRIBUTION ->
                new Headings("Whole distributions, each at its worst point", "of", "at", source, "simulated");
            case RATE -> new Headings("Rates estimated from the traces", "rate", "", "true", "estimated");
            case PREDICTION ->
                new Headings(
                        "Solved at the estimated rates, against observed", "metric", "meaning", "solved", "observed");
            case INVARIANT -> new Headings("What holds in every queue", "relation", "meaning", "expected", "simulated");
        };
    }

    private static Table table(String prefix, Judgement judgement, Kind kind) {
        Headings own = headings(judgement, kind);
        Table table = new Table(
                prefix + own.title(),
                own.name(),
                own.meaning(),
                own.expected(),
                own.observed(),
                "interval",
                "off by",
                "after customers",
                "verdict");
        judgement.comparisons().stream().filter(c -> c.kind() == kind).forEach(c -> {
            table.add(
                    c.name(),
                    meaning(c),
                    Wording.number(c.expected(), c.observed()),
                    Wording.value(c.observed()),
                    Wording.range(c.observed()),
                    c.verdict() == Verdict.TOO_RARE ? "" : offBy(c),
                    judgement.isFromEarlierLook(c) ? Text.count(c.customers()) : "",
                    c.verdict().label());
            table.markVerdict(tone(c.verdict()));
        });
        return table;
    }

    /** A difference of probabilities must not read like a relative error. */
    private static String offBy(Comparison c) {
        return c.kind() == Kind.DISTRIBUTION && Double.isFinite(c.error())
                ? String.format(Locale.ROOT, "%+.4f", c.error())
                : Wording.signedPercent(c.error());
    }

    private static String meaning(Comparison c) {
        return switch (c.kind()) {
            case METRIC, PREDICTION -> Wording.label(Metric.named(c.name()));
            case DISTRIBUTION -> c.detail();
            case RATE -> "";
            case INVARIANT -> {
                if (!c.detail().isEmpty()) {
                    yield c.detail();
                }
                Metric relation = Metric.named(c.name());
                yield INVARIANTS.getOrDefault(relation.unscoped(), Wording.label(relation));
            }
        };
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
                "training_customers",
                j.results().trainingCustomers(),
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
                                    row.verdict().label(),
                                    "customers",
                                    row.customers())));
            json.put(kind.name().toLowerCase(Locale.ROOT) + "s", rows);
        }
        Map<String, Object> laws = new LinkedHashMap<>();
        j.sampledLaws()
                .forEach(law -> laws.put(
                        law.name(),
                        Json.object(
                                "statistic", law.statistic(),
                                "expected", law.expected(),
                                "value", law.observed().value(),
                                "low", law.observed().low(),
                                "high", law.observed().high(),
                                "draws", law.draws(),
                                "fits", law.fits())));
        json.put("laws", laws);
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
