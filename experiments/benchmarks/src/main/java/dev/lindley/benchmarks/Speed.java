package dev.lindley.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.lindley.model.internal.Text;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks whose names match a pattern, and prints each beside its baseline from the same run. */
final class Speed {
    private Speed() {}

    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        String pattern = args.length > 0 ? args[0] : ".";
        Map<String, Double> nanos = new LinkedHashMap<>();
        try {
            for (RunResult result : new Runner(new OptionsBuilder()
                            .include(pattern)
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.NANOSECONDS)
                            .forks(1)
                            .warmupIterations(1)
                            .measurementIterations(5)
                            .warmupTime(TimeValue.seconds(1))
                            .measurementTime(TimeValue.milliseconds(700))
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .run()) {
                var run = result.getParams();
                String name = run.getBenchmark().substring(run.getBenchmark().lastIndexOf('.') + 1);
                nanos.put(
                        name
                                + run.getParamsKeys().stream()
                                        .map(key -> " " + run.getParam(key))
                                        .collect(Collectors.joining()),
                        result.getPrimaryResult().getStatistics().getPercentile(50));
            }
        } catch (NoBenchmarksException none) {
            System.err.println("no JMH benchmark matches " + pattern);
        }
        nanos.forEach((name, time) -> {
            String baseline = name.equals("hysteretic")
                    ? "hystereticByGaussSeidel"
                    : name.startsWith("visit")
                            ? "visit 10"
                            : name.replaceFirst("^twoMetricsTwoThreads", "twoMetrics")
                                            .equals(name)
                                    ? name.replaceFirst("^\\w+ ", "ssj ")
                                    : name.replace("TwoThreads", "");
            String ratio = baseline.equals(name) || !nanos.containsKey(baseline)
                    ? ""
                    : Text.number(requireNonNull(nanos.get(baseline)) / time, 3) + " times as fast as " + baseline;
            System.out.printf(Locale.ROOT, "%-40s %16s ns  %s%n", name, Text.number(time, 3), ratio);
        });
        if (Pattern.compile(pattern).matcher("Commands").find()) {
            Commands.measure();
        }
    }
}
