package dev.lindley.simulator;

import dev.lindley.model.Derived;
import dev.lindley.model.Interval;
import dev.lindley.model.Metric;
import dev.lindley.simulator.statistics.Jackknife;
import dev.lindley.simulator.statistics.internal.Analysis;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.List;
import java.util.Optional;

/** What a simulation measured. */
public final class Results {
    private final Setup setup;
    private final List<Summary> groups;
    private final long replications;
    private final double confidence;
    private final boolean interrupted;
    private final List<String> warnings;
    private final Analysis analysis;

    Results(
            Setup setup,
            List<Summary> groups,
            long replications,
            double confidence,
            boolean interrupted,
            List<String> warnings) {
        this.setup = setup;
        this.groups = groups;
        this.replications = replications;
        this.confidence = confidence;
        this.interrupted = interrupted;
        this.warnings = warnings;
        analysis = new Analysis(groups, setup.warmup().correlation());
    }

    public List<Metric> metrics() {
        return setup.metrics();
    }

    /** The estimate, with an interval at the simulation's confidence. */
    public Interval get(Metric metric) {
        return get(metric, confidence);
    }

    public Interval get(Metric metric, double level) {
        Optional<Derived> derived = setup.subject().derived(metric);
        if (derived.isEmpty()) {
            return analysis.interval(metric, level);
        }
        Interval interval = analysis.interval(jackknife(metric), level);
        boolean bounded = derived.get().inputs().stream()
                .allMatch(input -> Double.isFinite(get(input, level).high()));
        return bounded
                ? interval
                : new Interval(
                        interval.value(), Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The estimate in a form that can be combined with others from the same random numbers. */
    public Jackknife jackknife(Metric metric) {
        return setup.subject()
                .derived(metric)
                .map(d -> Jackknife.combine(
                        d.inputs().stream().map(this::jackknife).toList(),
                        x -> d.value(input -> x[d.inputs().indexOf(input)])))
                .orElseGet(() -> analysis.jackknife(metric));
    }

    /** Whether the run saw too little of the events behind a metric to measure it well. */
    public boolean isSparse(Metric metric) {
        return setup.subject().derived(metric).isEmpty() && analysis.isSparse(metric);
    }

    /** A point close to x at which {@link #atMost} has no binning error. It needs a percentile of the quantity among the metrics. */
    public double edge(Metric of, double x) {
        return analysis.edge(of, x);
    }

    /** P(X ≤ x) for the quantity whose mean is {@code of}. */
    public Interval atMost(Metric of, double x, double level) {
        return analysis.atMost(of, x, level);
    }

    /** The customers measured, in all replications together. */
    public long customers() {
        return groups.stream().mapToLong(Summary::customers).sum();
    }

    public long replications() {
        return replications;
    }

    /** How many independent groups (replications, pools of them, or batches) the intervals rest on. */
    public int groups() {
        return groups.size();
    }

    public Warmup warmup() {
        return setup.warmup();
    }

    public long seed() {
        return setup.streams().seed();
    }

    public double confidence() {
        return confidence;
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    /** Reasons to distrust the numbers. */
    public List<String> warnings() {
        return warnings;
    }

    Results withWarnings(List<String> all) {
        return new Results(setup, groups, replications, confidence, interrupted, List.copyOf(all));
    }
}
