package dev.lindley.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.lindley.model.Metric;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Prints the error rates that Lindley promises, as measured and in per cent, for the cases whose names match a pattern. */
final class Calibration {
    /** Far above the default, so that errors are common enough to count. */
    static final double ALPHA = 0.05;

    static final double TOLERANCE = 0.05;

    static final List<Case> CASES =
            Stream.concat(OrdinaryCases.ALL.stream(), HardCases.ALL.stream()).toList();

    private Calibration() {}

    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 400;
        Require.between("seeds", seeds, 1, 1_000_000);
        Pattern pattern = Pattern.compile(args.length > 1 ? args[1] : "");
        List<Trials> chosen = CASES.stream()
                .filter(c -> c.matches(pattern))
                .map(c -> new Trials(c, seeds))
                .toList();
        Require.that(!chosen.isEmpty(), "pattern", "matches none of " + CASES);
        table(
                chosen,
                Calibration::coverage,
                List.of(
                        "model",
                        "metrics",
                        "short runs: warned",
                        "coverage, 16 replications",
                        "coverage, batch means",
                        "to 5%: warned",
                        "to 5%: coverage"));
        table(
                chosen,
                Calibration::verdicts,
                List.of(
                        "model",
                        "claim",
                        "budget, millions",
                        "right claim: undecided",
                        "right claim: disagrees",
                        "edge claim: disagrees",
                        "edge claim: agrees",
                        "far claim: agrees"));
        table(
                chosen,
                Calibration::selection,
                List.of("model", "objective", "worse than its rival by", "wrong choice", "undecided"));
    }

    private static void table(List<Trials> chosen, Function<Trials, List<String>> row, List<String> columns) {
        Markdown.header(columns);
        for (Trials trials : chosen) {
            long began = System.nanoTime();
            Markdown.row(row.apply(trials));
            System.err.printf(
                    Locale.ROOT, "%s: %.1f s%n", trials.measured(), (double) (System.nanoTime() - began) / 1e9);
        }
    }

    private static List<String> coverage(Trials trials) {
        Case c = trials.measured();
        Coverage replicated = Coverage.ofReplications(trials);
        Coverage precise = Coverage.toPrecision(trials);
        return List.of(
                c.name(),
                c.metrics().stream().map(Metric::name).collect(joining(", ")),
                replicated.warned().percent(),
                replicated.percents(),
                OrdinaryCases.ALL.contains(c) ? Coverage.ofBatchMeans(trials).percents() : "",
                precise.warned().percent(),
                precise.percents());
    }

    private static List<String> verdicts(Trials trials) {
        Case c = trials.measured();
        VerdictRates rates = VerdictRates.measure(trials);
        return List.of(
                c.name(),
                c.claimed().name(),
                Text.number((double) c.lengths().budget() / 1e6),
                rates.rightUndecided().percent(),
                rates.rightDisagrees().percent(),
                rates.edgeDisagrees().percent(),
                rates.edgeAgrees().percent(),
                rates.farAgrees().percent());
    }

    private static List<String> selection(Trials trials) {
        Case c = trials.measured();
        SelectionRates rates = SelectionRates.measure(trials);
        double gap = c.subject().truth(c.claimed()) / c.rival().truth(c.claimed()) - 1;
        return List.of(
                c.name(),
                c.claimed().name(),
                String.format(Locale.ROOT, "%.1f", 100 * gap),
                rates.wrong().percent(),
                rates.undecided().percent());
    }
}
