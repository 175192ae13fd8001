package dev.lindley.benchmarks;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.lindley.model.Metric;
import dev.lindley.simulator.Results;
import dev.lindley.simulator.Simulation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * How often 95% intervals hold the truth. A run with a warning promises nothing, so it is counted apart.
 *
 * @param covered for each metric, among the runs without a warning
 */
record Coverage(Share warned, List<Share> covered) {
    private static final int REPLICATIONS = 16;
    private static final double PRECISION = 0.05;

    private record Outcome(boolean warned, Set<Metric> covered) {}

    static Coverage ofReplications(Trials trials) {
        Case c = trials.measured();
        return measure(
                trials,
                c.metrics(),
                simulation -> c.subject().terminates()
                        ? simulation.replications(REPLICATIONS)
                        : simulation
                                .replications(REPLICATIONS)
                                .customers(c.lengths().shortRun() / REPLICATIONS));
    }

    static Coverage ofBatchMeans(Trials trials) {
        Case c = trials.measured();
        return measure(
                trials,
                c.metrics(),
                simulation -> simulation.replications(1).customers(c.lengths().shortRun()));
    }

    /** Of the claimed metric alone, since stopping flatters most the interval that decides when to stop. */
    static Coverage toPrecision(Trials trials) {
        Case c = trials.measured();
        return measure(
                trials,
                List.of(c.claimed()),
                simulation -> simulation.precision(PRECISION).budget(c.lengths().budget()));
    }

    String percents() {
        return covered.stream().map(Share::percent).collect(joining(", "));
    }

    private static Coverage measure(Trials trials, List<Metric> metrics, UnaryOperator<Simulation> length) {
        Map<Metric, Double> truths = metrics.stream()
                .collect(Collectors.toMap(m -> m, trials.measured().subject()::truth));
        List<Outcome> all = trials.bySeed(seed ->
                outcome(length.apply(trials.simulation(seed).metrics(metrics)).run(), truths));
        List<Outcome> trusted = all.stream().filter(run -> !run.warned()).toList();
        return new Coverage(
                Share.of(all, Outcome::warned),
                metrics.stream()
                        .map(metric -> Share.of(trusted, run -> run.covered().contains(metric)))
                        .toList());
    }

    private static Outcome outcome(Results results, Map<Metric, Double> truths) {
        return new Outcome(
                !results.warnings().isEmpty(),
                truths.entrySet().stream()
                        .filter(truth -> results.get(truth.getKey()).contains(truth.getValue()))
                        .map(Map.Entry::getKey)
                        .collect(toSet()));
    }
}
