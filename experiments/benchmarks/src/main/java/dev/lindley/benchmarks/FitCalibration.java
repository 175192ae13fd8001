package dev.lindley.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.lindley.analytic.estimation.Parameter;
import dev.lindley.model.Interval;
import dev.lindley.model.internal.Require;
import dev.lindley.model.internal.Text;
import dev.lindley.study.fit.Fitted;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints, in per cent, how often the intervals of {@code fit} hold the truth and how often it warns of a clean log. */
final class FitCalibration {
    private static final String OF_WAITS = "the model does not fit the waits";

    private FitCalibration() {}

    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 400;
        Require.between("seeds", seeds, 1, 1_000_000);
        Pattern pattern = Pattern.compile(args.length > 1 ? args[1] : "");
        Markdown.header(List.of(
                "logs",
                "rows",
                "predicts",
                "predicted Wq covers",
                "observed Wq covers",
                "shapes cover",
                "warns of the waits",
                "any other warning"));
        CleanLogs.ALL.stream()
                .filter(logs -> pattern.matcher(logs.name()).find())
                .forEach(logs -> Markdown.row(row(logs, seeds)));
    }

    static List<String> row(CleanLogs logs, int seeds) {
        double truth = logs.trueWait();
        List<Fitted> fits =
                IntStream.rangeClosed(1, seeds).parallel().mapToObj(logs::fit).toList();
        List<Fitted> predicting =
                fits.stream().filter(fit -> !fit.predicted().isEmpty()).toList();
        return List.of(
                logs.name(),
                Text.count(logs.rows()),
                Share.of(fits, fit -> !fit.predicted().isEmpty()).percent(),
                Share.of(
                                predicting,
                                fit -> requireNonNull(fit.predicted().get("Wq")).contains(truth))
                        .percent(),
                Share.of(fits, fit -> requireNonNull(fit.observed().get("Wq")).contains(truth))
                        .percent(),
                new TreeMap<>(logs.shape())
                        .entrySet().stream()
                                .map(shape -> coverage(fits, new Parameter(shape.getKey()), shape.getValue())
                                        .percent())
                                .collect(Collectors.joining(", ")),
                Share.of(fits, fit -> fit.warnings().stream().anyMatch(warning -> warning.startsWith(OF_WAITS)))
                        .percent(),
                Share.of(fits, fit -> fit.warnings().stream().anyMatch(warning -> !warning.startsWith(OF_WAITS)))
                        .percent());
    }

    /** Among the fits that chose a law with this parameter. */
    private static Share coverage(List<Fitted> fits, Parameter parameter, double truth) {
        List<Interval> intervals = fits.stream()
                .flatMap(fit -> Stream.ofNullable(fit.estimates().values().get(parameter)))
                .toList();
        return Share.of(intervals, interval -> interval.contains(truth));
    }
}
