package dev.lindley.benchmarks;

import static dev.lindley.benchmarks.Yaml.UNIT_SERVICE;
import static dev.lindley.benchmarks.Yaml.exponentialService;
import static dev.lindley.benchmarks.Yaml.poisson;
import static java.util.stream.Collectors.joining;

import dev.lindley.analytic.Solver;
import dev.lindley.analytic.solution.Solution;
import dev.lindley.benchmarks.Versions.Pair;
import dev.lindley.model.Metric;
import dev.lindley.model.internal.Require;
import dev.lindley.study.input.ModelFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** What a verdict costs in this checkout and in a release: customers for tight claims, and CPU time for the examples. */
final class Evidence {
    private static final int SEEDS = 3;

    private record Queue(String name, String yaml) {}

    private static final List<Queue> QUEUES = List.of(
            new Queue("M/M/1, load 0.8", poisson(0.8) + UNIT_SERVICE),
            new Queue(
                    "M/H2/3, cv 2, load 0.8",
                    poisson(2.4) + "service: {type: hyperexponential, mean: 1, cv: 2}\nservers: 3"),
            new Queue(
                    "hysteretic, thresholds 10 and 5",
                    poisson(1) + exponentialService(0.9) + "control: [{mean: 0.7, above: 10, below: 5}]"),
            new Queue(
                    "Erlang A, 20 servers",
                    poisson(20) + UNIT_SERVICE + "servers: 20\npatience: {type: exponential, mean: 2}"));

    private Evidence() {}

    /** Takes the release's launcher, this checkout's, and perhaps a pattern for the names of the queues and the examples. */
    public static void main(String[] args) throws IOException {
        Predicate<String> wanted =
                Pattern.compile(args.length > 2 ? args[2] : "").asPredicate();
        List<Queue> queues =
                QUEUES.stream().filter(queue -> wanted.test(queue.name())).toList();
        List<Path> examples = examples(wanted);
        Require.that(!queues.isEmpty() || !examples.isEmpty(), "pattern", "matches no queue and no example");
        try (Versions versions = new Versions(Path.of(args[0]), Path.of(args[1]))) {
            if (!queues.isEmpty()) {
                printCustomers(versions, queues);
            }
            if (!examples.isEmpty()) {
                printTimes(versions, examples);
            }
        }
    }

    private static List<Path> examples(Predicate<String> wanted) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            return files.filter(file -> name(file).endsWith(".yaml") && wanted.test(name(file)))
                    .sorted()
                    .toList();
        }
    }

    private static void printCustomers(Versions versions, List<Queue> queues) throws IOException {
        List<CompletableFuture<Optional<Pair>>> checks = new ArrayList<>();
        for (Queue queue : queues) {
            checks.addAll(checkTrueClaims(versions, queue));
        }
        Markdown.header(
                List.of("model", "release, millions of customers", "verdicts", "now, millions", "verdicts", "ratio"));
        for (int i = 0; i < queues.size(); i++) {
            List<Pair> pairs = checks.subList(i * SEEDS, (i + 1) * SEEDS).stream()
                    .map(check -> check.join().orElseThrow())
                    .toList();
            List<CheckRun> before = pairs.stream().map(Pair::release).toList();
            List<CheckRun> after = pairs.stream().map(Pair::checkout).toList();
            Markdown.row(row(
                    queues.get(i).name(),
                    medianMillions(before),
                    verdicts(before),
                    medianMillions(after),
                    verdicts(after)));
        }
    }

    private static List<CompletableFuture<Optional<Pair>>> checkTrueClaims(Versions versions, Queue queue)
            throws IOException {
        Path file = Files.writeString(Files.createTempFile("lindley", ".yaml"), queue.yaml());
        file.toFile().deleteOnExit();
        Solution exact = Solver.solve(ModelFile.read(file).model());
        return IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> versions.check(
                        file,
                        List.of(
                                "--expect=L=" + exact.get(Metric.L),
                                "--expect=Wq=" + exact.get(Metric.WQ),
                                "--tolerance=0.005",
                                "--seed=" + seed)))
                .toList();
    }

    private static void printTimes(Versions versions, List<Path> examples) {
        List<CompletableFuture<Optional<Pair>>> checks =
                examples.stream().map(file -> versions.check(file, List.of())).toList();
        Markdown.header(List.of("example", "release, CPU seconds", "verdict", "now, CPU seconds", "verdict", "ratio"));
        double totalBefore = 0;
        double totalAfter = 0;
        List<Path> checked = new ArrayList<>();
        for (int i = 0; i < examples.size(); i++) {
            String name = name(examples.get(i));
            Optional<Pair> pair = checks.get(i).join();
            if (pair.isEmpty()) {
                System.err.println(name + " is left out, as a version refuses it");
                continue;
            }
            Markdown.row(timesOf(name, pair.get()));
            checked.add(examples.get(i));
            totalBefore += pair.get().release().cpuSeconds();
            totalAfter += pair.get().checkout().cpuSeconds();
        }
        Markdown.row(row("total", totalBefore, "", totalAfter, ""));
        if (checked.size() > 1) {
            printTogether(versions, checked);
        }
    }

    /** Java then starts, and compiles the hot code, only once. A check's length depends much on its seed, so there are several. */
    private static void printTogether(Versions versions, List<Path> examples) {
        List<CompletableFuture<Optional<Pair>>> checks = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> versions.check(
                        examples.get(0),
                        Stream.concat(examples.stream().skip(1).map(Path::toString), Stream.of("--seed=" + seed))
                                .toList()))
                .toList();
        double totalBefore = 0;
        double totalAfter = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            Pair pair = checks.get(seed - 1).join().orElseThrow();
            Markdown.row(timesOf("all in one process, seed " + seed, pair));
            totalBefore += pair.release().cpuSeconds();
            totalAfter += pair.checkout().cpuSeconds();
        }
        Markdown.row(row("all in one process, mean", totalBefore / SEEDS, "", totalAfter / SEEDS, ""));
    }

    private static List<String> timesOf(String name, Pair pair) {
        CheckRun before = pair.release();
        CheckRun after = pair.checkout();
        return row(name, before.cpuSeconds(), before.verdict(), after.cpuSeconds(), after.verdict());
    }

    private static List<String> row(
            String name, double before, String verdictBefore, double after, String verdictAfter) {
        return List.of(name, tenths(before), verdictBefore, tenths(after), verdictAfter, tenths(before / after));
    }

    private static double medianMillions(List<CheckRun> runs) {
        return StatUtils.percentile(
                        runs.stream().mapToDouble(CheckRun::customers).toArray(), 50)
                / 1e6;
    }

    private static String verdicts(List<CheckRun> runs) {
        return runs.stream().map(CheckRun::verdict).distinct().collect(joining(", "));
    }

    private static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }
}
