package dev.lindley.benchmarks;

import dev.lindley.analytic.Solver;
import dev.lindley.model.Metric;
import dev.lindley.model.Model;
import dev.lindley.model.internal.Text;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import dev.lindley.simulator.Workers;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.study.input.ModelFile;
import dev.lindley.validation.Check;
import dev.lindley.validation.Judgement;
import dev.lindley.validation.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures the error rates that Lindley promises. Checks run at alpha = 0.05, so that errors are common enough to count,
 * and besides a right claim they get the hardest one there is: off by exactly the tolerance, where "agrees" and
 * "disagrees" are each wrong for a claim a hair to one side.
 */
final class Calibration {
    static final double ALPHA = 0.05;
    private static final double TOLERANCE = 0.05;

    /** The first metric is the one that is claimed; the intervals of all are counted. */
    record Case(String name, String yaml, List<String> metrics) {
        Model model() {
            return ModelFile.parse(yaml).model();
        }
    }

    /** Shares of the seeds. Coverage is for 95% intervals, by metric. */
    record Rates(
            List<Double> replicated, List<Double> batched, double falseAlarm, double edgeAlarm, double edgeAgreement) {}

    private static final String UNIT = "service: {type: exponential, mean: 1}\n";
    private static final String H2 = "{type: hyperexponential, mean: 1, cv: 2}";

    static final List<Case> CASES = List.of(
            new Case("M/M/1, load 0.5", poisson(0.5) + UNIT, List.of("L", "W_sd", "Wq_p95")),
            new Case("M/M/1, load 0.95", poisson(0.95) + UNIT, List.of("Wq", "L", "W_p95")),
            new Case(
                    "M/H2/1, cv 3",
                    poisson(0.6) + "service: {type: hyperexponential, mean: 1, cv: 3}",
                    List.of("Wq", "L_sd", "W_p95")),
            new Case(
                    "M/D/3",
                    poisson(2.1) + "service: {type: deterministic, value: 1}\nservers: 3",
                    List.of("Wq_p95", "p_wait", "W_p50")),
            new Case(
                    "rare loss, 1 in 4,600",
                    poisson(2) + UNIT + "servers: 9\ncapacity: 9",
                    List.of("p_loss", "p_full", "L")),
            new Case(
                    "hysteretic",
                    poisson(1) + "service: {type: exponential, mean: 0.9}\ncontrol: [{mean: 0.7, above: 10, below: 5}]",
                    List.of("level0_visit_mean", "level1_visit_sd", "W")),
            new Case(
                    "overflow",
                    "arrivals: {type: overflow, from: [{arrivals: {type: poisson, rate: 4}, service: " + H2
                            + ", servers: 2, capacity: 2}]}\nservers: infinite\nservice: " + H2,
                    List.of("peakedness", "L", "L_arrival")),
            new Case(
                    "bulk arrivals",
                    poisson(0.2) + UNIT + "batch: {type: geometric, mean: 3}",
                    List.of("W", "p_empty", "Wq_sd")),
            new Case(
                    "Erlang A",
                    poisson(5) + UNIT + "servers: 5\npatience: {type: exponential, mean: 2}",
                    List.of("p_abandon", "Wq", "Wq_p95")),
            new Case(
                    "MAP/M/2",
                    "arrivals: {type: map, d0: [[-2.02, 0.02], [0.02, -0.42]], d1: [[2, 0], [0, 0.4]]}\nservers: 2\n"
                            + UNIT,
                    List.of("L", "utilization", "W_p95")));

    private Calibration() {}

    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        System.out.println(
                "| model | metrics | coverage, 16 replications | coverage, batch means | right claim: disagrees | edge claim: disagrees | edge claim: agrees |");
        for (Case c : CASES) {
            Rates r = measure(c, seeds);
            System.out.println(String.join(
                    " | ",
                    "| " + c.name(),
                    String.join(", ", c.metrics()),
                    percents(r.replicated()),
                    percents(r.batched()),
                    percents(List.of(r.falseAlarm())),
                    percents(List.of(r.edgeAlarm())),
                    percents(List.of(r.edgeAgreement())) + " |"));
        }
        System.out.println("\n| model | claim | error 0.05 | 0.02 | 0.01 |");
        for (Case c : CASES) {
            System.out.println(String.join(
                    " | ",
                    "| " + c.name(),
                    c.metrics().get(0),
                    toCatch(c, 0.05),
                    toCatch(c, 0.02),
                    toCatch(c, 0.01) + " |"));
        }
    }

    static Rates measure(Case c, int seeds) {
        Model model = c.model();
        List<Metric> metrics = c.metrics().stream().map(Metric::named).toList();
        List<Double> truths = metrics.stream().map(Solver.solve(model)::get).toList();
        Simulation simulation = Simulation.of(model).metrics(metrics).workers(Workers.threads(1));
        long shortest = simulation.seed(0).start(TOLERANCE).shortestReplication();
        List<List<Boolean>> outcomes = Workers.allCores()
                .map(
                        seeds,
                        (i, monitor) -> {
                            Results replicated = simulation
                                    .seed(i + 1L)
                                    .customers(2 * shortest)
                                    .run();
                            Results batched = simulation
                                    .seed(i + 1L)
                                    .replications(1)
                                    .customers(32 * shortest)
                                    .run();
                            Check check = Check.of(model)
                                    .seed(i + 1L)
                                    .alpha(ALPHA)
                                    .tolerance(TOLERANCE)
                                    .budget(140 * shortest)
                                    .simulation(s -> s.workers(Workers.threads(1)));
                            Verdict right = check.expect(metrics.get(0), truths.get(0))
                                    .run()
                                    .verdict();
                            Verdict edge = check.expect(
                                            metrics.get(0),
                                            truths.get(0) * (i % 2 == 0 ? 1 + TOLERANCE : 1 - TOLERANCE))
                                    .run()
                                    .verdict();
                            Stream<Boolean> covered = Stream.of(replicated, batched)
                                    .flatMap(run -> IntStream.range(0, metrics.size())
                                            .mapToObj(
                                                    m -> run.get(metrics.get(m)).contains(truths.get(m))));
                            return Stream.concat(
                                            covered,
                                            Stream.of(
                                                    right == Verdict.DISAGREES,
                                                    edge == Verdict.DISAGREES,
                                                    edge == Verdict.AGREES))
                                    .toList();
                        },
                        Monitor.NONE);
        List<Double> shares = IntStream.range(0, outcomes.get(0).size())
                .mapToObj(k -> (double) outcomes.stream().filter(o -> o.get(k)).count() / seeds)
                .toList();
        int m = metrics.size();
        return new Rates(
                shares.subList(0, m),
                shares.subList(m, 2 * m),
                shares.get(2 * m),
                shares.get(2 * m + 1),
                shares.get(2 * m + 2));
    }

    /** At the default alpha, and the default tolerance or half the error if that is less. Past the budget, it is the check's own forecast. */
    private static String toCatch(Case c, double error) {
        Metric metric = Metric.named(c.metrics().get(0));
        Judgement j = Check.of(c.model())
                .tolerance(Math.min(0.01, error / 2))
                .budget(200_000_000)
                .expect(metric, Solver.solve(c.model()).get(metric) * (1 + error))
                .run();
        return j.verdict() == Verdict.AGREES
                ? "missed"
                : (j.verdict() == Verdict.DISAGREES ? "" : "about ")
                        + Text.number(((double) j.results().customers() + j.moreCustomers()) / 1e6, 2);
    }

    private static String poisson(double rate) {
        return "arrivals: {type: poisson, rate: " + rate + "}\n";
    }

    private static String percents(List<Double> shares) {
        return shares.stream()
                .map(share -> String.format(Locale.ROOT, "%.1f", 100 * share))
                .collect(Collectors.joining(", "));
    }
}
