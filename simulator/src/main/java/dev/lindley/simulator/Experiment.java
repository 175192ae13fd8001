package dev.lindley.simulator;

import static dev.lindley.model.NoAnswerException.Kind.INTERRUPTED;

import dev.lindley.model.Metric;
import dev.lindley.model.NoAnswerException;
import dev.lindley.model.Station;
import dev.lindley.model.TraceSink;
import dev.lindley.simulator.run.Monitor;
import dev.lindley.simulator.statistics.Needs;
import dev.lindley.simulator.statistics.internal.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A simulation in progress, for procedures that look at the results and decide whether to go on. Replications are
 * pooled in a fixed number of independent groups, so memory does not grow.
 */
public final class Experiment {
    private static final int MOST_GROUPS = 64;
    /** Replications are handed out in waves, which bounds the summaries held at once. */
    private static final int WAVE = 256;

    private final Subject subject;
    private final List<Metric> metrics;
    private final Needs needs;
    private final Warmup warmup;
    private final Workers workers;
    private final Monitor monitor;
    private final List<Summary> groups = new ArrayList<>();
    private long replications;

    Experiment(Subject subject, List<Metric> metrics, Needs needs, Warmup warmup, Workers workers, Monitor monitor) {
        this.subject = subject;
        this.metrics = metrics;
        this.needs = needs;
        this.warmup = warmup;
        this.workers = workers;
        this.monitor = monitor;
    }

    public Warmup warmup() {
        return warmup;
    }

    /** The shortest replication whose mean is close enough to normal, and long against its warm-up. */
    public long shortestReplication() {
        return Math.max(2000, Math.max(2 * warmup.customers(), (long) (40 * warmup.correlation())));
    }

    public boolean isCancelled() {
        return monitor.isCancelled();
    }

    /** Adds {@code count} replications of this many customers. Call it with the same count each time: the i-th joins group i. */
    public void extend(int count, long customers) {
        add(count, customers, Double.POSITIVE_INFINITY, 1, null);
    }

    /** As {@link #extend(int, long)}, and sends the trace of the i-th, from time zero, to {@code sinks.apply(i)}. */
    public void extend(int count, long customers, IntFunction<? extends TraceSink> sinks) {
        add(count, customers, Double.POSITIVE_INFINITY, 1, sinks);
    }

    /** What is known so far. */
    public Results results(double confidence) {
        if (groups.isEmpty()) {
            throw new NoAnswerException(INTERRUPTED, "interrupted before anything had been measured");
        }
        return new Results(
                subject, metrics, List.copyOf(groups), warmup, replications, confidence, isCancelled(), List.of());
    }

    void add(int count, long customers, double horizon, int batches, @Nullable IntFunction<? extends TraceSink> sinks) {
        Replication plan = new Replication(subject, needs, warmup.customers(), customers, horizon, batches);
        monitor.begin("simulating", (long) (count
                * (Double.isFinite(horizon) ? expectedArrivals(horizon) : (double) (customers + warmup.customers()))));
        long firstIndex = replications;
        int dependent = subject.generator().dependentReplications();
        for (int start = 0; start < count && !isCancelled(); start += WAVE) {
            int offset = start;
            List<List<Summary>> wave = workers.map(
                    Math.min(WAVE, count - start),
                    (i, watcher) ->
                            plan.run(firstIndex + offset + i, watcher, sinks == null ? null : sinks.apply(offset + i)),
                    monitor);
            for (int i = 0; i < wave.size(); i++) {
                List<Summary> parts = wave.get(i);
                replications += parts.isEmpty() ? 0 : 1;
                for (int b = 0; b < parts.size(); b++) {
                    int group = parts.size() == batches
                            ? ((offset + i) / dependent * batches + b) % MOST_GROUPS
                            : firstIndex == 0 ? groups.size() : b % groups.size();
                    if (group < groups.size()) {
                        groups.set(group, groups.get(group).plus(parts.get(b)));
                    } else {
                        groups.add(parts.get(b));
                    }
                }
            }
        }
    }

    private double expectedArrivals(double horizon) {
        return subject.model() instanceof Station station && station.population() == Station.UNLIMITED
                ? horizon
                        * station.classes().stream()
                                .mapToDouble(c -> c.offeredRate().orElse(0))
                                .sum()
                : 0;
    }
}
